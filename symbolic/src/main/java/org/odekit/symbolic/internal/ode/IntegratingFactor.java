package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.div;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;

/** m + n*y' = 0 has the factor exp(∫(m_y - n_x)/n dx) if that is free of y, and likewise in y. */
final class IntegratingFactor implements FirstOrderMethod {
  @Override
  public String name() {
    return "integrating factor";
  }

  @Override
  public Optional<Expr> firstIntegral(Slope slope, Derivation work) {
    for (Slope form : slope.forms()) {
      for (Slope way : List.of(form, form.exchanged())) {
        Optional<Expr> rate = Independence.of(div(way.curl(), way.n()), way.y());
        if (rate.isPresent()) {
          // A factor may be complex or of either sign, so it needs no conditions.
          Expr factor = work.fork(Conditions.NONE).exponentialOfIntegral(rate.get(), way.x());
          return Exact.withFactor(factor, form, work);
        }
      }
    }
    return Optional.empty();
  }
}
