package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.number.Rational;

/** Shortens products whose factors are related: sin(x)/cos(x), x/abs(x), 2^x*3^x. */
final class Monomials {
  private Monomials() {}

  /** Tidies every product outside the kernels. */
  static Expr tidy(Expr value) {
    if (!Kernels.isArithmetic(value)) {
      return value;
    }
    Expr inner =
        value instanceof Pow && !(value.base() instanceof Add)
            ? value
            : value.map(
                arg ->
                    arg.base() instanceof Add || arg instanceof Mul || value instanceof Add
                        ? tidy(arg)
                        : arg);
    if (inner instanceof Add) {
      return inner;
    }
    Expr best = inner;
    Set<Expr> seen = new HashSet<>();
    for (Expr factor : inner.factors()) {
      if (factor.base() instanceof Call call
          && factor.exponent().isInteger()
          && (factor instanceof Pow || inner instanceof Mul)) {
        if (Trig.isTrig(call) && seen.add(Trig.sine(call.fn().isHyperbolic(), call.arg()))) {
          best = ofAngle(best, call.fn().isHyperbolic(), call.arg());
        } else if ((call.is(Fn.ABS) || call.is(Fn.SIGN)) && Facts.isReal(call.arg())) {
          best = ofSigns(best, call.arg());
        }
      } else if (factor instanceof Pow
          && factor.base() instanceof Num
          && !(factor.exponent() instanceof Num)) {
        best = ofNumberPowers(best, factor.exponent());
      }
    }
    return best;
  }

  /** All six functions of one angle come to sin^s*cos^c, which is then written with two at most. */
  private static Expr ofAngle(Expr product, boolean hyperbolic, Expr angle) {
    int s = 0;
    int c = 0;
    List<Expr> own = new ArrayList<>();
    for (Expr factor : product.factors()) {
      if (factor.base() instanceof Call call
          && Trig.isTrig(call)
          && call.fn().isHyperbolic() == hyperbolic
          && call.arg().equals(angle)
          && factor.exponent() instanceof Num n
          && n.value().isInt()) {
        int power = n.value().intValueExact();
        s +=
            power
                * switch (call.fn()) {
                  case SIN, SINH, TAN, TANH -> 1;
                  case COS, COSH, SEC, SECH -> 0;
                  default -> -1;
                };
        c +=
            power
                * switch (call.fn()) {
                  case COS, COSH, COT, COTH -> 1;
                  case SIN, SINH, CSC, CSCH -> 0;
                  default -> -1;
                };
        own.add(factor);
      }
    }
    if (own.size() == 1 && own.get(0).exponent().coefficient().signum() > 0) {
      return product;
    }
    Expr rest = div(product, mul(own));
    Expr best = product;
    for (int t : new int[] {0, s, -c}) {
      // Only a quotient makes a tangent: sin(x)*cos(x) must not gain poles.
      if (t == 0 || s * (long) c < 0) {
        best =
            Size.shortest(
                best,
                mul(
                    rest,
                    power(hyperbolic ? Fn.TANH : Fn.TAN, hyperbolic ? Fn.COTH : Fn.COT, angle, t),
                    power(
                        hyperbolic ? Fn.SINH : Fn.SIN, hyperbolic ? Fn.CSCH : Fn.CSC, angle, s - t),
                    power(
                        hyperbolic ? Fn.COSH : Fn.COS,
                        hyperbolic ? Fn.SECH : Fn.SEC,
                        angle,
                        c + t)));
      }
    }
    if (s == c && s != 0) {
      Expr doubled =
          mul(
              Rational.TWO.pow(-s),
              mul(
                  rest,
                  power(
                      hyperbolic ? Fn.SINH : Fn.SIN,
                      hyperbolic ? Fn.CSCH : Fn.CSC,
                      mul(2, angle),
                      s)));
      best = Size.shortest(best, doubled);
    }
    return best;
  }

  private static Expr power(Fn fn, Fn reciprocal, Expr angle, int exponent) {
    return exponent == 0
        ? ONE
        : pow(call(exponent > 0 ? fn : reciprocal, angle), Math.abs(exponent));
  }

  /** Whole powers of u, abs(u) and sign(u) come to u^n, with or without one sign(u). */
  private static Expr ofSigns(Expr product, Expr u) {
    Expr size = abs(u);
    Expr sign = sign(u);
    Expr primitive = u instanceof Add sum ? sum.primitive() : u;
    long power = 0;
    long flips = 0;
    for (Expr factor : product.factors()) {
      if (factor.exponent() instanceof Num n && n.value().isInt()) {
        power +=
            factor.base().equals(size) || factor.base().equals(primitive)
                ? n.value().intValueExact()
                : 0;
        flips +=
            factor.base().equals(size) || factor.base().equals(sign)
                ? n.value().intValueExact()
                : 0;
      }
    }
    Expr unsigned =
        product.factors().stream()
            .map(
                f ->
                    !f.exponent().isInteger()
                        ? f
                        : f.base().equals(size)
                            ? pow(u, f.exponent())
                            : f.base().equals(sign) ? ONE : f)
            .reduce(ONE, (a, b) -> mul(a, b));
    if (flips % 2 == 0) {
      return Size.shortest(product, unsigned);
    }
    long moved = power % 2 == 0 ? Long.signum(power) : power;
    return Size.shortest(
        product,
        mul(unsigned, pow(u, -moved), pow(size, moved), moved == 0 ? sign : ONE),
        mul(unsigned, sign));
  }

  private static Expr ofNumberPowers(Expr product, Expr exponent) {
    Rational base = Rational.ONE;
    List<Expr> rest = new ArrayList<>();
    for (Expr factor : product.factors()) {
      boolean same = factor.exponent().equals(exponent);
      if (factor.base() instanceof Num n
          && n.value().signum() > 0
          && (same || factor.exponent().equals(neg(exponent)))) {
        base = same ? base.multiply(n.value()) : base.divide(n.value());
      } else {
        rest.add(factor);
      }
    }
    return Size.shortest(product, mul(mul(rest), pow(num(base), exponent)));
  }
}
