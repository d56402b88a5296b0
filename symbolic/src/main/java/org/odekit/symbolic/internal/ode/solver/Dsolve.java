package org.odekit.symbolic.internal.ode.solver;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.conditions.Eigenfunctions;
import org.odekit.symbolic.internal.ode.conditions.PiecewiseSolver;
import org.odekit.symbolic.internal.ode.form.EssentialConditions;
import org.odekit.symbolic.internal.ode.form.FreeConstants;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Closed forms for differential equations. Each is substituted back before it is returned. */
public final class Dsolve {
  private static final long STEPS = 30_000_000;

  private static final SmoothSolver SMOOTH = new SmoothSolver();

  private Dsolve() {}

  /**
   * The branches, with constants C1, C2, ... where the conditions leave any. A linear problem has
   * branches for either sign of a discriminant, and for the eigenvalues of its parameters.
   */
  public static Outcome<List<Branch>> solve(OdeSystem system, SideConditions given) {
    OdeContext work = new OdeContext(SMOOTH, system.equations(), given);
    Optional<Outcome<List<Branch>>> eigenfunctions =
        Budget.attempt(
            STEPS, () -> Eigenfunctions.of(system, work).map(found -> solved(found, system, work)));
    if (eigenfunctions.isPresent()) {
      return eigenfunctions.get();
    }
    Outcome<List<Branch>> first = solve(system, given, List.of());
    return first instanceof Outcome.Solved<List<Branch>> solved && system.isLinear()
        ? withOppositeCase(solved, system, given)
        : first;
  }

  /** The branches for generic parameters among which these relations hold. */
  public static Outcome<List<Branch>> solve(
      OdeSystem system, SideConditions given, List<Expr> assumed) {
    return Budget.attempt(STEPS, () -> Optional.of(attempt(system, given, assumed)))
        .orElse(new Outcome.Unsolved<>("the equations are too hard"));
  }

  private static Outcome<List<Branch>> attempt(
      OdeSystem system, SideConditions given, List<Expr> assumed) {
    if (system.equations().size() != system.unknowns().size()) {
      return new Outcome.Unsolved<>("each unknown needs one equation");
    }
    if (PiecewiseSolver.switchesOnUnknown(system)) {
      return new Outcome.Unsolved<>("the equations switch with the value of an unknown");
    }
    OdeContext work = new OdeContext(SMOOTH, system.equations(), given);
    work.need(assumed);
    List<Branch> branches =
        PiecewiseSolver.solve(system, work)
            .orElseGet(() -> given.jumps().isEmpty() ? SMOOTH.solutions(system, work) : List.of());
    return branches.isEmpty()
        ? new Outcome.Unsolved<>(work.obstacle())
        : solved(branches, system, work);
  }

  private static Outcome<List<Branch>> solved(
      List<Branch> found, OdeSystem system, OdeContext work) {
    List<Branch> branches = new ArrayList<>();
    for (Branch family : found) {
      Branch named = FreeConstants.tidy(family, work, system);
      Branch tidy = new Branch(named.equations(), EssentialConditions.of(named.conditions()));
      // Two signs of a root may give one family twice, with a constant negated.
      if (!branches.contains(tidy)
          && work.constants().stream()
              .noneMatch(c -> branches.contains(tidy.substitute(Map.of(c, neg(c)))))) {
        branches.add(tidy);
      }
    }
    return new Outcome.Solved<>(
        branches, Branch.sharedConditions(branches), work.method(), work.steps());
  }

  /** Adds the oscillating case to the one with real roots, if a single discriminant parts them. */
  private static Outcome<List<Branch>> withOppositeCase(
      Outcome.Solved<List<Branch>> first, OdeSystem system, SideConditions given) {
    List<Expr> discriminants =
        Signs.positiveUnder(first.conditions()).stream()
            .filter(gap -> gap.freeOf(system.x()))
            .toList();
    if (discriminants.size() != 1 || system.order() < 2 || PiecewiseSolver.applies(system)) {
      return first;
    }
    Expr gap = discriminants.get(0);
    Expr opposite = Signs.decide(call(Fn.LT, gap, ZERO));
    // A case that no sample of the parameters reaches is most likely empty.
    if (new ZeroTest(List.of(), List.of(opposite)).test(gap) != ZeroTest.Verdict.NON_ZERO
        || !(solve(system, given, List.of(opposite)) instanceof Outcome.Solved<List<Branch>> second)
        || second.value().get(0).equations().equals(first.value().get(0).equations())) {
      return first;
    }
    List<Branch> both = Stream.concat(first.value().stream(), second.value().stream()).toList();
    List<Expr> conditions = new ArrayList<>(Branch.sharedConditions(both));
    conditions.add(Signs.decide(call(Fn.NE, gap, ZERO)));
    List<Step> steps = new ArrayList<>(first.steps());
    steps.add(Step.of("In the other case", opposite));
    second.steps().stream().filter(step -> !first.steps().contains(step)).forEach(steps::add);
    return new Outcome.Solved<>(both, conditions, first.method(), steps);
  }
}
