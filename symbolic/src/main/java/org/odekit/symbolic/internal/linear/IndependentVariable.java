package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.Optional;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * An independent variable, and a value near which the solutions should be real. The value only
 * chooses among equally right forms, such as sqrt(1 - x) and sqrt(x - 1).
 *
 * @param start where conditions are given; NaN if nowhere
 */
record IndependentVariable(Sym symbol, double near, double start) {
  /** Clear of the usual singular points 0, 1/2 and 1. */
  private static final double DEFAULT_POINT = 0.3125;

  /** A start is moved by this fraction, so that it is on one side of any singular point. */
  private static final double JUST_BEYOND = 1e-6;

  private static final String NAMES = "tsvwz";

  static IndependentVariable of(Sym symbol, Optional<Expr> start) {
    double at =
        start.map(value -> RealValue.of(value, IndependentVariable::typical)).orElse(Double.NaN);
    double beyond = at + JUST_BEYOND * (at == 0 ? 1 : Math.abs(at));
    return new IndependentVariable(symbol, Double.isFinite(at) ? beyond : DEFAULT_POINT, at);
  }

  /** A typical value there; each parameter takes a fixed one of its sign. */
  double valueOf(Expr value) {
    return valueAt(value, near);
  }

  private double valueAt(Expr value, double point) {
    return RealValue.of(value, s -> s.equals(symbol) ? point : typical(s));
  }

  private static double typical(Sym parameter) {
    double size = 1 + Math.floorMod(parameter.name().hashCode(), 97) / 131.0;
    return parameter.domain() == Sym.Domain.NEGATIVE ? -size : size;
  }

  /** The value or its negative, whichever is positive there. */
  Expr oriented(Expr value) {
    return valueOf(value) < 0 ? neg(value) : value;
  }

  /** A new variable for this function of the old one, which is positive there. */
  IndependentVariable standingFor(Expr function, Expr taken) {
    String stem = String.valueOf(NAMES.charAt((NAMES.indexOf(symbol.name()) + 1) % NAMES.length()));
    return new IndependentVariable(
        Sym.fresh(stem, Sym.Domain.POSITIVE, function, taken, symbol),
        valueOf(function),
        valueAt(function, start));
  }
}
