package org.odekit.symbolic.internal.ode;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;

/** Some equations are of a known class only for x as a function of y. */
final class Exchanged implements FirstOrderMethod {
  @Override
  public String name() {
    return "variables exchanged";
  }

  @Override
  public Optional<Expr> firstIntegral(Slope slope, Derivation work) {
    Slope exchanged = slope.exchanged();
    work.equation(
        "Take " + slope.x().name() + " as a function of " + slope.y().name(),
        slope.x().primed(1),
        exchanged.f());
    return FirstOrder.through(
        slope,
        exchanged,
        Map.of(),
        Stream.concat(FirstOrder.BASIC.stream(), Stream.of(new AlmostLinear(), new Chini()))
            .toList(),
        work);
  }
}
