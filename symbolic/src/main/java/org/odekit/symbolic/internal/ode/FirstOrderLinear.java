package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** y' = a*y + b has the solution h*(C + ∫b/h), where h = exp(∫a). */
final class FirstOrderLinear implements OdeMethod {
  @Override
  public String name() {
    return "linear";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    return ode
        .slope()
        .flatMap(f -> Algebra.coefficients(f, ode.y()))
        .filter(c -> c.size() <= 2)
        .stream()
        .map(
            c ->
                Branch.explicit(
                    ode.y(), general(c.size() == 2 ? c.get(1) : ZERO, c.get(0), ode.x(), work)))
        .toList();
  }

  static Expr general(Expr a, Expr b, Sym x, Derivation work) {
    Expr h = work.exponentialOfIntegral(a, x);
    work.step("The equation is linear, with the integrating factor", div(ONE, h));
    Expr integral = work.integrate(div(b, h), x);
    work.step("The integral of the forcing times that factor is", integral);
    return add(mul(work.constant(), h), Simplify.simplify(mul(h, integral)));
  }
}
