package org.odekit.symbolic.internal.ode.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SolutionCheck;

/** Solves a system one block after another; a block is the fewest equations that stand alone. */
public final class SystemSolver {
  private static final long STEPS_OF_A_METHOD = 10_000_000;

  private SystemSolver() {}

  public static List<Branch> solve(OdeSystem system, OdeContext work) {
    OdeSystem first = smallestBlock(system);
    List<Branch> found =
        first.unknowns().size() == system.unknowns().size()
            ? List.of()
            : attempt(system, work, "", part -> inTurn(system, first, part));
    if (found.isEmpty() && system.isLinear()) {
      found =
          attempt(
              system,
              work,
              "linear system",
              part -> LinearConstantSystem.solve(system, part).stream().toList());
    }
    if (found.isEmpty() && system.isLinear()) {
      found = attempt(system, work, "elimination", part -> Elimination.solve(system, part));
    }
    return found;
  }

  private static List<Branch> attempt(
      OdeSystem system, OdeContext work, String name, Function<OdeContext, List<Branch>> method) {
    OdeContext part = work.fork(work.given());
    List<Branch> found =
        Budget.attempt(
                STEPS_OF_A_METHOD,
                () ->
                    Optional.of(method.apply(part))
                        .filter(
                            all ->
                                all.stream()
                                    .allMatch(
                                        b ->
                                            SolutionCheck.holds(
                                                system, b.given(part.conditions())))))
            .orElse(List.of());
    if (!found.isEmpty()) {
      work.adopt(part, name.isEmpty() ? part.method() : name);
    }
    return found;
  }

  private static List<Branch> inTurn(OdeSystem system, OdeSystem first, OdeContext work) {
    List<Sym> others =
        system.unknowns().stream().filter(y -> !first.unknowns().contains(y)).toList();
    work.step("Solve first for", first.unknowns().toArray(Expr[]::new));
    List<Branch> branches = new ArrayList<>();
    for (Branch head : work.solutionsOfPart(first, work.given().on(first.unknowns()))) {
      if (!head.isExplicit()) {
        return List.of();
      }
      List<Expr> rest =
          system.equations().stream()
              .filter(e -> !first.equations().contains(e))
              .map(e -> SolutionCheck.along(e, head.formulas(), system.x()))
              .toList();
      work.step("With that known, solve for", others.toArray(Expr[]::new));
      List<Branch> tails =
          work.solutionsOfPart(new OdeSystem(system.x(), others, rest), work.given().on(others));
      if (tails.isEmpty() || !tails.stream().allMatch(Branch::isExplicit)) {
        return List.of();
      }
      for (Branch tail : tails) {
        Map<Sym, Expr> formulas = new HashMap<>(head.formulas());
        formulas.putAll(tail.formulas());
        branches.add(
            Branch.explicit(system.unknowns(), formulas)
                .given(head.conditions())
                .given(tail.conditions()));
      }
    }
    return branches;
  }

  /**
   * Grows each equation's unknowns by the equations that hold their derivatives, until they close.
   */
  private static OdeSystem smallestBlock(OdeSystem system) {
    OdeSystem best = system;
    for (Expr seed : system.equations()) {
      Set<Sym> inside = new HashSet<>(system.unknownsIn(seed));
      for (int round = 0; round < system.unknowns().size(); round++) {
        List<Expr> own =
            system.equations().stream()
                .filter(e -> inside.containsAll(system.unknownsIn(e)))
                .toList();
        if (own.size() == inside.size() && !own.isEmpty() && own.size() < best.unknowns().size()) {
          best =
              new OdeSystem(
                  system.x(), system.unknowns().stream().filter(inside::contains).toList(), own);
        }
        for (Expr equation : system.equations()) {
          if (inside.stream().anyMatch(y -> equation.has(y.primed(system.order(y))))) {
            inside.addAll(system.unknownsIn(equation));
          }
        }
      }
    }
    return best;
  }
}
