package org.odekit.symbolic.internal.integrate.general;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;

/** Multiplies out, or turns products of sines and cosines into sums. */
public final class ExpansionRule implements IntegrationRule {
  private static final int MOST_TERMS = 120;

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Expr sum = Algebra.collect(f, x);
    if (f instanceof Add || sum.equals(f) || sum.terms().size() > MOST_TERMS) {
      return Optional.empty();
    }
    return search
        .integrateAll(sum.terms(), x)
        .map(found -> found.after(found.method(), PendingStep.equation("Multiply out", f, sum)));
  }
}
