package org.odekit.model.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Numbers as people read them: rounded, without trailing zeros, and in powers of ten at the
 * extremes.
 */
public final class Digits {
  private static final int USUAL = 6;
  private static final int LOWEST_PLAIN_DECADE = -4;
  private static final int HIGHEST_PLAIN_DECADE = 8;

  private Digits() {}

  public static String of(double value) {
    return of(value, USUAL);
  }

  /** To so many significant digits, but never rounded to the left of the decimal point. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded = exact.round(new MathContext(digits));
    int decade = rounded.precision() - rounded.scale() - 1;
    if (decade < LOWEST_PLAIN_DECADE || decade > HIGHEST_PLAIN_DECADE) {
      return rounded.movePointLeft(decade).stripTrailingZeros().toPlainString() + "e" + decade;
    }
    return exact
        .round(new MathContext(Math.max(digits, decade + 1)))
        .stripTrailingZeros()
        .toPlainString();
  }
}
