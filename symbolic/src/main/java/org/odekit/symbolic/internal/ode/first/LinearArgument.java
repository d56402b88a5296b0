package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.ode.first.slope.VariableIndependence;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** y' = g(a*x + b*y) separates in u = a*x + b*y, as u' = a + b*g(u). */
final class LinearArgument implements FirstOrderMethod {
  @Override
  public String name() {
    return "linear argument";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Sym u = slope.fresh("u");
    Expr f = slope.f();
    return VariableIndependence.of(div(Derivative.of(f, x), Derivative.of(f, y)), x, y)
        .flatMap(
            k -> {
              Expr a = Algebra.numerator(k);
              Expr b = Algebra.denominator(k);
              Expr meaning = add(mul(a, x), mul(b, y));
              work.step("The slope depends only on", meaning);
              work.need(Signs.nonZeroDivisors(k));
              Expr rate = add(a, mul(b, f.substitute(Map.of(x, ZERO, y, div(u, b)))));
              return FirstOrderMethods.separated(slope, u, meaning, rate, work);
            });
  }
}
