package org.odekit.symbolic.internal.ode.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.form.TextbookForm;

/** Tries the methods for a system in order. */
public final class SystemSolver {
  private static final long STEPS_OF_A_METHOD = 10_000_000;

  /** A short chain is solved as a student would; for a longer one, modes are far quicker. */
  private static final int MOST_SOLVED_IN_TURN = 3;

  /** The coefficients swell with each unknown that is eliminated. */
  private static final int MOST_ELIMINATED = 4;

  private SystemSolver() {}

  public static List<Branch> solve(OdeSystem system, OdeContext work) {
    List<OdeSystem> blocks = SystemBlocks.of(system);
    if (!blocks.stream().allMatch(SystemSolver::hasMethod)) {
      return List.of();
    }
    boolean linear = system.isLinear();
    Optional<LinearConstantSystem> constant =
        linear ? LinearConstantSystem.of(system) : Optional.empty();
    boolean coupled = blocks.size() < system.unknowns().size();
    boolean byModes =
        constant.isPresent()
            && (system.unknowns().size() > MOST_SOLVED_IN_TURN
                || (coupled && !work.given().residuals().isEmpty()));
    List<Branch> found =
        blocks.size() == 1 || byModes
            ? List.of()
            : attempt(system, work, "", part -> inTurn(system, blocks.get(0), part));
    if (!found.isEmpty()) {
      return found;
    }
    if (constant.isPresent()) {
      return attempt(
          system, work, "linear system", part -> constant.get().solve(part).stream().toList());
    }
    if (blocks.size() > 1) {
      return List.of();
    }
    return linear
        ? attempt(system, work, "elimination", part -> byElimination(system, part))
        : attempt(
            system,
            work,
            "conservation law",
            part -> ConservationLaws.of(system).map(laws -> laws.solve(part)).orElse(List.of()));
  }

  /** Asked of every block before any is solved, so that a hopeless system costs little. */
  private static boolean hasMethod(OdeSystem block) {
    return block.unknowns().size() == 1
        || block.isLinear()
        || ConservationLaws.of(block).isPresent();
  }

  private static List<Branch> byElimination(OdeSystem system, OdeContext work) {
    if (system.unknowns().size() > MOST_ELIMINATED) {
      return List.of();
    }
    OdeSystem triangular = Elimination.triangular(system, work);
    OdeContext part = work.fork(work.given().on(List.of()));
    List<Branch> found = inTurn(triangular, SystemBlocks.of(triangular).get(0), part);
    work.adoptPart(part);
    return found.stream().map(b -> b.map(side -> TextbookForm.of(side, system.x()))).toList();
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
}
