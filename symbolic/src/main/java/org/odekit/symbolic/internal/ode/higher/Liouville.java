package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;

/** y'' + g(y)*y'^2 + h(x)*y' = 0 has ∫exp(∫g)dy = C1*∫exp(-∫h)dx + C2. */
public final class Liouville implements OdeMethod {
  @Override
  public String name() {
    return "Liouville";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym x = ode.x();
    Sym y = ode.y();
    List<Expr> c =
        ode.highest()
            .filter(f -> ode.order() == 2)
            .flatMap(f -> Algebra.coefficients(neg(f), y.primed(1)))
            .orElse(List.of());
    if (c.size() != 3 || !c.get(0).isZero() || c.get(1).has(y) || c.get(2).has(x)) {
      return List.of();
    }
    OdeContext inY =
        work.fork(
            work.given().initialValue(y).map(SideConditions::from).orElse(SideConditions.NONE));
    Expr potential = inY.integrate(inY.exponentialOfIntegral(c.get(2), y), y);
    work.step("This is Liouville's equation, which is linear in", potential);
    Expr spread = work.integrate(work.exponentialOfIntegral(neg(c.get(1)), x), x);
    Branch.Equation relation =
        new Branch.Equation(potential, add(mul(work.constant(), spread), work.constant()));
    List<Expr> needs = inY.conditions();
    RealRoots roots =
        potential.has(Fn.INTEGRAL)
            ? new RealRoots(List.of(), false)
            : Solver.solve(relation.residual(), y);
    List<Branch> explicit =
        roots.values().stream()
            .map(
                value ->
                    Branch.explicit(y, value)
                        .given(needs.stream().filter(n -> n.freeOf(y)).toList()))
            .toList();
    return roots.complete()
            && !explicit.isEmpty()
            && explicit.stream().allMatch(b -> SolutionCheck.holds(ode.system(), b))
        ? explicit
        : List.of(new Branch(List.of(relation), needs));
  }
}
