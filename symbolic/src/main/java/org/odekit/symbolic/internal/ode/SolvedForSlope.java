package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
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
    for (Expr f : slopes.complete() ? slopes.values() : List.<Expr>of()) {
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
}
