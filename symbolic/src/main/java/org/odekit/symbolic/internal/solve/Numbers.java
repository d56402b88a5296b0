package org.odekit.symbolic.internal.solve;

import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.special.Complex;

/** What numerical evaluation shows about exact expressions. */
public final class Numbers {
  private static final double ROUNDING = 1e-11;

  private Numbers() {}

  /** The value of a constant, whose parts may be complex; NaN if it is not real itself. */
  public static double approximate(Expr constant) {
    double real = RealValue.of(constant);
    if (!Double.isNaN(real)) {
      return real;
    }
    Complex value = ComplexValue.of(constant);
    return Math.abs(value.im()) <= ROUNDING * value.abs() ? value.re() : Double.NaN;
  }

  /** Whether the value is zero for all values of its symbols. */
  public static boolean vanishes(Expr value) {
    return vanishes(value, List.of());
  }

  /** Whether the value is zero wherever the conditions hold. */
  public static boolean vanishes(Expr value, List<Expr> conditions) {
    if (value.args().isEmpty() || Facts.isNonZero(value)) {
      return value.isZero();
    }
    ZeroTest.Verdict verdict = new ZeroTest(List.of(), conditions).test(value);
    return verdict == ZeroTest.Verdict.UNKNOWN
        ? Algebra.isZero(value)
        : verdict == ZeroTest.Verdict.ZERO;
  }

  static Sign sign(Expr constant) {
    Interval range = Facts.isReal(constant) ? Ranges.of(constant) : Interval.ALL;
    if (!range.contains(0)) {
      return range.low() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    ZeroTest.Verdict verdict = ZeroTest.of(constant);
    if (verdict != ZeroTest.Verdict.NON_ZERO) {
      return verdict == ZeroTest.Verdict.ZERO ? Sign.ZERO : Sign.UNKNOWN;
    }
    double value = approximate(constant);
    return Double.isNaN(value) ? Sign.NOT_REAL : value > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
  }
}
