package org.odekit.numeric.internal.ivp;

import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.stiff.Linearization;

/**
 * The error that each state may make in a step.
 *
 * <p>Unless an absolute tolerance is given, the error is relative all the way down to underflow, so
 * that a state keeps its digits in any unit and after any decay. The only floor is the rounding
 * error of its own rate. Large systems and long runs cannot afford that, and get a floor far below
 * the largest value seen.
 */
final class ErrorScale {
  /** A state below this is zero. */
  static final double UNDERFLOW = 1e-290;

  private static final double EXPLICIT = 1e-11;
  private static final double STIFF = 1e-9;
  private static final double ROUNDING = 2e-15;
  private static final double SHALLOW = 1e-12;
  private static final int DEEP_STEPS = 100_000;

  private final Tolerance tolerance;
  private final double slackening;
  private final double[] peaks;
  private double highestPeak;
  private int steps;

  /** Every tolerance is multiplied by the slackening. */
  ErrorScale(Tolerance tolerance, double slackening, int size) {
    this.tolerance = tolerance;
    this.slackening = slackening;
    peaks = new double[size];
  }

  void note(double[] state) {
    steps++;
    for (int i = 0; i < peaks.length; i++) {
      peaks[i] = Math.max(peaks[i], Math.abs(state[i]));
      highestPeak = Math.max(highestPeak, peaks[i]);
    }
  }

  /** The largest size that a state has had. */
  double peak(int state) {
    return peaks[state];
  }

  double relative(boolean stiff) {
    return Math.min(1e-2, slackening * tolerance.relativeOr(stiff ? STIFF : EXPLICIT));
  }

  /** The size below which a state is not followed. */
  double floor(int state, boolean stiff) {
    if (tolerance.absolute().isPresent()) {
      return Math.max(UNDERFLOW, slackening * tolerance.absolute().getAsDouble());
    }
    double size =
        peaks.length > CompiledSystem.SMALL ? highestPeak : steps > DEEP_STEPS ? peaks[state] : 0;
    return UNDERFLOW + relative(stiff) * SHALLOW * size;
  }

  /**
   * The absolute tolerances for a step.
   *
   * @param magnitudes of the terms of each rate
   * @param linear the Jacobian, if the step is stiff; a state that is pulled back hard gathers less
   *     rounding error
   */
  double[] absolute(
      double[] state, double[] magnitudes, @Nullable Linearization linear, double step) {
    double[] damping = new double[state.length];
    for (int k = 0; linear != null && k < linear.jacobian().length; k++) {
      int row = linear.sparsity().row(k);
      damping[row] += row == linear.sparsity().column(k) ? Math.abs(linear.jacobian()[k]) : 0;
    }
    double[] absolute = new double[state.length];
    for (int i = 0; i < state.length; i++) {
      double rounding = ROUNDING * magnitudes[i] * step;
      double undamped = Math.min(rounding, 1e-8 * Math.abs(state[i]));
      absolute[i] =
          floor(i, linear != null) + Math.max(undamped, rounding / (1 + step * damping[i]));
    }
    return absolute;
  }
}
