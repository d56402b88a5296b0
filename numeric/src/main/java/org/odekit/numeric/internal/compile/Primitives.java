package org.odekit.numeric.internal.compile;

import java.util.List;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** The operations that are neither JVM instructions nor functions. NaN passes through them all. */
final class Primitives {
  private Primitives() {}

  static double select(double condition, double then, double otherwise) {
    return condition == 0 ? otherwise : Double.isNaN(condition) ? condition : then;
  }

  static double less(double a, double b) {
    return a < b ? 1 : a >= b ? 0 : Double.NaN;
  }

  static double lessOrEqual(double a, double b) {
    return a <= b ? 1 : a > b ? 0 : Double.NaN;
  }

  static double equal(double a, double b) {
    return lessOrEqual(a, b) * lessOrEqual(b, a);
  }

  static double lookup(Expr table, double x) {
    return ((Call) table).data().value(x);
  }

  /** A formula's value, given those of its symbols in their order. */
  static double formula(Expr formula, double[] values) {
    List<Sym> symbols = List.copyOf(formula.symbols());
    return RealValue.of(formula, symbol -> values[symbols.indexOf(symbol)]);
  }
}
