package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.Solver;

/**
 * The derivative of y = g(x, y') is an equation of the first order for p = y'. For the equation of
 * Lagrange and d'Alembert, y = x*a(p) + b(p), it is linear in x. An answer is given where p can be
 * eliminated again.
 */
final class Lagrange implements OdeMethod {
  @Override
  public String name() {
    return "Lagrange";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym x = ode.x();
    Sym y = ode.y();
    if (ode.order() != 1 || SlopeField.of(ode).isPresent()) {
      return List.of();
    }
    Sym p = Sym.fresh("p", Sym.Domain.REAL, ode.residual(), x);
    List<Expr> c =
        Algebra.coefficients(ode.residual().substitute(y.primed(1), p), y).orElse(List.of());
    if (c.size() != 2) {
      return List.of();
    }
    Expr g = Algebra.cancel(neg(div(c.get(0), c.get(1))));
    Expr turning = Derivative.of(g, p);
    Ode derived = new SlopeField(sub(Derivative.of(g, x), p), turning, p, x).cleared().ode();
    work.equation("With " + p.name() + " for the slope, the equation is", y, g);
    work.equation("Its derivative is", derived.residual(), ZERO);
    List<Branch> slopes = work.families(derived, SideConditions.NONE);
    if (slopes.isEmpty() || !slopes.stream().allMatch(Branch::isExplicit)) {
      return List.of();
    }
    // Where g does not change with p, the cancelled factor may hold an envelope.
    return Stream.concat(
            slopes.stream().map(branch -> branch.equations().get(0).right()),
            Solver.solve(turning, p).values().stream())
        .map(slope -> Branch.explicit(y, Simplify.simplify(g.substitute(p, slope))))
        .filter(branch -> SolutionCheck.holds(ode.system(), branch.given(work.conditions())))
        .distinct()
        .toList();
  }
}
