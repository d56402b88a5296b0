package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** M + N*y' = 0 with a potential, perhaps after a factor in x alone or in y alone. */
final class Exact implements OdeMethod {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym x = ode.x();
    Sym y = ode.y();
    if (ode.slope().isEmpty()) {
      return List.of();
    }
    Derivation free = work.fork(Conditions.NONE);
    for (Expr form : List.of(ode.residual(), Algebra.numerator(ode.residual()))) {
      List<Expr> c = Algebra.coefficients(form, y.primed(1)).orElseThrow();
      Expr curl = sub(Derivative.of(c.get(0), y), Derivative.of(c.get(1), x));
      Expr byX = Simplify.simplify(Algebra.cancel(div(curl, c.get(1))));
      Expr byY = Simplify.simplify(Algebra.cancel(div(neg(curl), c.get(0))));
      if (byX.freeOf(y) || byY.freeOf(x)) {
        Expr factor =
            byX.freeOf(y) ? free.exponentialOfIntegral(byX, x) : free.exponentialOfIntegral(byY, y);
        work.step("The equation is exact with the factor", factor);
        Expr part = free.integrate(mul(factor, c.get(0)), x);
        Expr rest =
            Simplify.simplify(Algebra.cancel(sub(mul(factor, c.get(1)), Derivative.of(part, y))));
        if (rest.freeOf(x) && !part.has(Fn.INTEGRAL)) {
          Expr potential = add(part, free.integrate(rest, y));
          work.need(free.conditions());
          return Relations.ofFirstIntegral(
              potential, factor.has(y) ? List.of(ZERO) : List.of(), ode, work);
        }
      }
    }
    return List.of();
  }
}
