package org.odekit.symbolic.internal.eval;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallFunctions;
import org.odekit.symbolic.internal.precise.Elementary;

/**
 * Evaluates with a given number of digits, each distinct part once. Throws {@link
 * ArithmeticException} where there is no value or it is out of reach.
 */
final class BigEvaluator {
  private final Map<Sym, Expr> symbols;
  private final int digits;
  private final Map<Expr, Ball> known = new HashMap<>();

  BigEvaluator(Map<Sym, Expr> symbols, int digits) {
    this.symbols = symbols;
    this.digits = digits;
  }

  Ball at(Expr value) {
    Ball result = known.get(value);
    if (result == null) {
      result = compute(value).settled();
      known.put(value, result);
    }
    return result;
  }

  private Ball compute(Expr value) {
    if (value instanceof Num n) {
      return Ball.of(n.value(), digits);
    }
    if (value instanceof Sym symbol) {
      Expr given = symbols.get(symbol);
      if (given == null || !given.symbols().isEmpty()) {
        throw new UndefinedException(symbol + " has no value");
      }
      return at(given);
    }
    if (value instanceof Constant) {
      if (value == INF) {
        throw new UndefinedException("inf is not a number");
      }
      return value == PI ? Elementary.pi(at(ONE)) : at(value == TRUE ? ONE : ZERO);
    }
    if (value instanceof Call call) {
      return ofCall(call);
    }
    if (value instanceof Pow) {
      return Elementary.pow(at(value.base()), at(value.exponent()));
    }
    return value.args().stream()
        .map(this::at)
        .reduce(value instanceof Add ? Ball::plus : Ball::times)
        .orElseThrow();
  }

  private Ball ofCall(Call call) {
    Fn fn = call.fn();
    if (fn == Fn.IF) {
      return at(call.arg(at(call.arg()).signum() != 0 ? 1 : 2));
    }
    List<Ball> args = call.args().stream().map(this::at).toList();
    if (!fn.isLogical()) {
      return BallFunctions.apply(fn, args);
    }
    double truth =
        fn.isRelation()
            ? RealValue.truth(fn, BallFunctions.sign(args.get(0).minus(args.get(1))), 0)
            : RealValue.truth(fn, args.stream().mapToDouble(Ball::signum).toArray());
    return at(truth == 1 ? ONE : ZERO);
  }
}
