package org.odekit.symbolic.internal.integrate.general;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.AntiderivativeForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;

/**
 * Near the top of a search, tries several methods and keeps the shortest result; deeper, the first.
 */
public final class ShortestResultRule implements IntegrationRule {
  private static final int DEEPEST_COMPARISON = 2;
  private static final long STEPS_FOR_A_RIVAL = 60_000;

  private final List<IntegrationRule> methods;

  public ShortestResultRule(IntegrationRule... methods) {
    this.methods = List.of(methods);
  }

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Optional<Antiderivative> best = Optional.empty();
    for (IntegrationRule method : methods) {
      if (best.isEmpty()) {
        best = Budget.attempt(search.stepsHere() / 2, () -> method.integrate(f, x, search));
      } else if (search.depth() <= DEEPEST_COMPARISON) {
        Antiderivative first = best.get();
        best =
            Budget.attempt(
                    STEPS_FOR_A_RIVAL,
                    () ->
                        method
                            .integrate(f, x, search)
                            .filter(rival -> length(rival, f, x) < length(first, f, x)))
                .or(() -> Optional.of(first));
      }
    }
    return best;
  }

  private static int length(Antiderivative found, Expr f, Sym x) {
    // A special function or a condition costs as much as a long formula.
    return Size.of(AntiderivativeForm.tidy(found.value(), f, x))
        + 10 * found.signs().size()
        + (AntiderivativeForm.isSpecial(found.value()) ? 200 : 0);
  }
}
