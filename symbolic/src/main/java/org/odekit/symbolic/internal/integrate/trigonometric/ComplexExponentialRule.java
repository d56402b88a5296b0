package org.odekit.symbolic.internal.integrate.trigonometric;

import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;

/** A sine or cosine times a power or an exponential, through complex exponentials. */
public final class ComplexExponentialRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts = FactorSplit.by(f, Trig::isWave);
    boolean plain =
        parts.constant().factors().stream()
            .allMatch(
                factor ->
                    factor.freeOf(x) || factor.is(Fn.EXP) || Algebra.isRational(factor.base(), x));
    if (!Trig.isWave(parts.varying())
        || !plain
        || parts.varying().args().get(0).any(node -> node instanceof Call && node.has(x))) {
      return Optional.empty();
    }
    Expr sum = Trig.byExponentials((Call) parts.varying());
    return search
        .integrateAll(
            Algebra.expand(sum).terms().stream().map(term -> mul(term, parts.constant())).toList(),
            x)
        .map(
            found ->
                found.after(
                    "special", PendingStep.equation("By Euler's formula", parts.varying(), sum)));
  }
}
