package org.odekit.symbolic.internal.ode.first;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/** Some equations are of a known class only for x as a function of y. */
final class ExchangedVariables implements FirstOrderMethod {
  @Override
  public String name() {
    return "variables exchanged";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    SlopeField exchanged = slope.exchanged();
    work.equation(
        "Take " + slope.x().name() + " as a function of " + slope.y().name(),
        slope.x().primed(1),
        exchanged.f());
    return FirstOrderMethods.through(
        slope,
        exchanged,
        Map.of(),
        Stream.concat(FirstOrderMethods.BASIC.stream(), Stream.of(new AlmostLinear(), new Chini()))
            .toList(),
        work);
  }
}
