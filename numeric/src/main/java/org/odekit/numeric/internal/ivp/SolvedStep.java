package org.odekit.numeric.internal.ivp;

import java.util.List;
import java.util.function.BiFunction;
import org.odekit.numeric.internal.curve.SwitchingSurface;

/**
 * A stretch of a solution over which it is smooth.
 *
 * @param path gives any state at a time
 */
record SolvedStep(double from, double to, Path path, Setting setting) {
  /** The states as functions of the time. */
  interface Path {
    double state(int index, double time);
  }

  /** A surface being slid along: the mode of its lower side, and the share of its upper one. */
  record Slide(SwitchingSurface surface, double lowerMode, double share) {}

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

  static SolvedStep instant(double time, double[] state, Setting setting) {
    double[] kept = state.clone();
    return new SolvedStep(time, time, (index, at) -> kept[index], setting);
  }

  double state(int index, double time) {
    return path.state(index, time);
  }

  SolvedStep until(double time) {
    return new SolvedStep(from, time, path, setting);
  }

  /** The same stretch in negated time. */
  SolvedStep mirrored() {
    Setting back =
        new Setting(setting.parameters, (time, state) -> setting.slides.apply(-time, state));
    return new SolvedStep(0 - to, 0 - from, (index, time) -> path.state(index, -time), back);
  }
}
