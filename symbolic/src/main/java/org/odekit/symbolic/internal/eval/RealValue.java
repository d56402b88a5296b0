package org.odekit.symbolic.internal.eval;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.RealFunctions;

/** Evaluates in doubles. NaN as soon as any part is not real; a condition is 1 or 0. */
public final class RealValue {
  private RealValue() {}

  public static double of(Expr value, ToDoubleFunction<Sym> symbols) {
    if (value instanceof Num number) {
      return number.value().doubleValue();
    }
    if (value instanceof Sym symbol) {
      return symbols.applyAsDouble(symbol);
    }
    if (value instanceof Constant) {
      return value == PI
          ? Math.PI
          : value == INF ? Double.POSITIVE_INFINITY : value == TRUE ? 1 : 0;
    }
    if (value instanceof Call call) {
      return ofCall(call, symbols);
    }
    double result = of(value.args().get(0), symbols);
    for (int i = 1; i < value.args().size(); i++) {
      double next = of(value.args().get(i), symbols);
      result =
          value instanceof Add
              ? result + next
              : value instanceof Mul ? result * next : Math.pow(result, next);
    }
    return result;
  }

  /** Of an expression with no free symbol; NaN if it has one. */
  public static double of(Expr value) {
    return of(value, symbol -> Double.NaN);
  }

  private static double ofCall(Call call, ToDoubleFunction<Sym> symbols) {
    if (call.is(Fn.ROOTSUM) || call.is(Fn.INTEGRAL)) {
      return ComplexValue.of(call, symbol -> Complex.of(symbols.applyAsDouble(symbol))).real();
    }
    if (call.is(Fn.LOOKUP)) {
      return call.data().value(of(call.arg(), symbols));
    }
    if (call.is(Fn.IF)) {
      double condition = of(call.arg(), symbols);
      return Double.isNaN(condition) ? condition : of(call.arg(condition == 0 ? 2 : 1), symbols);
    }
    double[] args = new double[call.args().size()];
    for (int i = 0; i < args.length; i++) {
      args[i] = of(call.arg(i), symbols);
    }
    return call.fn().isLogical() ? truth(call.fn(), args) : RealFunctions.apply(call.fn(), args);
  }

  static double truth(Fn fn, double... args) {
    if (Arrays.stream(args).anyMatch(Double::isNaN)) {
      return Double.NaN;
    }
    boolean holds =
        switch (fn) {
          case EQ -> args[0] == args[1];
          case NE -> args[0] != args[1];
          case LT -> args[0] < args[1];
          case LE -> args[0] <= args[1];
          case GT -> args[0] > args[1];
          case GE -> args[0] >= args[1];
          case AND -> Arrays.stream(args).allMatch(arg -> arg != 0);
          case OR -> Arrays.stream(args).anyMatch(arg -> arg != 0);
          default -> args[0] == 0;
        };
    return holds ? 1 : 0;
  }
}
