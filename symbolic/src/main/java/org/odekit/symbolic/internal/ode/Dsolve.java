package org.odekit.symbolic.internal.ode;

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
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Closed forms for differential equations. Each is substituted back before it is returned. */
public final class Dsolve {
  private static final long STEPS = 30_000_000;

  private Dsolve() {}

  /**
   * The branches, with constants C1, C2, ... where the conditions leave any. A linear problem has
   * branches for either sign of a discriminant, and for the eigenvalues of its parameters.
   */
  public static Outcome<List<Branch>> solve(OdeSystem system, Conditions given) {
    Optional<Outcome<List<Branch>>> eigenfunctions =
        Budget.attempt(STEPS, () -> Eigenfunctions.of(system, given));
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
      OdeSystem system, Conditions given, List<Expr> assumed) {
    return Budget.attempt(STEPS, () -> Optional.of(attempt(system, given, assumed)))
        .orElse(new Outcome.Unsolved<>("the equations are too hard"));
  }

  private static Outcome<List<Branch>> attempt(
      OdeSystem system, Conditions given, List<Expr> assumed) {
    if (system.equations().size() != system.unknowns().size()) {
      return new Outcome.Unsolved<>("each unknown needs one equation");
    }
    if (Piecewise.switchesOnUnknown(system)) {
      return new Outcome.Unsolved<>("the equations switch with the value of an unknown");
    }
    Derivation work = new Derivation(system.equations(), given);
    work.need(assumed);
    List<Branch> branches =
        Piecewise.solve(system, work).orElseGet(() -> Smooth.solve(system, work));
    return branches.isEmpty()
        ? new Outcome.Unsolved<>(work.obstacle())
        : solved(branches, system, work);
  }

  static Outcome<List<Branch>> solved(List<Branch> found, OdeSystem system, Derivation work) {
    List<Branch> branches = new ArrayList<>();
    for (Branch family : found) {
      Branch tidy = FreeConstants.tidy(family, work, system).strongest();
      // Two signs of a root may give one family twice, with a constant negated.
      if (!branches.contains(tidy)
          && work.constants().stream()
              .noneMatch(c -> branches.contains(tidy.substitute(Map.of(c, neg(c)))))) {
        branches.add(tidy);
      }
    }
    return new Outcome.Solved<>(branches, shared(branches), work.method(), work.steps());
  }

  /** The conditions that every branch has. */
  static List<Expr> shared(List<Branch> branches) {
    return branches.get(0).conditions().stream()
        .filter(c -> branches.stream().allMatch(b -> b.conditions().contains(c)))
        .toList();
  }

  /** Adds the oscillating case to the one with real roots, if a single discriminant parts them. */
  private static Outcome<List<Branch>> withOppositeCase(
      Outcome.Solved<List<Branch>> first, OdeSystem system, Conditions given) {
    List<Expr> discriminants =
        Signs.positiveUnder(first.conditions()).stream()
            .filter(gap -> gap.freeOf(system.x()))
            .toList();
    if (discriminants.size() != 1 || system.order() < 2 || Piecewise.applies(system)) {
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
    List<Expr> conditions = new ArrayList<>(shared(both));
    conditions.add(Signs.decide(call(Fn.NE, gap, ZERO)));
    List<Step> steps = new ArrayList<>(first.steps());
    steps.add(Step.of("In the other case", opposite));
    second.steps().stream().filter(step -> !first.steps().contains(step)).forEach(steps::add);
    return new Outcome.Solved<>(both, conditions, first.method(), steps);
  }
}
