package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;

/**
 * u = exp(k*x), where the other exponentials' rates are no small multiples of k. They become
 * arbitrary powers of u, and the integral a hypergeometric or an incomplete gamma function.
 */
public final class UnrelatedRates implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr given, Sym x, IntegralSearch search) {
    Expr f = Trig.hyperbolicToExponentials(given);
    Expr meaning =
        f.find(Add.class::isInstance).stream()
            .flatMap(
                sum ->
                    sum
                        .find(
                            node ->
                                node.is(Fn.EXP) && LinearForm.of(node.args().get(0), x).isPresent())
                        .stream())
            .findFirst()
            .orElse(null);
    if (meaning == null) {
      return Optional.empty();
    }
    Expr slope = Derivative.of(meaning.args().get(0), x);
    Expr growth = exp(mul(slope, x));
    Sym u = IntegralSearch.variableFor(growth, f);
    Expr g = f.transform(node -> node.is(Fn.EXP) ? asPower(node.args().get(0), slope, u, x) : node);
    return g.has(x) || !g.any(node -> node.base().equals(u) && !node.exponent().isInteger())
        ? Optional.empty()
        : new HypergeometricRule()
            .integrate(FactorSplit.of(div(g, u), u).varying(), u, search)
            .map(
                found ->
                    found
                        .times(div(FactorSplit.of(g, u).constant(), slope))
                        .undoing(value -> value.substitute(u, growth))
                        .after("substitution", PendingStep.equation("Substitute", u, growth)));
  }

  private static Expr asPower(Expr exponent, Expr slope, Sym u, Sym x) {
    Expr rate = Derivative.of(exponent, x);
    return rate.has(x)
        ? exp(exponent)
        : mul(exp(exponent.substitute(x, ZERO)), pow(u, div(rate, slope)));
  }
}
