package org.odekit.symbolic.internal.ode.first.slope;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Takes the factors in x out of roots and logarithms: (a(x)*b)^r is a^r*b^r where a is positive,
 * which becomes a condition.
 */
public final class RootSplitting {
  private RootSplitting() {}

  public static Expr of(Expr value, SlopeField slope, OdeContext work) {
    return value.transform(
        node -> {
          boolean root = node instanceof Pow && !node.exponent().isInteger();
          if (!root && !node.is(Fn.LN) && !node.is(Fn.ABS)) {
            return node;
          }
          Expr inner = node.args().get(0);
          if (inner.freeOf(slope.x()) || inner.freeOf(slope.y())) {
            return node;
          }
          List<Expr> factors = Algebra.factor(inner).factors();
          Expr outer =
              mul(factors.stream().filter(f -> f.has(slope.x()) && f.freeOf(slope.y())).toList());
          if (!node.is(Fn.ABS)) {
            outer = slope.startsNegative(outer, work) ? neg(outer) : outer;
            if (!Facts.isNonNegative(outer)) {
              work.need(List.of(Signs.decide(call(Fn.GT, upright(outer), ZERO))));
            }
          }
          Expr rest = div(mul(factors), outer);
          rest = Size.shortest(rest, Algebra.cancel(rest));
          if (root) {
            return mul(power(outer, node.exponent()), pow(rest, node.exponent()));
          }
          return node.is(Fn.LN) ? add(ln(outer), ln(rest)) : mul(abs(outer), abs(rest));
        });
  }

  /** A power of a product, factor by factor, as if all were positive. */
  public static Expr formalPower(Expr product, Expr exponent) {
    return mul(
        product.factors().stream()
            .map(factor -> pow(factor.base(), Algebra.cancel(mul(factor.exponent(), exponent))))
            .toList());
  }

  /** Of a positive value and its reciprocal, the one that is no bare denominator. */
  private static Expr upright(Expr value) {
    return Algebra.numerator(value) instanceof Num && !(value instanceof Num)
        ? Algebra.expand(div(ONE, value))
        : value;
  }

  /** The power of a positive value, without a fraction in its base if that can be avoided. */
  public static Expr power(Expr positive, Expr exponent) {
    Expr base = upright(positive);
    return pow(base, base.equals(positive) ? exponent : neg(exponent));
  }
}
