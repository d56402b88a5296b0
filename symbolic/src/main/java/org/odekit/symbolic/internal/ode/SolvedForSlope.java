package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Numbers;
import org.odekit.symbolic.internal.solve.RealRoots;
import org.odekit.symbolic.internal.solve.Solver;

/** An equation that is not linear in y' is solved for it, and then for each of the slopes. */
final class SolvedForSlope implements OdeMethod {
  @Override
  public String name() {
    return "solved for the slope";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym rate = ode.y().primed(1);
    if (ode.order() != 1 || Slope.of(ode).isPresent()) {
      return List.of();
    }
    RealRoots slopes = Solver.solve(ode.residual(), rate);
    List<Branch> branches = new ArrayList<>();
    for (Expr root : slopes.complete() ? slopes.values() : List.<Expr>of()) {
      Expr f = smooth(root, ode);
      work.equation("One slope that fits is", rate, f);
      List<Branch> found =
          Scalar.solve(new Ode(sub(rate, f), ode.y(), ode.x()), work, work.given());
      if (found.isEmpty()) {
        return List.of();
      }
      branches.addAll(found);
    }
    return branches.stream().distinct().toList();
  }

  /** The slopes abs(u) and -abs(u) are better followed as u and -u. */
  private static Expr smooth(Expr slope, Ode ode) {
    Expr open = slope.transform(node -> node.is(Fn.ABS) ? node.args().get(0) : node);
    return Numbers.vanishes(ode.residual().substitute(ode.y().primed(1), open)) ? open : slope;
  }
}
