package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.first.implicit.ExplicitBranches;
import org.odekit.symbolic.internal.ode.first.slope.RootSplitting;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** An equation that is not linear in y' is solved for it, and then for each of the slopes. */
final class SolvedForSlope implements OdeMethod {
  @Override
  public String name() {
    return "solved for the slope";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym rate = ode.y().primed(1);
    if (ode.order() != 1 || SlopeField.of(ode).isPresent()) {
      return List.of();
    }
    RealRoots slopes = Solver.solve(ode.residual(), rate);
    List<Branch> branches = new ArrayList<>();
    Set<Expr> covered = new HashSet<>();
    for (Expr root : slopes.complete() ? slopes.values() : List.<Expr>of()) {
      Expr f = smooth(root, ode);
      if (!covered.add(f)) {
        continue;
      }
      work.equation("One slope that fits is", rate, f);
      List<Branch> found =
          work.familiesOfPart(new Ode(sub(rate, f), ode.y(), ode.x()), work.given());
      if (found.isEmpty()) {
        return List.of();
      }
      for (Branch branch : found) {
        // A curve that turns back, as sin(x + C) does, solves the equation but neither slope alone.
        List<Branch> whole =
            branch.isExplicit() || !work.given().residuals().isEmpty()
                ? List.of()
                : new ExplicitBranches(ode, Map.of(), work).of(branch.equations().get(0));
        branches.addAll(whole.isEmpty() ? List.of(branch) : whole);
        if (!whole.isEmpty() && ode.residual().freeOf(ode.x())) {
          covered.add(neg(f));
        }
      }
    }
    return branches.stream().distinct().toList();
  }

  /** Where both signs of a root occur, abs(u) is better followed as u, and sqrt(u^3) as u^(3/2). */
  private static Expr smooth(Expr slope, Ode ode) {
    Expr open =
        slope.transform(
            node ->
                node.is(Fn.ABS)
                    ? node.args().get(0)
                    : node instanceof Pow && node.base() instanceof Pow
                        ? RootSplitting.formalPower(node.base(), node.exponent())
                        : node);
    return Numbers.vanishes(ode.residual().substitute(ode.y().primed(1), open)) ? open : slope;
  }
}
