package org.odekit.symbolic.internal.expr;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The canonical form of a power. */
final class Powers {
  private Powers() {}

  static Expr of(Expr base, Expr exponent) {
    Budget.spend(1);
    if (exponent.isOne()) {
      return base;
    }
    if (Exprs.isInfinite(base) || Exprs.isInfinite(exponent)) {
      return withInfinity(base, exponent);
    }
    if (exponent.isZero() || base.isOne()) {
      return Exprs.ONE;
    }
    if (base instanceof Num number) {
      return ofNumber(number, exponent);
    }
    if (base instanceof Pow power) {
      return ofPower(power, exponent);
    }
    if (base instanceof Mul product) {
      return ofProduct(product, exponent);
    }
    if (base instanceof Add sum
        && exponent instanceof Num n
        && n.isInteger()
        && givesUpContent(sum, n)) {
      return Mul.scaled(
          sum.content().pow(n.value().numerator()), new Pow(sum.primitive(), exponent));
    }
    return base instanceof Call call ? ofCall(call, exponent) : new Pow(base, exponent);
  }

  /** Not {@code (1 + r/12)^360}: as {@code (12 + r)^360/12^360} it would overflow in doubles. */
  private static boolean givesUpContent(Add sum, Num exponent) {
    double power = Math.abs(exponent.value().doubleValue());
    return power <= 8 || power * Math.abs(Math.log10(sum.content().abs().doubleValue())) <= 60;
  }

  private static Expr withInfinity(Expr base, Expr exponent) {
    if (!Exprs.isInfinite(base)) {
      return Exprs.exp(Exprs.mul(exponent, Exprs.ln(base)));
    }
    if (Facts.isNegative(exponent)) {
      return Exprs.ZERO;
    }
    if (Facts.isPositive(exponent) && (base == Exprs.INF || exponent.isInteger())) {
      return exponent.coefficient().isEven() ? Exprs.INF : base;
    }
    throw new UndefinedException("this power of inf has no value");
  }

  private static Expr ofNumber(Num base, Expr exponent) {
    if (base.isZero()) {
      if (Facts.isNegative(exponent)) {
        throw new UndefinedException("division by zero");
      }
      return Facts.isPositive(exponent) ? Exprs.ZERO : new Pow(base, exponent);
    }
    if (exponent instanceof Num n) {
      return n.isInteger()
          ? new Num(base.value().pow(n.value().numerator()))
          : Radicals.power(base.value(), n.value());
    }
    return new Pow(base, exponent);
  }

  /** (b^m)^n is b^(m*n) when n is whole or the argument of b^m cannot wrap round. */
  private static Expr ofPower(Pow power, Expr exponent) {
    Expr base = power.base();
    Expr inner = power.exponent();
    if (exponent.isInteger()
        || (Facts.isNonNegative(base) && Facts.isReal(inner))
        || (inner instanceof Num m && m.value().abs().compareTo(Rational.ONE) < 0)) {
      return of(base, Exprs.mul(inner, exponent));
    }
    if (inner instanceof Num m && m.value().isEven() && Facts.isReal(base)) {
      return of(Exprs.abs(base), Exprs.mul(inner, exponent));
    }
    return new Pow(power, exponent);
  }

  /** Whole powers distribute; any other leaves the factors of unknown sign together. */
  private static Expr ofProduct(Mul product, Expr exponent) {
    List<Expr> outside = new ArrayList<>();
    List<Expr> inside = new ArrayList<>();
    for (Expr factor : product.factors()) {
      if (exponent.isInteger() || Facts.isNonNegative(factor)) {
        outside.add(of(factor, exponent));
      } else if (Facts.isNegative(factor)
          && !factor.equals(Exprs.MINUS_ONE)
          && canNegate(factor, product)) {
        outside.add(of(Exprs.neg(factor), exponent));
        inside.add(Exprs.MINUS_ONE);
      } else {
        inside.add(factor);
      }
    }
    if (outside.isEmpty()) {
      return new Pow(product, exponent);
    }
    outside.add(of(Products.of(inside), exponent));
    return Products.of(outside);
  }

  /** Whether splitting off -factor makes progress: for -x with x negative, it would not. */
  private static boolean canNegate(Expr factor, Mul product) {
    return !Exprs.neg(factor).equals(product);
  }

  private static Expr ofCall(Call call, Expr exponent) {
    boolean whole = exponent.isInteger();
    if (call.fn() == Fn.EXP && (whole || Facts.isReal(call.arg()))) {
      return Exprs.exp(Exprs.mul(call.arg(), exponent));
    }
    if (call.fn() == Fn.ABS
        && whole
        && exponent.coefficient().isEven()
        && Facts.isReal(call.arg())) {
      return of(call.arg(), exponent);
    }
    if (call.fn() == Fn.STEP && Facts.isPositive(exponent)) {
      return call;
    }
    return new Pow(call, exponent);
  }
}
