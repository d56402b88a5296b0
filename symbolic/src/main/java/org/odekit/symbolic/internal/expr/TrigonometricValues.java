package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** Exact values and shifts of the trigonometric and hyperbolic functions and their inverses. */
public final class TrigonometricValues {
  /** The multiples of pi in [0, 1/2] whose sines are listed. */
  private static final List<Rational> ANGLES =
      List.of(
          Rational.ZERO, Rational.of(1, 6), Rational.of(1, 4), Rational.of(1, 3), Rational.HALF);

  private static final List<Expr> SINES =
      Budget.free(() -> List.of(ZERO, HALF, div(sqrt(TWO), 2), div(sqrt(num(3)), 2), ONE));

  private TrigonometricValues() {}

  /** A simpler form of fn(argument), or null if it stays as it is. */
  static @Nullable Expr of(Fn fn, Expr argument) {
    if (fn.isInverse()) {
      return argument.isConstant() ? inverse(fn, argument) : null;
    }
    if (argument instanceof Call inner && inner.fn().isInverse()) {
      return ofInverse(fn, inner);
    }
    if (fn.isHyperbolic()) {
      return argument.isZero() ? ratio(fn, ZERO, ONE) : null;
    }
    Rational halfTurns = Rational.ZERO;
    for (Expr term : argument.terms()) {
      halfTurns = term.withoutCoefficient() == PI ? term.coefficient() : halfTurns;
    }
    if (halfTurns.isZero()) {
      return argument.isZero() ? ratio(fn, ZERO, ONE) : null;
    }
    // Quarter turns come out of the angle, which is left with at most an eighth of a turn.
    Rational quarters = halfTurns.multiply(Rational.TWO);
    BigInteger whole = quarters.abs().negate().add(Rational.HALF).floor().negate();
    if (whole.signum() != 0) {
      BigInteger signed = quarters.signum() < 0 ? whole.negate() : whole;
      Expr rest = sub(argument, mul(Rational.of(signed, BigInteger.TWO), PI));
      boolean tidy = quarters.isInteger() || argument.withoutCoefficient() == PI;
      return tidy ? shifted(fn, rest, signed.mod(BigInteger.valueOf(4)).intValue()) : null;
    }
    int listed = argument.withoutCoefficient() == PI ? ANGLES.indexOf(halfTurns) : -1;
    return listed < 0 ? null : atListedAngle(fn, listed);
  }

  private static Expr atListedAngle(Fn fn, int index) {
    return ratio(fn, SINES.get(index), SINES.get(SINES.size() - 1 - index));
  }

  private static Expr shifted(Fn fn, Expr angle, int quarterTurns) {
    if (quarterTurns == 0) {
      return call(fn, angle);
    }
    int left = quarterTurns - 1;
    return switch (fn) {
      case SIN -> shifted(Fn.COS, angle, left);
      case COS -> neg(shifted(Fn.SIN, angle, left));
      case TAN -> neg(shifted(Fn.COT, angle, left));
      case COT -> neg(shifted(Fn.TAN, angle, left));
      case SEC -> neg(shifted(Fn.CSC, angle, left));
      default -> shifted(Fn.SEC, angle, left);
    };
  }

  /** The function of an angle with this sine and cosine, circular or hyperbolic. */
  public static Expr ratio(Fn fn, Expr sine, Expr cosine) {
    return switch (fn) {
      case SIN, SINH -> sine;
      case COS, COSH -> cosine;
      case TAN, TANH -> div(sine, cosine);
      case COT, COTH -> div(cosine, sine);
      case SEC, SECH -> div(ONE, cosine);
      default -> div(ONE, sine);
    };
  }

  /** Such as cos(asin(x)), by the right triangle. */
  private static @Nullable Expr ofInverse(Fn fn, Call inner) {
    Expr x = inner.arg();
    if (inner.fn().inverse() == fn) {
      return x;
    }
    if (inner.fn().inverse().isHyperbolic() != fn.isHyperbolic()) {
      return null;
    }
    Expr minus = sqrt(sub(ONE, pow(x, 2)));
    Expr plus = sqrt(add(ONE, pow(x, 2)));
    return switch (inner.fn()) {
      case ASIN -> ratio(fn, x, minus);
      case ACOS -> ratio(fn, minus, x);
      case ATAN -> ratio(fn, div(x, plus), div(ONE, plus));
      case ASINH -> ratio(fn, x, plus);
      case ATANH -> ratio(fn, div(x, minus), div(ONE, minus));
      default -> null;
    };
  }

  private static @Nullable Expr inverse(Fn fn, Expr value) {
    Fn forward = fn.inverse();
    if (forward.isHyperbolic()) {
      if (value.isOne() && (fn == Fn.ATANH || fn == Fn.ACOTH)) {
        throw new UndefinedException(fn.text() + "(1) has no value");
      }
      boolean vanishes =
          forward.isEven() ? value.isOne() : value.isZero() && (fn == Fn.ASINH || fn == Fn.ATANH);
      return vanishes ? ZERO : null;
    }
    if (fn == Fn.ATAN && value == INF) {
      return div(PI, 2);
    }
    boolean mirrored = forward.isEven() && looksNegative(value);
    Expr size = mirrored ? neg(value) : value;
    int pole =
        switch (forward) {
          case TAN, SEC -> ANGLES.size() - 1;
          case COT, CSC -> 0;
          default -> -1;
        };
    for (int i = 0; i < ANGLES.size(); i++) {
      if (i != pole && atListedAngle(forward, i).equals(size)) {
        return mul(mirrored ? Rational.ONE.subtract(ANGLES.get(i)) : ANGLES.get(i), PI);
      }
    }
    return null;
  }
}
