package org.odekit.numeric.internal.ivp;

import java.util.function.DoubleFunction;

/**
 * A stretch of a solution over which it is smooth.
 *
 * @param path gives the state at a time, in a new array
 * @param parameters as the events have left them
 */
record Step(double from, double to, DoubleFunction<double[]> path, double[] parameters) {

  static Step instant(double time, double[] state, double[] parameters) {
    double[] kept = state.clone();
    return new Step(time, time, at -> kept.clone(), parameters);
  }

  double[] state(double time) {
    return path.apply(time);
  }

  Step until(double time) {
    return new Step(from, time, path, parameters);
  }

  /** The same stretch in negated time. */
  Step mirrored() {
    return new Step(0 - to, 0 - from, time -> path.apply(-time), parameters);
  }
}
