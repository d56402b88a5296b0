package org.odekit.model.internal.numerical;

import java.util.Arrays;
import java.util.Optional;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.Trajectory;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * A solution out to the finite place that stood for infinity. It has met the conditions within half
 * of the way there, so a reading is believed if it is the same at two places past that.
 */
record FarField(Trajectory outwards) {
  /** As a part of the quantity's largest size; collocation's errors stay below this. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double NEARER = 0.5;
  private static final double FARTHER = 0.65;

  private double place(double part) {
    return outwards.from() + part * (outwards.to() - outwards.from());
  }

  Optional<Reading> limit(Expr formula, Values constants) {
    Curve curve = outwards.curve(formula, constants::get);
    double size =
        Arrays.stream(outwards.mesh())
            .map(x -> Math.abs(curve.value(x)))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double value = curve.value(place(FARTHER));
    return Math.abs(value - curve.value(place(NEARER))) <= NEGLIGIBLE * size
        ? Optional.of(Reading.of(Math.abs(value) <= NEGLIGIBLE * size ? 0 : value))
        : Optional.empty();
  }

  Optional<Reading> integral(Expr formula, Values constants, double since) {
    if (since < outwards.from() || since > place(NEARER)) {
      return Optional.empty();
    }
    Curve curve = outwards.curve(formula, constants::get);
    double head = curve.integral(since, place(NEARER));
    double tail = curve.integral(place(NEARER), place(FARTHER));
    return Math.abs(tail) <= NEGLIGIBLE * Math.abs(head)
        ? Optional.of(Reading.of(head + tail))
        : Optional.empty();
  }
}
