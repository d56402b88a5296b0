package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * The second case of Kovacic's algorithm: two solutions of u'' = r*u have a product z whose square
 * is rational. They are sqrt(z)*exp(+-c*integral of 1/z), where 4*c^2 = z'^2 - 2*z*z'' + 4*r*z^2.
 */
final class ProductOfSolutions {
  private ProductOfSolutions() {}

  static List<FundamentalSystem> solve(Singularities points) {
    return SymmetricPower.rootsOfRationals(points, 2)
        .flatMap(z -> basis(points.equation(), z).stream())
        .limit(1)
        .toList();
  }

  private static Optional<FundamentalSystem> basis(NormalForm equation, Expr product) {
    Sym x = equation.x();
    Expr z = FactoredSolution.of(product, equation.variable());
    Expr rate = SymmetricPower.logarithmicDerivative(z, x);
    Expr bracket = sub(mul(4, equation.r()), add(pow(rate, 2), mul(2, Derivative.of(rate, x))));
    Expr square = Algebra.cancel(div(mul(bracket, pow(z, 2)), 4));
    if (square.isZero() || square.has(x)) {
      return Optional.empty();
    }
    Quadratures quadratures = new Quadratures(equation.variable());
    List<Expr> pair = quadratures.pair(square, quadratures.integral(underOneRoot(div(ONE, z))));
    return Optional.of(
        FundamentalSystem.of(
                "Kovacic",
                Step.of("Kovacic's algorithm finds two solutions with the product", z),
                mul(sqrt(z), pair.get(0)),
                mul(sqrt(z), pair.get(1)))
            .given(quadratures.conditions()));
  }

  /** The form that the integrator knows; the bases are positive where the solution is wanted. */
  private static Expr underOneRoot(Expr product) {
    Expr radicand =
        mul(
            product.factors().stream()
                .filter(f -> !f.exponent().isInteger())
                .map(Expr::base)
                .toList());
    Expr rest =
        mul(
            product.factors().stream()
                .map(f -> f.exponent().isInteger() ? f : pow(f.base(), add(f.exponent(), HALF)))
                .toList());
    return div(rest, sqrt(Algebra.expand(radicand)));
  }
}
