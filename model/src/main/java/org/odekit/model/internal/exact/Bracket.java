package org.odekit.model.internal.exact;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.odekit.numeric.internal.curve.SignChange;

/** Sharpens a root that is already known to a few digits. */
public final class Bracket {
  private Bracket() {}

  /** The sign change nearest to the guess, if there is one within reach. */
  public static OptionalDouble near(DoubleUnaryOperator f, double guess, double reach) {
    double middle = f.applyAsDouble(guess);
    if (middle == 0) {
      return OptionalDouble.of(guess);
    }
    for (double width = reach * 1e-8; width > 0 && width < 2 * reach; width *= 10) {
      for (double end : new double[] {guess - width, guess + width}) {
        if (Math.signum(f.applyAsDouble(end)) * Math.signum(middle) <= 0) {
          return OptionalDouble.of(root(f, guess, end));
        }
      }
    }
    return OptionalDouble.empty();
  }

  /** Where f changes sign between two points, to the last digit; it may be a jump or a pole. */
  public static double root(DoubleUnaryOperator f, double a, double b) {
    double low = Math.min(a, b);
    double sign = -Math.signum(f.applyAsDouble(low));
    return sign == 0 ? low : SignChange.rise(x -> sign * f.applyAsDouble(x), low, Math.max(a, b));
  }
}
