package org.odekit.symbolic.internal.calc;

import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.Continuity;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.Integrator;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.search.RealRoots;

/** What the commands add to the integrators. */
final class IntegralOperations {
  private static final long STEPS_TO_MEND = 100_000;

  private IntegralOperations() {}

  /**
   * The jumps at the integrand's own switches are taken out. So are those of an arctangent of a
   * tangent, where the answer stays short.
   */
  static Outcome<Expr> indefinite(Expr f, Sym x) {
    Outcome<Expr> outcome = Integrator.integrate(f, x);
    boolean switches =
        f.any(node -> node instanceof Call call && call.fn().isPiecewise() && call.has(x));
    if (!(outcome instanceof Outcome.Solved<Expr> found)
        || !(switches || found.value().any(node -> node.is(Fn.ATAN) && node.has(Fn.TAN)))) {
      return outcome;
    }
    Expr value =
        Budget.attempt(STEPS_TO_MEND, () -> Continuity.withoutJumps(found.value(), x))
            .filter(mended -> switches || mended.size() <= 2 * found.value().size() + 5)
            .orElse(found.value());
    return new Outcome.Solved<>(value, found.conditions(), found.method(), found.steps());
  }

  /** Whether it is proved that f has no real pole. */
  static boolean isFinite(Expr f, Sym x) {
    RealRoots poles = Continuity.poles(f, x, Sym.fresh("n", Sym.Domain.REAL, f));
    return poles.complete() && poles.roots().isEmpty();
  }
}
