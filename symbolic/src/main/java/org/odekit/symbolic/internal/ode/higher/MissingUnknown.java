package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.add;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;

/** An equation without y itself is one of lower order for y'. */
public final class MissingUnknown implements OdeMethod {
  @Override
  public String name() {
    return "reduction of order";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym y = ode.y();
    if (ode.order() < 2 || ode.residual().has(y)) {
      return List.of();
    }
    Sym v =
        Sym.fresh("v", Sym.Domain.REAL, ode.residual(), ode.x(), y, add(work.given().residuals()));
    Map<Sym, Expr> lower = new HashMap<>();
    Map<Sym, Expr> meanings = new HashMap<>();
    for (int k = 0; k < ode.order(); k++) {
      lower.put(y.primed(k + 1), v.primed(k));
      if (k < ode.order() - 1) {
        meanings.put(v.primed(k), y.primed(k + 1));
      }
    }
    work.equation("The unknown itself is absent, so solve first for", v, y.primed(1));
    Ode reduced = new Ode(ode.residual().substitute(lower), v, ode.x());
    List<Branch> slopes =
        work.solutionsOfPart(reduced.system(), work.given().inTermsOf(meanings, ode.system()));
    if (!slopes.stream().allMatch(Branch::isExplicit)) {
      return List.of();
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch slope : slopes) {
      OdeContext part = work.fork(work.given());
      Expr value = add(part.integrate(slope.equations().get(0).right(), ode.x()), part.constant());
      branches.add(
          Branch.explicit(y, value)
              .given(slope.substitute(slope.formulas()).conditions())
              .given(part.conditions()));
      work.adoptPart(part);
    }
    return branches;
  }
}
