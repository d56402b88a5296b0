package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.ode.first.slope.VariableIndependence;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/**
 * Equations that are linear in some function u of y alone. For those, f*f_xy - f_x*f_y is a product
 * of a function of x and of 1/u'(y), or of u/u' once u is shifted, which gives the candidates.
 */
final class AlmostLinear implements FirstOrderMethod {
  @Override
  public String name() {
    return "almost linear";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Expr coupling = slope.coupling();
    if (Numbers.vanishes(coupling)) {
      return Optional.empty();
    }
    Optional<Expr> growth = VariableIndependence.of(div(Derivative.of(coupling, y), coupling), x);
    if (growth.isEmpty()) {
      return Optional.empty();
    }
    // With u' = 1/w, the coefficient of u in the new equation is w*(f/w)_y.
    Expr f = slope.f();
    return VariableIndependence.of(sub(Derivative.of(f, y), mul(f, growth.get())), y)
        .flatMap(
            a -> {
              OdeContext alongY = work.fork(SideConditions.NONE);
              Expr w = alongY.exponentialOfIntegral(growth.get(), y);
              Expr meaning = alongY.integrate(div(ONE, w), y);
              work.need(alongY.conditions());
              Sym u = slope.fresh("u");
              return VariableIndependence.of(sub(div(f, w), mul(a, meaning)), y)
                  .flatMap(
                      b ->
                          FirstOrderMethods.inUnknown(
                              slope,
                              u,
                              meaning,
                              add(mul(a, u), b),
                              List.of(new FirstOrderLinear()),
                              work));
            });
  }
}
