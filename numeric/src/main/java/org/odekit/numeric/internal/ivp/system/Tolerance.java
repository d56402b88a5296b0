package org.odekit.numeric.internal.ivp.system;

import java.util.OptionalDouble;

/** The error allowed in a step. Whatever is absent follows the problem's own scales. */
public record Tolerance(OptionalDouble relative, OptionalDouble absolute) {
  public static final Tolerance DEFAULT =
      new Tolerance(OptionalDouble.empty(), OptionalDouble.empty());

  /** Rounding leaves no room for less. */
  private static final double TIGHTEST = 1e-14;

  /** Past this, error estimates stop being estimates. */
  private static final double LOOSEST = 1e-2;

  /** The relative tolerance, or the method's own if none is given. */
  public double relativeOr(double usual) {
    return Math.max(TIGHTEST, Math.min(LOOSEST, relative.orElse(usual)));
  }
}
