package org.odekit.symbolic.internal.expr;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Builds expressions in canonical form. An operation with no value throws {@link
 * UndefinedException}.
 */
public final class Exprs {
  public static final Num ZERO = num(0);
  public static final Num ONE = num(1);
  public static final Num TWO = num(2);
  public static final Num MINUS_ONE = num(-1);
  public static final Num HALF = num(1, 2);
  public static final Constant PI = new Constant("pi");
  public static final Constant INF = new Constant("inf");
  public static final Constant TRUE = new Constant("true");
  public static final Constant FALSE = new Constant("false");
  public static final Expr MINUS_INF = Mul.scaled(Rational.MINUS_ONE, INF);
  public static final Expr E = new Call(Fn.EXP, List.of(ONE));

  /** The imaginary unit, {@code sqrt(-1)}. */
  public static final Expr I = new Pow(MINUS_ONE, HALF);

  private Exprs() {}

  public static Num num(long value) {
    return new Num(Rational.of(value));
  }

  public static Num num(long numerator, long denominator) {
    return new Num(Rational.of(numerator, denominator));
  }

  public static Num num(BigInteger value) {
    return new Num(Rational.of(value));
  }

  public static Num num(Rational value) {
    return new Num(value);
  }

  public static Expr add(Expr... terms) {
    return Sums.of(Arrays.asList(terms));
  }

  public static Expr add(Collection<? extends Expr> terms) {
    return Sums.of(terms);
  }

  public static Expr sub(Expr left, Expr right) {
    return add(left, neg(right));
  }

  public static Expr neg(Expr value) {
    return mul(Rational.MINUS_ONE, value);
  }

  public static Expr mul(Expr... factors) {
    return Products.of(Arrays.asList(factors));
  }

  public static Expr mul(Collection<? extends Expr> factors) {
    return Products.of(factors);
  }

  public static Expr mul(Rational coefficient, Expr value) {
    return Products.scale(coefficient, value);
  }

  public static Expr mul(long coefficient, Expr value) {
    return mul(Rational.of(coefficient), value);
  }

  public static Expr div(Expr numerator, Expr denominator) {
    return mul(numerator, pow(denominator, MINUS_ONE));
  }

  public static Expr div(Expr numerator, long denominator) {
    return mul(Rational.of(1, denominator), numerator);
  }

  public static Expr pow(Expr base, Expr exponent) {
    return Powers.of(base, exponent);
  }

  public static Expr pow(Expr base, Rational exponent) {
    return pow(base, num(exponent));
  }

  public static Expr pow(Expr base, long exponent) {
    return pow(base, num(exponent));
  }

  public static Expr sqrt(Expr value) {
    return pow(value, HALF);
  }

  public static Expr call(Fn fn, Expr... args) {
    return Calls.of(fn, Arrays.asList(args));
  }

  public static Expr call(Fn fn, List<Expr> args) {
    return Calls.of(fn, args);
  }

  public static Expr exp(Expr value) {
    return call(Fn.EXP, value);
  }

  public static Expr ln(Expr value) {
    return call(Fn.LN, value);
  }

  public static Expr sin(Expr value) {
    return call(Fn.SIN, value);
  }

  public static Expr cos(Expr value) {
    return call(Fn.COS, value);
  }

  public static Expr tan(Expr value) {
    return call(Fn.TAN, value);
  }

  public static Expr atan(Expr value) {
    return call(Fn.ATAN, value);
  }

  public static Expr abs(Expr value) {
    return call(Fn.ABS, value);
  }

  public static Expr sign(Expr value) {
    return call(Fn.SIGN, value);
  }

  public static Expr ifElse(Expr condition, Expr then, Expr otherwise) {
    return call(Fn.IF, condition, then, otherwise);
  }

  public static boolean isInfinite(Expr value) {
    return value.withoutCoefficient() == INF;
  }

  /** Whether the value is a relation, a logical combination of relations, true or false. */
  public static boolean isCondition(Expr value) {
    return value == TRUE || value == FALSE || (value instanceof Call call && call.fn().isLogical());
  }

  /**
   * Picks one of each pair {@code e}, {@code -e}: the one with more minus signs than plus signs, or
   * on a tie the one whose last term is negative.
   */
  public static boolean looksNegative(Expr value) {
    int balance = 0;
    int last = 0;
    for (Expr term : value.terms()) {
      last = term.coefficient().signum();
      balance += last;
    }
    return balance != 0 ? balance < 0 : last < 0;
  }
}
