package org.odekit.scenarios.internal.sweep;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;

/** Distributions as their quantile functions, which turn a uniform draw in (0, 1) into a value. */
public final class Distributions {
  private Distributions() {}

  public static DoubleUnaryOperator uniform(double low, double high) {
    return u -> low + u * (high - low);
  }

  public static DoubleUnaryOperator normal(double mean, double sd) {
    return u -> mean + sd * Math.sqrt(2) * Erf.erfInv(2 * u - 1);
  }

  /** The mean and deviation are those of the value, not of its logarithm. */
  public static DoubleUnaryOperator lognormal(double mean, double sd) {
    double variance = Math.log1p(sd / mean * (sd / mean));
    return normal(Math.log(mean) - variance / 2, Math.sqrt(variance)).andThen(Math::exp);
  }

  public static DoubleUnaryOperator triangular(double low, double mode, double high) {
    double width = high - low;
    return u ->
        u * width < mode - low
            ? low + Math.sqrt(u * width * (mode - low))
            : high - Math.sqrt((1 - u) * width * (high - mode));
  }
}
