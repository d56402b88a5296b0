package org.odekit.symbolic.internal.ode.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.ode.AlgebraicEquation;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.first.FirstOrderMethods;
import org.odekit.symbolic.internal.ode.higher.CauchyEuler;
import org.odekit.symbolic.internal.ode.higher.ConstantCoefficients;
import org.odekit.symbolic.internal.ode.higher.Liouville;
import org.odekit.symbolic.internal.ode.higher.MissingUnknown;
import org.odekit.symbolic.internal.ode.higher.MissingVariable;
import org.odekit.symbolic.internal.ode.higher.ScaleInvariant;
import org.odekit.symbolic.internal.ode.higher.TotalDerivative;
import org.odekit.symbolic.internal.ode.higher.VariableCoefficients;

/** Tries the methods for a single equation in order. */
final class ScalarSolver {
  private static final long STEPS_OF_A_METHOD = 3_000_000;
  private static final List<OdeMethod> METHODS =
      Stream.of(
              List.<OdeMethod>of(new FactorableEquation()),
              FirstOrderMethods.METHODS,
              List.of(
                  new ConstantCoefficients(),
                  new CauchyEuler(),
                  new VariableCoefficients(),
                  new MissingUnknown(),
                  new Liouville(),
                  new MissingVariable(),
                  new TotalDerivative(),
                  new ScaleInvariant()))
          .flatMap(List::stream)
          .toList();

  private ScalarSolver() {}

  /** The first checked solution without an integral in it, else the first with one, else none. */
  static List<Branch> solve(Ode ode, OdeContext work, SideConditions given) {
    if (ode.order() == 0) {
      return AlgebraicEquation.roots(ode);
    }
    Attempt best = null;
    for (OdeMethod method : METHODS) {
      OdeContext fork = work.fork(given);
      List<Branch> branches =
          Budget.attempt(
                  STEPS_OF_A_METHOD,
                  () ->
                      Optional.of(method.solve(ode, fork))
                          .filter(all -> isSolution(all, ode, fork)))
              .orElse(List.of());
      boolean closed = branches.stream().noneMatch(Branch::hasIntegral);
      if (!branches.isEmpty() && (closed || best == null)) {
        best = new Attempt(method, fork, branches);
        if (closed) {
          break;
        }
      }
    }
    if (best == null) {
      return List.of();
    }
    work.adopt(best.fork(), best.method().name());
    return best.branches();
  }

  private record Attempt(OdeMethod method, OdeContext fork, List<Branch> branches) {}

  /** All branches must hold, and singular ones alone do not answer for the general solution. */
  private static boolean isSolution(List<Branch> branches, Ode ode, OdeContext work) {
    boolean general =
        !work.given().residuals().isEmpty()
            || branches.stream()
                .anyMatch(b -> work.ownConstants().stream().filter(b::has).count() >= ode.order());
    return general
        && branches.stream()
            .allMatch(b -> SolutionCheck.holds(ode.system(), b.given(work.conditions())));
  }
}
