package org.odekit.symbolic.internal.integrate.general;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.rational.RationalIntegral;

/** Partial fractions. */
public final class RationalFunctionRule implements IntegrationRule {
  private static final long STEPS_TO_SHOW_THE_FRACTIONS = 10_000;

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    return (x.domain() == Sym.Domain.COMPLEX
            ? RationalIntegral.withoutAbs(f, x)
            : RationalIntegral.of(f, x))
        .map(found -> explained(f, x, found.value()).assuming(found.conditions()));
  }

  private static Antiderivative explained(Expr f, Sym x, Expr value) {
    Expr apart =
        Budget.attempt(STEPS_TO_SHOW_THE_FRACTIONS, () -> Optional.of(Algebra.apart(f, x)))
            .orElse(f);
    if (!(apart instanceof Add) || apart.equals(f)) {
      return Antiderivative.of("rational", "Integrate the rational function", f, x, value);
    }
    String how = Algebra.denominator(f).has(x) ? "Split into partial fractions" : "Multiply out";
    return Antiderivative.of("rational", "Integrate term by term", apart, x, value)
        .after("rational", PendingStep.equation(how, f, apart));
  }
}
