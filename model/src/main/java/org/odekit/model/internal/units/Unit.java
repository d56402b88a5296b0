package org.odekit.model.internal.units;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.Rational;

/**
 * A unit as written, with its exact size: SI = number*scale + offset.
 *
 * @param offset not zero only for a lone {@code degC} or {@code degF}
 */
public record Unit(String text, Expr scale, Rational offset, Dimension dimension) {
  public static final Unit NONE = new Unit("", ONE, Rational.ZERO, Dimension.NONE);

  /** Whether this is a temperature scale with a zero of its own. */
  public boolean hasOffset() {
    return !offset.isZero();
  }

  public Expr toSi(Rational number) {
    return add(mul(number, scale), num(offset));
  }

  /** The unit of a difference between two values in this unit. */
  public Unit difference() {
    return hasOffset()
        ? new Unit("delta_" + text.replace("°", "deg"), scale, Rational.ZERO, dimension)
        : this;
  }

  public ShownUnit shown() {
    return new ShownUnit(text, RealValue.of(scale), offset.doubleValue());
  }
}
