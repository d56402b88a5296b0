package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;
import static org.odekit.symbolic.internal.expr.Exprs.tan;

import org.odekit.symbolic.internal.number.UndefinedException;

/** The derivative of each function by one of its arguments. */
final class Partials {
  private Partials() {}

  static Expr of(Call call, int index) {
    if (call.fn().isSpecial()) {
      return call.fn().definition().derivative(call, index).orElseGet(() -> unknown(call));
    }
    if (call.is(Fn.MOD)) {
      return index == 0 ? ONE : neg(call(Fn.FLOOR, div(call.arg(), call.arg(1))));
    }
    return elementary(call, call.arg());
  }

  private static Expr elementary(Call call, Expr x) {
    Expr square = pow(x, 2);
    return switch (call.fn()) {
      case EXP -> call;
      case LN -> div(ONE, x);
      case SIN -> cos(x);
      case COS -> neg(sin(x));
      case TAN -> pow(call(Fn.SEC, x), 2);
      case COT -> neg(pow(call(Fn.CSC, x), 2));
      case SEC -> mul(call, tan(x));
      case CSC -> neg(mul(call, call(Fn.COT, x)));
      case SINH -> call(Fn.COSH, x);
      case COSH -> call(Fn.SINH, x);
      case TANH -> pow(call(Fn.SECH, x), 2);
      case COTH -> neg(pow(call(Fn.CSCH, x), 2));
      case SECH -> neg(mul(call, call(Fn.TANH, x)));
      case CSCH -> neg(mul(call, call(Fn.COTH, x)));
      case ASIN -> div(ONE, sqrt(sub(ONE, square)));
      case ACOS -> div(MINUS_ONE, sqrt(sub(ONE, square)));
      case ATAN -> div(ONE, add(ONE, square));
      case ACOT -> div(MINUS_ONE, add(ONE, square));
      case ASEC -> div(ONE, mul(square, sqrt(sub(ONE, pow(x, -2)))));
      case ACSC -> div(MINUS_ONE, mul(square, sqrt(sub(ONE, pow(x, -2)))));
      case ASINH -> div(ONE, sqrt(add(square, ONE)));
      case ACOSH -> acoshSlope(x);
      case ATANH, ACOTH -> div(ONE, sub(ONE, square));
      case ASECH -> neg(div(acoshSlope(div(ONE, x)), square));
      case ACSCH -> div(MINUS_ONE, mul(square, sqrt(add(ONE, pow(x, -2)))));
      case ABS -> sign(x);
      case LOOKUP -> call.data().derivative().at(x);
      default -> unknown(call);
    };
  }

  /** Two roots, since 1/sqrt(x^2 - 1) has the wrong sign below -1. */
  private static Expr acoshSlope(Expr x) {
    return div(ONE, mul(sqrt(sub(x, ONE)), sqrt(add(x, ONE))));
  }

  private static Expr unknown(Call call) {
    throw new UndefinedException("this derivative of " + call.fn().text() + " has no closed form");
  }
}
