package org.odekit.symbolic.internal.ode;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.Budget;

/** Tries the methods for a single equation in order. */
final class Scalar {
  private static final long STEPS_OF_A_METHOD = 3_000_000;
  private static final List<OdeMethod> METHODS =
      Stream.of(
              List.<OdeMethod>of(new Factorable()),
              FirstOrder.METHODS,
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

  private Scalar() {}

  /** The first checked solution without an integral in it, else the first with one, else none. */
  static List<Branch> solve(Ode ode, Derivation work, Conditions given) {
    if (ode.order() == 0) {
      return Algebraic.roots(ode);
    }
    Attempt best = null;
    for (OdeMethod method : METHODS) {
      Derivation fork = work.fork(given);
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

  private record Attempt(OdeMethod method, Derivation fork, List<Branch> branches) {}

  /** For one of several equations, whose conditions bind its own branches only. */
  static List<Branch> solvePart(Ode ode, Derivation work, Conditions given) {
    Derivation part = work.fork(given);
    List<Branch> branches = solve(ode, part, given);
    work.adoptPart(part);
    return branches.stream().map(branch -> branch.given(part.conditions())).toList();
  }

  /** All branches must hold, and singular ones alone do not answer for the general solution. */
  private static boolean isSolution(List<Branch> branches, Ode ode, Derivation work) {
    boolean general =
        !work.given().residuals().isEmpty()
            || branches.stream()
                .anyMatch(b -> work.ownConstants().stream().filter(b::has).count() >= ode.order());
    return general
        && branches.stream()
            .allMatch(b -> SolutionCheck.holds(ode.system(), b.given(work.conditions())));
  }
}
