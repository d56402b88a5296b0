package org.odekit.symbolic.internal.ode.first;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/** A method for y' = a + b*y + c*y^2 with a term a; without one the equation is Bernoulli's. */
interface CompleteRiccatiMethod extends FirstOrderMethod {
  /** Given the coefficients a, b and c. */
  Optional<Expr> firstIntegral(List<Expr> coefficients, SlopeField slope, OdeContext work);

  @Override
  default String name() {
    return "Riccati";
  }

  @Override
  default Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    List<Expr> f = slope.coefficients();
    return f.size() == 3 && !f.get(0).isZero() ? firstIntegral(f, slope, work) : Optional.empty();
  }
}
