package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.List;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;

/** An equation in which the unknown has no derivative, as a factor or a row of a system may be. */
public final class AlgebraicEquation {
  private AlgebraicEquation() {}

  /** The roots if all are known, else the equation as it stands. */
  public static List<Branch> roots(Ode ode) {
    RealRoots found = Solver.solve(ode.residual(), ode.y());
    return found.roots().isEmpty() && !found.complete()
        ? List.of(new Branch(List.of(new Branch.Equation(ode.residual(), ZERO)), List.of()))
        : found.roots().stream()
            .map(root -> Branch.explicit(ode.y(), root.value()).given(root.conditions()))
            .toList();
  }
}
