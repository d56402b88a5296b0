package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.AlgebraicEquation;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.first.implicit.ExplicitBranches;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Finishes an equation whose order has been lowered by one. */
final class ReducedEquation {
  /** Only an explicit answer can meet conditions, and one that exists is found soon. */
  private static final long STEPS_WITH_CONDITIONS = 120_000;

  private final Ode original;
  private final OdeContext work;

  private ReducedEquation(Ode original, OdeContext work) {
    this.original = original;
    this.work = work;
  }

  /** The solutions of the lower equations that solve the original too, and its equilibria. */
  static List<Branch> solve(Ode original, List<Expr> lower, OdeContext work) {
    ReducedEquation finish = new ReducedEquation(original, work);
    long steps = work.given().residuals().isEmpty() ? Long.MAX_VALUE : STEPS_WITH_CONDITIONS;
    List<Branch> branches = new ArrayList<>();
    for (Expr equation : lower) {
      long before = Budget.spent();
      Budget.attempt(steps, () -> Optional.of(finish.inEveryCase(equation)))
          .ifPresent(branches::addAll);
      if (Budget.spent() - before > steps) {
        break; // The others differ in the sign of a root, and are as hard.
      }
    }
    if (!branches.isEmpty() || finish.startsAtRest()) {
      branches.addAll(finish.equilibria());
    }
    return branches;
  }

  /** The form of the solution may depend on the sign of the first constant, as tan and tanh do. */
  private List<Branch> inEveryCase(Expr lower) {
    List<Sym> constants = work.ownConstants().stream().filter(lower::has).toList();
    List<Branch> branches = new ArrayList<>(motions(lower));
    List<Expr> positive =
        branches.isEmpty() ? List.of() : Signs.positiveUnder(branches.get(0).conditions());
    for (Sym constant : constants) {
      for (int sign : new int[] {1, -1}) {
        if (positive.contains(mul(sign, constant))) {
          Sym size = Sym.positive("(size)");
          Expr opposite = mul(-sign, constant);
          motions(lower.substitute(constant, mul(-sign, size)))
              .forEach(
                  b ->
                      branches.add(
                          b.substitute(Map.of(size, opposite))
                              .given(List.of(Signs.decide(call(Fn.GT, opposite, ZERO))))));
          branches.addAll(motions(lower.substitute(constant, ZERO)));
        }
      }
    }
    return branches;
  }

  /**
   * A start at a turning point is an equilibrium of the lower equation alone, so the motion is then
   * sought in the whole family.
   */
  private List<Branch> motions(Expr lower) {
    if (new ZeroTest(List.of(lower), List.of()).test(original.y()) != ZeroTest.Verdict.NON_ZERO) {
      return List.of(); // It is real nowhere.
    }
    Ode reduced = original.with(lower);
    Map<Sym, Expr> same = new HashMap<>();
    reduced.system().state().forEach(symbol -> same.put(symbol, symbol));
    SideConditions own = work.given().inTermsOf(same, original.system());
    List<Branch> found = work.familiesOfPart(reduced, own);
    return !found.isEmpty()
            && found.stream().noneMatch(b -> b.has(original.x()))
            && !own.residuals().isEmpty()
        ? kept(work.familiesOfPart(reduced, SideConditions.NONE))
        : kept(found);
  }

  /** A relation holds only between two turning points, so it is no answer to conditions. */
  private List<Branch> kept(List<Branch> found) {
    return found.stream()
        .filter(branch -> branch.has(original.x()))
        .flatMap(branch -> (branch.isExplicit() ? List.of(branch) : solved(branch)).stream())
        .filter(branch -> branch.isExplicit() || work.given().residuals().isEmpty())
        .map(
            branch ->
                branch.isExplicit() && holds(everywhere(branch)) ? everywhere(branch) : branch)
        .filter(this::holds)
        .toList();
  }

  /** The roots for y, which the lower equation accepts only where y' has the one sign. */
  private List<Branch> solved(Branch implicit) {
    Expr relation = implicit.equations().get(0).residual();
    Sym y = original.y();
    Sym level = Sym.real("(level)");
    Expr free = add(relation.terms().stream().filter(term -> term.freeOf(y)).toList());
    RealRoots roots =
        ExplicitBranches.mayBeSolvable(relation, y)
            ? Solver.solve(add(sub(relation, free), level), y)
            : new RealRoots(List.of(), false);
    List<Branch> explicit =
        roots.values().stream()
            .map(value -> Branch.explicit(y, Simplify.simplify(value.substitute(level, free))))
            .map(branch -> everywhere(branch.given(implicit.conditions())))
            .toList();
    // With conditions, a root that meets them is an answer whether or not there are more.
    return (roots.complete() || !work.given().residuals().isEmpty())
            && !explicit.isEmpty()
            && explicit.stream().allMatch(this::holds)
        ? explicit
        : List.of(implicit);
  }

  /** Without the range in which y' keeps its sign. */
  private Branch everywhere(Branch branch) {
    return branch.without(c -> c.has(original.x()) || c.has(original.y()));
  }

  private boolean holds(Branch branch) {
    return SolutionCheck.holds(original.system(), branch);
  }

  private boolean startsAtRest() {
    return work.given()
            .initialValue(original.y())
            .filter(y0 -> holds(Branch.explicit(original.y(), y0)))
            .isPresent()
        && work.given().initialValue(original.y().primed(1)).filter(Expr::isZero).isPresent();
  }

  private List<Branch> equilibria() {
    Sym y = original.y();
    Expr force =
        Budget.ifDefined(() -> SolutionCheck.along(original.residual(), Map.of(y, y), original.x()))
            .orElse(ONE);
    if (force.isZero()) {
      return List.of(Branch.explicit(y, work.constant()));
    }
    return force.has(y) && force.freeOf(original.x())
        ? AlgebraicEquation.roots(original.with(force)).stream()
            .filter(Branch::isExplicit)
            .filter(this::holds)
            .toList()
        : List.of();
  }
}
