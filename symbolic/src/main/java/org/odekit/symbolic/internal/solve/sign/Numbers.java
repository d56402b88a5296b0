package org.odekit.symbolic.internal.solve.sign;

import java.util.List;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.special.Complex;

/** What numerical evaluation shows about exact expressions. */
public final class Numbers {
  private static final double ROUNDING = 1e-11;

  private static final int ORDINARY_BITS = 26;
  private static final double FLAT_BEYOND = 3;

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

  /**
   * Whether the value is zero for all values of its symbols, surely enough to decide a case by it.
   */
  public static boolean vanishes(Expr value) {
    return vanishes(value, List.of()) && isConfirmed(value);
  }

  /** Whether a residual is zero within rounding, wherever the conditions hold. */
  public static boolean vanishes(Expr value, List<Expr> conditions) {
    if (value.args().isEmpty() || Facts.isNonZero(value)) {
      return value.isZero();
    }
    ZeroTest.Verdict verdict = new ZeroTest(List.of(), conditions).test(value);
    return verdict == ZeroTest.Verdict.UNKNOWN
        ? Algebra.isZero(value)
        : verdict == ZeroTest.Verdict.ZERO;
  }

  /**
   * Samples in double precision cannot tell tanh(20) - 1 or step(a - 20) from zero, so a value with
   * such extreme parts needs a proof.
   */
  private static boolean isConfirmed(Expr value) {
    return !value.any(Numbers::isExtreme)
        || Algebra.isZero(value)
        || Simplify.simplify(value).isZero();
  }

  private static boolean isExtreme(Expr node) {
    if (node instanceof Num n) {
      return Math.max(n.value().numerator().bitLength(), n.value().denominator().bitLength())
          > ORDINARY_BITS;
    }
    if (node instanceof Call call && call.fn().isPiecewise() && !call.isConstant()) {
      return call.any(part -> part instanceof Num && Math.abs(RealValue.of(part)) > FLAT_BEYOND);
    }
    if (!node.isConstant() || node.args().isEmpty()) {
      return false;
    }
    boolean flattens = Stream.of(Fn.TANH, Fn.COTH, Fn.ERF, Fn.ERFC).anyMatch(node::is);
    boolean grows =
        node.is(Fn.EXP)
            || node instanceof Pow
            || Trig.isTrig(node) && !((Call) node).fn().isTrigonometric();
    return flattens
        ? Math.abs(RealValue.of(node.args().get(0))) > FLAT_BEYOND
        : grows && Math.abs(Math.log(Math.abs(RealValue.of(node)))) > ORDINARY_BITS * Math.log(2);
  }

  static Sign sign(Expr constant) {
    Interval range = Facts.isReal(constant) ? Ranges.of(constant) : Interval.ALL;
    if (!range.contains(0)) {
      return range.low() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    ZeroTest.Verdict verdict = ZeroTest.of(constant);
    if (verdict != ZeroTest.Verdict.NON_ZERO) {
      return verdict == ZeroTest.Verdict.ZERO && isConfirmed(constant) ? Sign.ZERO : Sign.UNKNOWN;
    }
    double value = approximate(constant);
    return Double.isNaN(value) ? Sign.NOT_REAL : value > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
  }
}
