package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * An equation without x is one of lower order for p = y' as a function of y, since d/dx = p*d/dy.
 */
final class MissingVariable implements OdeMethod {
  @Override
  public String name() {
    return "autonomous";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym y = ode.y();
    if (ode.order() < 2
        || ode.residual().has(ode.x())
        || ode.residual().freeOf(y)
        || ode.linear().isPresent()) {
      return List.of();
    }
    Sym p = Sym.fresh("p", Sym.Domain.REAL, ode.residual(), ode.x(), add(work.given().residuals()));
    Map<Sym, Expr> inP = new HashMap<>();
    Map<Sym, Expr> atRest = new HashMap<>();
    Expr derivative = p;
    for (int k = 1; k <= ode.order(); k++) {
      inP.put(y.primed(k), derivative);
      atRest.put(y.primed(k), ZERO);
      derivative = mul(p, new Ode(derivative, p, y).total(derivative));
    }
    work.equation("The variable is absent, so find as a function of " + y.name(), p, y.primed(1));
    Ode reduced = new Ode(Algebra.expand(ode.residual().substitute(inP)), p, y);
    List<Branch> slopes = Smooth.solve(reduced.system(), work, startOf(p, ode, work.given()));
    if (slopes.isEmpty() || !slopes.stream().allMatch(Branch::isExplicit)) {
      return List.of();
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch slope : slopes) {
      List<Branch> found =
          FirstIntegral.solve(ode, sub(y.primed(1), slope.equations().get(0).right()), work);
      List<Expr> needs =
          slope.conditions().stream().filter(c -> c.freeOf(y) && c.freeOf(p)).toList();
      found.forEach(branch -> branches.add(branch.given(needs)));
    }
    Budget.attempt(Long.MAX_VALUE, () -> Optional.of(ode.residual().substitute(atRest)))
        .filter(force -> force.has(y))
        .ifPresent(
            force ->
                Algebraic.roots(ode.with(force)).stream()
                    .filter(Branch::isExplicit)
                    .forEach(branches::add));
    return branches;
  }

  private static Conditions startOf(Sym p, Ode ode, Conditions given) {
    Optional<Expr> speed = given.initialValue(ode.y().primed(1));
    return given
        .initialValue(ode.y())
        .filter(y0 -> ode.order() == 2)
        .flatMap(y0 -> speed.map(v0 -> Conditions.initial(y0, Map.of(p, v0))))
        .orElse(Conditions.NONE);
  }
}
