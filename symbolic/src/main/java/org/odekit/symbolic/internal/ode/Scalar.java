package org.odekit.symbolic.internal.ode;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Fn;

/** Tries the methods for a single equation in order. */
final class Scalar {
  private static final long STEPS_OF_A_METHOD = 3_000_000;
  private static final List<OdeMethod> METHODS =
      Stream.concat(
              FirstOrder.METHODS.stream(),
              Stream.of(
                  new ConstantCoefficients(), new VariableCoefficients(), new MissingUnknown()))
          .toList();

  private Scalar() {}

  /** The first checked solution without an integral in it, else the first with one, else none. */
  static List<Branch> solve(Ode ode, Derivation work, Conditions given) {
    Supplier<List<Branch>> fallback = null;
    for (OdeMethod method : METHODS) {
      Derivation attempt = work.fork(given);
      List<Branch> branches =
          Budget.attempt(
                  STEPS_OF_A_METHOD,
                  () ->
                      Optional.of(method.solve(ode, attempt))
                          .filter(
                              all ->
                                  all.stream()
                                      .allMatch(
                                          b ->
                                              SolutionCheck.holds(
                                                  ode.system(), b.given(attempt.conditions())))))
              .orElse(List.of());
      Supplier<List<Branch>> adopted =
          () -> {
            work.adopt(attempt, method.name());
            return branches;
          };
      if (!branches.isEmpty()) {
        Branch.Equation first = branches.get(0).equations().get(0);
        if (!first.left().has(Fn.INTEGRAL) && !first.right().has(Fn.INTEGRAL)) {
          return adopted.get();
        }
        fallback = fallback == null ? adopted : fallback;
      }
    }
    return fallback == null ? List.of() : fallback.get();
  }
}
