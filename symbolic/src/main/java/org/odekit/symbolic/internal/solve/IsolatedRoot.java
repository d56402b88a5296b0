package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.math.BigDecimal;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/**
 * A real root that is known to be the only one near its decimal.
 *
 * @param exact its value, if that is a simple number
 */
public record IsolatedRoot(BigDecimal decimal, Optional<Expr> exact) {
  /** The relative error of a decimal, with a margin. */
  private static final double ERROR = 1e-11;

  public static IsolatedRoot exactly(Expr value) {
    return new IsolatedRoot(BigDecimal.valueOf(Numbers.approximate(value)), Optional.of(value));
  }

  /** The exact value, or else the decimal. */
  public Expr value() {
    return exact.orElseGet(() -> num(Rational.of(decimal)));
  }

  /** A narrow interval that holds it. */
  public Interval enclosure() {
    return Interval.of(Rational.of(decimal)).multiply(new Interval(1 - ERROR, 1 + ERROR));
  }
}
