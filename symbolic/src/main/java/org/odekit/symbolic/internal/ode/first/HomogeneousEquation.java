package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** y' = g(y/x) separates in u = y/x, as x*u' = g(u) - u. */
final class HomogeneousEquation implements FirstOrderMethod {
  @Override
  public String name() {
    return "homogeneous";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Expr f = slope.f();
    Expr change =
        add(
            mul(slope.x(), Derivative.of(f, slope.x())),
            mul(slope.y(), Derivative.of(f, slope.y())));
    if (!Numbers.vanishes(change)) {
      return Optional.empty();
    }
    work.step("The slope depends only on", div(slope.y(), slope.x()));
    return Isobaric.ofWeight(ONE, slope, work);
  }
}
