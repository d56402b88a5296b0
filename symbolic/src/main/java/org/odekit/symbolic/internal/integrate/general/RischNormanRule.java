package org.odekit.symbolic.internal.integrate.general;

import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.risch.RischNorman;

/** The Risch-Norman heuristic. */
public final class RischNormanRule implements IntegrationRule {
  private static final long STEPS = 250_000;

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    return Budget.attempt(STEPS, () -> RischNorman.integrate(f, x))
        .map(
            value ->
                Antiderivative.of("risch-norman", "By undetermined coefficients", f, x, value));
  }
}
