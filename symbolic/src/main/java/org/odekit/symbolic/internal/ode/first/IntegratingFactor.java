package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.div;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.ode.first.slope.VariableIndependence;

/** m + n*y' = 0 has the factor exp(∫(m_y - n_x)/n dx) if that is free of y, and likewise in y. */
final class IntegratingFactor implements FirstOrderMethod {
  @Override
  public String name() {
    return "integrating factor";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    for (SlopeField form : slope.forms()) {
      for (SlopeField way : List.of(form, form.exchanged())) {
        Optional<Expr> rate = VariableIndependence.of(div(way.curl(), way.n()), way.y());
        if (rate.isPresent()) {
          // A factor may be complex or of either sign, so it needs no conditions.
          Expr factor = work.fork(SideConditions.NONE).exponentialOfIntegral(rate.get(), way.x());
          return ExactEquation.withFactor(factor, form, work);
        }
      }
    }
    return Optional.empty();
  }
}
