package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Signs;

/** y' = a*y + b*y^n is linear in v = y^(1 - n). */
final class Bernoulli implements OdeMethod {
  @Override
  public String name() {
    return "Bernoulli";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym y = ode.y();
    Map<Expr, Expr> terms =
        new TreeMap<>(ode.slope().map(f -> Algebra.byFactorsIn(f, y)).orElse(Map.of()));
    Expr a = terms.remove(y);
    Expr power = terms.size() == 1 ? terms.keySet().iterator().next() : ONE;
    if (a == null
        || !power.base().equals(y)
        || power.exponent().has(ode.x())
        || power.exponent().has(y)) {
      return List.of();
    }
    Expr m = sub(ONE, power.exponent());
    work.step("This is Bernoulli's equation, linear in", pow(y, m));
    work.need(List.of(Signs.decide(call(Fn.NE, m, ZERO))));
    Expr v =
        FirstOrderLinear.general(
            mul(m, a), mul(m, terms.values().iterator().next()), ode.x(), work);
    return Relations.branches(new Branch.Equation(pow(y, m), v), List.of(ZERO), ode, work);
  }
}
