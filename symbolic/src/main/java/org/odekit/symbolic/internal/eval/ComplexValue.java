package org.odekit.symbolic.internal.eval;

import java.util.function.Function;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/** Evaluates in complex doubles, on the principal branches. An indefinite integral is NaN. */
public final class ComplexValue {
  private ComplexValue() {}

  public static Complex of(Expr value, Function<Sym, Complex> symbols) {
    return new Estimator(symbol -> new Estimate(symbols.apply(symbol), 0)).at(value).value();
  }

  /** Of an expression with no free symbol; NaN if it has one. */
  public static Complex of(Expr value) {
    return of(value, symbol -> Complex.NAN);
  }
}
