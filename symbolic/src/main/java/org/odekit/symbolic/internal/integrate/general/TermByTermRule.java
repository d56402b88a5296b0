package org.odekit.symbolic.internal.integrate.general;

import static org.odekit.symbolic.internal.expr.Exprs.add;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;

/** Integrates a sum's terms apart. Those that fail alone may still succeed together. */
public final class TermByTermRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    if (!(f instanceof Add)) {
      return Optional.empty();
    }
    Antiderivative sum = Antiderivative.NOTHING;
    List<Expr> failed = new ArrayList<>();
    for (Expr term : f.terms()) {
      Optional<Antiderivative> found = search.integrate(term, x);
      sum = sum.plus(found.orElse(Antiderivative.NOTHING));
      if (found.isEmpty()) {
        failed.add(term);
      }
    }
    return failed.size() == f.terms().size()
        ? Optional.empty()
        : search
            .integrate(add(failed), x)
            .map(sum::plus)
            .map(found -> found.after(found.method(), PendingStep.of("Integrate term by term", f)));
  }
}
