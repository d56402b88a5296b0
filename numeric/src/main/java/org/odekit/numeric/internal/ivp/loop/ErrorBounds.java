package org.odekit.numeric.internal.ivp.loop;

import org.odekit.numeric.internal.ivp.system.Tolerance;

/**
 * The error allowed in a step.
 *
 * @param explicit the relative tolerance of the explicit method, as is the stiff one's
 * @param costlyStiff the stiff method's in a very costly run
 * @param absolute zero if each state's floor follows its own scale
 */
public record ErrorBounds(double explicit, double stiff, double costlyStiff, double absolute) {
  /** A single run's answers are also compared with closed forms, so it has a digit to spare. */
  private static final double EXPLICIT = 1e-11;

  private static final double EXPLICIT_IN_SWEEPS = 1e-10;
  private static final double STIFF = 1e-9;

  /**
   * It saves over a third of the steps. Only single runs take it, as they check their own digits.
   */
  private static final double COSTLY_STIFF = 1e-8;

  private static final double LOOSEST = 1e-2;

  public static ErrorBounds forSingleRun(Tolerance tolerance) {
    return of(tolerance, EXPLICIT, COSTLY_STIFF);
  }

  public static ErrorBounds forSweep(Tolerance tolerance) {
    return of(tolerance, EXPLICIT_IN_SWEEPS, STIFF);
  }

  private static ErrorBounds of(Tolerance tolerance, double explicit, double costlyStiff) {
    return new ErrorBounds(
        tolerance.relativeOr(explicit),
        tolerance.relativeOr(STIFF),
        tolerance.relativeOr(costlyStiff),
        tolerance.absolute().orElse(0));
  }

  /** Looser by a factor. */
  public ErrorBounds times(double factor) {
    return new ErrorBounds(
        Math.min(LOOSEST, factor * explicit),
        Math.min(LOOSEST, factor * stiff),
        Math.min(LOOSEST, factor * costlyStiff),
        factor * absolute);
  }

  /** The relative accuracy of a solution; differences below it mean nothing. */
  public double accuracy(boolean isStiff) {
    return Math.min(1e-6, 30 * (isStiff ? stiff : explicit));
  }
}
