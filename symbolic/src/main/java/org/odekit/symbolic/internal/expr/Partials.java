package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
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
    if (call.args().size() == 1 && call.fn() != Fn.LAMBERTW) {
      return call.fn().isSpecial() ? special(call, call.arg()) : elementary(call, call.arg());
    }
    Expr a = call.arg();
    Expr z = call.arg(call.args().size() - 1);
    return switch (call.fn()) {
      case MOD -> index == 0 ? ONE : neg(call(Fn.FLOOR, div(a, z)));
      case LAMBERTW -> index == 0 ? div(call, mul(a, add(ONE, call))) : unknown(call);
      case ELLIPTICF, ELLIPTICE -> elliptic(call, index, a, z);
      case ELLIPTICPI ->
          index != 1
              ? unknown(call)
              : div(
                  pow(oneLessSineSquared(z, call.arg(1)), num(-1, 2)),
                  oneLessSineSquared(a, call.arg(1)));
      default -> index == call.args().size() - 1 ? byLastArgument(call, a, z) : unknown(call);
    };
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
      default -> unknown(call);
    };
  }

  /** Two roots, since 1/sqrt(x^2 - 1) has the wrong sign below -1. */
  private static Expr acoshSlope(Expr x) {
    return div(ONE, mul(sqrt(sub(x, ONE)), sqrt(add(x, ONE))));
  }

  private static Expr special(Call call, Expr x) {
    Expr square = pow(x, 2);
    return switch (call.fn()) {
      case ERF -> div(mul(2, exp(neg(square))), sqrt(PI));
      case ERFC -> div(mul(-2, exp(neg(square))), sqrt(PI));
      case ERFI -> div(mul(2, exp(square)), sqrt(PI));
      case EI -> div(exp(x), x);
      case LI -> div(ONE, ln(x));
      case SI -> div(sin(x), x);
      case CI -> div(cos(x), x);
      case SHI -> div(call(Fn.SINH, x), x);
      case CHI -> div(call(Fn.COSH, x), x);
      case FRESNELS -> sin(mul(HALF, PI, square));
      case FRESNELC -> cos(mul(HALF, PI, square));
      case AIRYAI -> call(Fn.AIRYAIPRIME, x);
      case AIRYBI -> call(Fn.AIRYBIPRIME, x);
      case AIRYAIPRIME -> mul(x, call(Fn.AIRYAI, x));
      case AIRYBIPRIME -> mul(x, call(Fn.AIRYBI, x));
      default -> unknown(call);
    };
  }

  private static Expr byLastArgument(Call call, Expr a, Expr z) {
    Fn fn = call.fn();
    Expr below = sub(a, ONE);
    Expr above = add(a, ONE);
    Expr b = call.arg(1);
    return switch (fn) {
      case GAMMA -> neg(mul(pow(z, below), exp(neg(z))));
      case POLYLOG -> div(call(fn, below, z), z);
      case BESSELJ, BESSELY ->
          a.isZero() ? neg(call(fn, ONE, z)) : div(sub(call(fn, below, z), call(fn, above, z)), 2);
      case BESSELI, BESSELK ->
          mul(
              fn == Fn.BESSELI ? 1 : -1,
              a.isZero() ? call(fn, ONE, z) : div(add(call(fn, below, z), call(fn, above, z)), 2));
      case HYP1F1 -> mul(div(a, b), call(fn, above, add(b, ONE), z));
      case HYPERU -> mul(neg(a), call(fn, above, add(b, ONE), z));
      case HYP2F1 ->
          mul(div(mul(a, b), call.arg(2)), call(fn, above, add(b, ONE), add(call.arg(2), ONE), z));
      default -> unknown(call);
    };
  }

  private static Expr elliptic(Call call, int index, Expr phi, Expr m) {
    Expr delta = sqrt(oneLessSineSquared(m, phi));
    if (index == 0) {
      return call.fn() == Fn.ELLIPTICE ? delta : div(ONE, delta);
    }
    Expr first = call(Fn.ELLIPTICF, phi, m);
    Expr second = call(Fn.ELLIPTICE, phi, m);
    if (call.fn() == Fn.ELLIPTICE) {
      return div(sub(second, first), mul(2, m));
    }
    Expr complement = sub(ONE, m);
    Expr ends = div(mul(m, sin(phi), cos(phi)), delta);
    return div(sub(sub(second, mul(complement, first)), ends), mul(TWO, m, complement));
  }

  private static Expr oneLessSineSquared(Expr factor, Expr phi) {
    return sub(ONE, mul(factor, pow(sin(phi), 2)));
  }

  private static Expr unknown(Call call) {
    throw new UndefinedException("this derivative of " + call.fn().text() + " has no closed form");
  }
}
