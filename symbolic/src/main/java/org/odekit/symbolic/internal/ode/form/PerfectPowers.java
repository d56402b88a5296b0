package org.odekit.symbolic.internal.ode.form;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** A radicand as outside^n*inside, with as much outside as is readily found. */
public record PerfectPowers(Expr outside, Expr inside) {
  /** Only factors that hold x are taken out. Half angles show that 1 + cos(x) is a square. */
  public static PerfectPowers of(Expr radicand, int n, Sym x) {
    return Stream.<UnaryOperator<Expr>>of(
            value -> value,
            Simplify::simplify,
            value -> value.transform(node -> halved(node, x, 1)),
            value -> value.transform(node -> halved(node, x, -1)))
        .limit(radicand.any(Trig::isTrig) ? 4 : 1)
        .map(form -> split(Algebra.factor(form.apply(radicand)), n, x))
        .filter(found -> !found.outside().isOne())
        .min(Comparator.comparingInt(found -> found.inside().size()))
        .orElse(new PerfectPowers(ONE, radicand));
  }

  private static PerfectPowers split(Expr product, int n, Sym x) {
    Expr outside =
        mul(
            product.factors().stream()
                .filter(f -> f.has(x) && div(f.exponent(), n).isInteger())
                .map(f -> pow(f.base(), div(f.exponent(), n)))
                .toList());
    return new PerfectPowers(outside, Algebra.expand(div(product, pow(outside, n))));
  }

  /** A wave in the square of the cosine of the half angle, or for -1 in that of the sine. */
  private static Expr halved(Expr node, Sym x, int way) {
    if (node.freeOf(x) || !(node.is(Fn.COS) || node.is(Fn.SIN) || node.is(Fn.COSH))) {
      return node;
    }
    boolean hyperbolic = node.is(Fn.COSH);
    Expr half = div(node.is(Fn.SIN) ? sub(node.args().get(0), div(PI, 2)) : node.args().get(0), 2);
    return way > 0
        ? sub(mul(2, pow(Trig.cosine(hyperbolic, half), 2)), ONE)
        : add(ONE, mul(hyperbolic ? 2 : -2, pow(Trig.sine(hyperbolic, half), 2)));
  }
}
