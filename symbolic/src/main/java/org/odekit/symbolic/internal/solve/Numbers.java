package org.odekit.symbolic.internal.solve;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/** The numerical values of expressions without symbols. */
public final class Numbers {
  private Numbers() {}

  /** NaN where the value is not real. */
  public static double approximate(Expr constant) {
    Interval range = Ranges.of(constant);
    return (range.low() + range.high()) / 2;
  }

  public static double at(Expr value, ToDoubleFunction<Sym> values) {
    Interval range =
        Ranges.of(value, s -> new Interval(values.applyAsDouble(s), values.applyAsDouble(s)));
    return (range.low() + range.high()) / 2;
  }

  static Sign sign(Expr constant) {
    Interval range = Ranges.of(constant);
    if (Facts.isReal(constant) && !range.contains(0)) {
      return range.low() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    return Algebra.isZero(constant) ? Sign.ZERO : Sign.UNKNOWN;
  }

  public static boolean vanishes(Expr value) {
    return Algebra.isZero(value);
  }

  public static boolean vanishes(Expr value, List<Expr> conditions) {
    return Algebra.isZero(value) || Simplify.simplify(value).isZero();
  }

  static boolean isRefuted(Expr residual, List<Expr> conditions) {
    return conditions.isEmpty() && Facts.isNonZero(residual);
  }
}
