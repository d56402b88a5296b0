package org.odekit.symbolic.internal.integrate;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Near the top of a search, tries several methods and keeps the shortest result; deeper, the first.
 */
final class Shortest implements Method {
  private static final int DEEPEST_COMPARISON = 2;
  private static final long STEPS_FOR_A_RIVAL = 60_000;

  private final List<Method> methods;

  Shortest(Method... methods) {
    this.methods = List.of(methods);
  }

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    Optional<Antiderivative> best = Optional.empty();
    for (Method method : methods) {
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
    return Size.of(Finish.tidy(found.value(), f, x))
        + 10 * found.signs().size()
        + (Finish.isSpecial(found.value()) ? 200 : 0);
  }
}
