package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.E;

import java.math.BigInteger;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.number.Rational;

/**
 * The length of an expression as printed: its names, numbers and operators. A fraction within a
 * fraction, which is hard to read, counts extra.
 */
public final class Size {
  /** A number counts once more for each so many bits. */
  private static final int BITS_PER_UNIT = 20;

  private static final int NESTED_FRACTION = 3;

  private Size() {}

  public static int of(Expr value) {
    if (value instanceof Num number) {
      return of(number.value().numerator())
          + (number.isInteger() ? 0 : 1 + of(number.value().denominator()));
    }
    if (value instanceof Mul || value instanceof Pow) {
      return ofProduct(value);
    }
    int size = value instanceof Add ? value.args().size() - 1 : 1;
    for (Expr arg : value.args()) {
      size += of(arg);
    }
    return value.equals(E) ? 1 : size;
  }

  private static int of(BigInteger whole) {
    return 1 + whole.bitLength() / BITS_PER_UNIT;
  }

  private static int ofProduct(Expr product) {
    Rational coefficient = product.coefficient();
    boolean hasNumerator = !coefficient.numerator().abs().equals(BigInteger.ONE);
    int size =
        (hasNumerator ? 1 + of(coefficient.numerator()) : 0)
            + (coefficient.isInteger() ? 0 : 1 + of(coefficient.denominator()));
    for (Expr factor : product.withoutCoefficient().factors()) {
      Expr exponent = factor.exponent();
      Rational power = exponent instanceof Num n ? n.value().abs() : Rational.ZERO;
      hasNumerator |= power.isZero() || exponent.coefficient().signum() > 0;
      size +=
          1
              + of(factor.base())
              + (power.isOne() ? 0 : power.equals(Rational.HALF) ? 1 : 1 + of(exponent));
    }
    return size
        + (hasNumerator ? -1 : 1)
        + (divides(product) ? NESTED_FRACTION * innerFractions(product) : 0);
  }

  /** Whether a product has a denominator that is not a number. */
  static boolean divides(Expr product) {
    for (Expr factor : product.factors()) {
      if (factor.exponent() instanceof Num n && n.value().signum() < 0) {
        return true;
      }
    }
    return false;
  }

  private static int innerFractions(Expr product) {
    int count = 0;
    for (Expr factor : product.factors()) {
      if (factor.base() instanceof Add sum && factor.exponent().isInteger()) {
        for (Expr term : sum.terms()) {
          count += divides(term) ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** The shortest; the first of those that tie. */
  public static Expr shortest(Expr first, Expr... others) {
    Expr best = first;
    for (Expr other : others) {
      best = other != best && of(other) < of(best) ? other : best;
    }
    return best;
  }
}
