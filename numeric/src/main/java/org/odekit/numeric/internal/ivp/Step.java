package org.odekit.numeric.internal.ivp;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;

/**
 * A stretch of a solution over which it is smooth.
 *
 * @param path gives the state at a time, in a new array
 */
record Step(double from, double to, DoubleFunction<double[]> path, Setting setting) {

  /**
   * What holds from one restart to the next.
   *
   * @param parameters as the events have left them
   * @param slides gives the surfaces slid along, at a time and a state
   */
  record Setting(double[] parameters, BiFunction<Double, double[], List<Slide>> slides) {
    static Setting of(double[] parameters) {
      return new Setting(parameters, (time, state) -> List.of());
    }
  }

  static Step instant(double time, double[] state, Setting setting) {
    double[] kept = state.clone();
    return new Step(time, time, at -> kept.clone(), setting);
  }

  double[] state(double time) {
    return path.apply(time);
  }

  Step until(double time) {
    return new Step(from, time, path, setting);
  }

  /** The same stretch in negated time. */
  Step mirrored() {
    Setting back =
        new Setting(setting.parameters, (time, state) -> setting.slides.apply(-time, state));
    return new Step(0 - to, 0 - from, time -> path.apply(-time), back);
  }
}
