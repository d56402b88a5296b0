package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** y' = a*y + b*y^n is linear in u = y^(1 - n). */
final class Bernoulli implements FirstOrderMethod {
  @Override
  public String name() {
    return "Bernoulli";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym y = slope.y();
    Map<Expr, Expr> terms = new TreeMap<>(Algebra.byFactorsIn(slope.f(), y));
    if (!terms.containsKey(y)) {
      terms = new TreeMap<>(Algebra.byFactorsIn(Algebra.factor(slope.f()), y));
    }
    Expr a = terms.remove(y);
    Expr power = terms.size() == 1 ? terms.keySet().iterator().next() : ONE;
    if (a == null || !power.base().equals(y) || slope.varies(power.exponent())) {
      return Optional.empty();
    }
    Expr m = sub(ONE, power.exponent());
    Expr b = terms.values().iterator().next();
    work.equation("This is Bernoulli's equation", y.primed(1), add(mul(a, y), mul(b, power)));
    work.need(List.of(Signs.decide(call(Fn.NE, m, ZERO))));
    Sym u = slope.fresh("u");
    return FirstOrderMethods.inUnknown(
        slope, u, pow(y, m), add(mul(m, a, u), mul(m, b)), List.of(new FirstOrderLinear()), work);
  }
}
