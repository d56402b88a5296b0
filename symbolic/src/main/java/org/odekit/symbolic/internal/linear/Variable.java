package org.odekit.symbolic.internal.linear;


import static org.odekit.symbolic.internal.expr.Exprs.neg;

import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * An independent variable, and a value near which the solutions should be real. The value only
 * chooses among equally right forms, such as sqrt(1 - x) and sqrt(x - 1).
 */
record Variable(Sym symbol, double near) {
  private static final String NAMES = "tsvwz";

  /** A typical value there; each parameter takes a fixed one of its sign. */
  double valueOf(Expr value) {
    return RealValue.of(value, s -> s.equals(symbol) ? near : typical(s));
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
  Variable standingFor(Expr function, Expr taken) {
    String stem = String.valueOf(NAMES.charAt((NAMES.indexOf(symbol.name()) + 1) % NAMES.length()));
    return new Variable(
        Sym.fresh(stem, Sym.Domain.POSITIVE, function, taken, symbol), valueOf(function));
  }
}
