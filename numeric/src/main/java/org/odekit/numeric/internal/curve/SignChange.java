package org.odekit.numeric.internal.curve;

import java.util.function.DoubleUnaryOperator;

/** Narrows a change of sign down to neighbouring doubles, whether it is a root or a jump. */
public final class SignChange {
  private static final int MOST_STEPS = 400;

  private SignChange() {}

  /**
   * The first point at which a function that is negative at {@code low} and not at {@code high}
   * stops being so. False position with the Illinois rule, and a halving whenever that stalls.
   */
  public static double rise(DoubleUnaryOperator function, double low, double high) {
    double a = low;
    double b = high;
    double atA = function.applyAsDouble(a);
    double atB = function.applyAsDouble(b);
    double earlierWidth = b - a;
    int lastMoved = 0;
    for (int step = 1; step <= MOST_STEPS && Math.nextUp(a) < b; step++) {
      double x = a + (b - a) * (atA / (atA - atB));
      if (Double.isNaN(x) || (step % 4 == 0 && b - a > earlierWidth / 4)) {
        x = a + (b - a) / 2;
      }
      earlierWidth = step % 4 == 0 ? b - a : earlierWidth;
      x = Math.max(Math.nextUp(a), Math.min(Math.nextDown(b), x));
      double value = function.applyAsDouble(x);
      if (value < 0) {
        a = x;
        atA = value;
        atB /= lastMoved < 0 ? 2 : 1;
        lastMoved = -1;
      } else {
        b = x;
        atB = value;
        atA /= lastMoved > 0 ? 2 : 1;
        lastMoved = 1;
      }
    }
    return b;
  }
}
