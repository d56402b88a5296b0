package org.odekit.symbolic.internal.ode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Finishes an equation whose order has been lowered by one. */
final class FirstIntegral {
  private FirstIntegral() {}

  /**
   * The solutions of the lower equation that solve the original too. A start at a turning point is
   * an equilibrium of the lower equation alone, so the motion is then sought in the whole family.
   */
  static List<Branch> solve(Ode original, Expr lower, Derivation work) {
    Ode reduced = original.with(lower);
    Map<Sym, Expr> same = new HashMap<>();
    IntStream.range(0, reduced.order()).mapToObj(original.y()::primed).forEach(s -> same.put(s, s));
    Conditions own = work.given().inTermsOf(same, original.y(), original.x());
    List<Branch> found = Scalar.solvePart(reduced, work, own);
    List<Branch> kept = kept(found, original);
    return kept.isEmpty() && !found.isEmpty() && !own.residuals().isEmpty()
        ? kept(Scalar.solvePart(reduced, work, Conditions.NONE), original)
        : kept;
  }

  private static List<Branch> kept(List<Branch> found, Ode original) {
    return found.stream()
        .map(branch -> branch.isExplicit() ? everywhere(branch, original) : branch)
        .filter(branch -> SolutionCheck.holds(original.system(), branch))
        .toList();
  }

  /** The range in which y' keeps its sign does not bind a formula that holds beyond it. */
  private static Branch everywhere(Branch branch, Ode original) {
    Branch wide =
        new Branch(
            branch.equations(),
            branch.conditions().stream()
                .filter(c -> c.freeOf(original.x()) && c.freeOf(original.y()))
                .toList());
    return SolutionCheck.holds(original.system(), wide) ? wide : branch;
  }
}
