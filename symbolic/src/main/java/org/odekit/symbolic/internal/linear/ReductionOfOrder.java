package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.outcome.Step;

/** A second solution from a first: y2 = y1 times the integral of W/y1^2, for the Wronskian W. */
final class ReductionOfOrder {
  private ReductionOfOrder() {}

  static FundamentalSystem basis(
      Expr known, Expr wronskian, IndependentVariable variable, String method) {
    Quadratures quadratures = new Quadratures(variable);
    Expr first = FactoredSolution.of(known, variable);
    Expr integrand = FactoredSolution.of(div(wronskian, pow(first, 2)), variable);
    return FundamentalSystem.of(
            method,
            Step.of("Reduction of order multiplies a solution by an integral:", first, integrand),
            first,
            mul(first, quadratures.integral(integrand)))
        .given(quadratures.conditions());
  }
}
