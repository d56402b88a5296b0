package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Roots;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;

/** Arithmetic on the constants of an equation, which may hold parameters. */
final class ConstantArithmetic {
  private ConstantArithmetic() {}

  /**
   * One of the two square roots, with squares taken out. The imaginary unit stands outside where
   * the rest is evidently negative.
   */
  static Expr root(Expr value) {
    return value.has(I) ? complexRoot(value) : realRoot(value);
  }

  /** For u + i*v with the modulus m, it is p + i*v/(2*p), where p^2 = (u +- m)/2. */
  private static Expr complexRoot(Expr value) {
    Expr u = real(value);
    Expr v = imaginary(value);
    if (v.isZero()) {
      return realRoot(u);
    }
    Expr modulus = realRoot(add(pow(u, 2), pow(v, 2)));
    Expr p = realRoot(div(add(u, modulus), 2));
    return p.any(node -> !node.exponent().isInteger() && !node.isConstant())
            || !Algebra.isZero(sub(add(u, mul(I, v)), value))
        ? realRoot(value)
        : add(p, mul(I, Algebra.cancel(div(v, mul(2, p)))));
  }

  /** The real part, if all but the imaginary unit is taken as real. */
  static Expr real(Expr value) {
    return Algebra.cancel(div(add(value, value.substitute(I, neg(I))), 2));
  }

  static Expr imaginary(Expr value) {
    return real(div(value, I));
  }

  private static Expr realRoot(Expr value) {
    List<Expr> outside = new ArrayList<>();
    List<Expr> inside = new ArrayList<>();
    for (Expr factor : Algebra.factor(value).factors()) {
      if (factor.exponent().isInteger() && !factor.isConstant()) {
        Rational half = factor.exponent().coefficient().multiply(Rational.HALF);
        outside.add(pow(factor.base(), num(half.floor())));
        inside.add(half.isInteger() ? ONE : factor.base());
      } else {
        inside.add(factor);
      }
    }
    Expr rest = mul(inside);
    Expr root = isNegative(rest) ? mul(I, Roots.denestedSqrt(neg(rest))) : Roots.denestedSqrt(rest);
    return mul(mul(outside), root);
  }

  /** Whether the value is negative, or at least written so, once its squares are taken out. */
  static boolean hasImaginaryRoot(Expr value) {
    return root(value).factors().contains(I);
  }

  /** Whether the value is negative, or at least written so. */
  static boolean isNegative(Expr value) {
    if (value.isConstant()) {
      return RealValue.of(value) < 0;
    }
    return Facts.isNegative(value)
        || (!Facts.isPositive(value)
            && Algebra.expand(value).terms().stream().allMatch(t -> t.coefficient().signum() < 0));
  }

  /** The difference of the exponents where r starts with b/x^2. */
  static Expr exponentDifference(Expr b) {
    return root(add(ONE, mul(4, b)));
  }

  static Expr tidy(Expr value) {
    Expr cancelled = Algebra.cancel(value);
    return Size.shortest(Algebra.expand(cancelled), cancelled, Algebra.factor(cancelled));
  }

  /** A condition, in real terms, that keeps a value with parameters from being a whole number. */
  static List<Expr> notWhole(Expr value) {
    if (value.isConstant() || value.has(I)) {
      return List.of();
    }
    Expr open = Algebra.expand(value);
    Expr real =
        add(open.terms().stream()
                .map(t -> t instanceof Num n ? num(n.value().fractionalPart()) : t)
                .toList())
            .transform(
                n ->
                    n instanceof Pow && !n.exponent().isInteger()
                        ? pow(abs(n.base()), n.exponent())
                        : n);
    Expr sine = sin(mul(PI, Size.shortest(real, Algebra.factor(real))));
    return value.any(
            n -> n instanceof Pow && Facts.isNegative(n.base()) && !n.exponent().isInteger())
        ? List.of()
        : List.of(call(Fn.NE, sine.withoutCoefficient(), ZERO));
  }

  /** The conditions under which a function of x does not vanish altogether. */
  static List<Expr> nonZero(Expr value, Sym x) {
    return Algebra.factor(value).factors().stream()
        .filter(factor -> factor.freeOf(x) && !looksNegative(factor.exponent()))
        .map(Expr::base)
        .filter(base -> !base.isConstant() && !Facts.isNonZero(base))
        .map(base -> call(Fn.NE, base, ZERO))
        .toList();
  }
}
