package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SideConditions;

/** If every multiple of a solution is one too, u = y'/y satisfies an equation of lower order. */
public final class ScaleInvariant implements OdeMethod {
  @Override
  public String name() {
    return "homogeneous in the unknown";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym y = ode.y();
    if (ode.order() < 2 || ode.highest().isEmpty() || ode.linear().isPresent()) {
      return List.of();
    }
    Sym u =
        Sym.fresh("u", Sym.Domain.REAL, ode.residual(), ode.x(), y, add(work.given().residuals()));
    Map<Sym, Expr> jet = new HashMap<>();
    Expr ratio = u;
    for (int k = 1; k <= ode.order(); k++) {
      jet.put(y.primed(k), mul(ratio, y));
      ratio = add(new Ode(ratio, u, ode.x()).total(ratio), mul(u, ratio));
    }
    Expr reduced =
        Algebra.cancel(div(sub(y.primed(ode.order()), ode.highest().get()).substitute(jet), y));
    if (reduced.has(y)) {
      return List.of();
    }
    Expr meaning = div(y.primed(1), y);
    work.equation("Multiples of solutions are solutions, so solve first for", u, meaning);
    SideConditions own =
        work.given().inTermsOf(ode.order() == 2 ? Map.of(u, meaning) : Map.of(), ode.system());
    List<Branch> rates = work.solutionsOfPart(new Ode(reduced, u, ode.x()).system(), own);
    List<Branch> branches = new ArrayList<>();
    for (Branch rate : rates.stream().allMatch(Branch::isExplicit) ? rates : List.<Branch>of()) {
      OdeContext part = work.fork(work.given());
      Expr value =
          mul(
              part.exponentialOfIntegral(rate.equations().get(0).right(), ode.x()),
              part.constant());
      branches.add(
          Branch.explicit(y, value)
              .given(rate.substitute(rate.formulas()).conditions())
              .given(part.conditions()));
      work.adoptPart(part);
    }
    return branches;
  }
}
