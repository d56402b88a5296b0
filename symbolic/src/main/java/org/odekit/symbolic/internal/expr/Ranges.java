package org.odekit.symbolic.internal.expr;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.odekit.symbolic.internal.number.Interval;

/** Encloses the real values of an expression by interval arithmetic. */
public final class Ranges {

  private Ranges() {}

  /** Over all the values that the symbols' domains allow. */
  public static Interval of(Expr value) {
    return of(value, Ranges::ofDomain);
  }

  /** Over the given ranges of the symbols, wherever every part is real. */
  public static Interval of(Expr value, Function<Sym, Interval> ranges) {
    if (value instanceof Num number) {
      return Interval.of(number.value());
    }
    if (value instanceof Sym symbol) {
      return ranges.apply(symbol);
    }
    if (value instanceof Constant) {
      return value == Exprs.PI ? Interval.rounded(Math.PI, Math.PI) : Interval.ALL;
    }
    if (value instanceof Call call) {
      return ofCall(call, ranges);
    }
    Interval result = of(value.args().get(0), ranges);
    if (value.exponent() instanceof Num n && value instanceof Pow && n.value().isInt()) {
      return result.pow(n.value().intValueExact());
    }
    for (Expr part : value.args().subList(1, value.args().size())) {
      Interval next = of(part, ranges);
      result =
          value instanceof Add
              ? result.add(next)
              : value instanceof Mul ? result.multiply(next) : result.pow(next);
    }
    return result;
  }

  public static Interval ofDomain(Sym symbol) {
    return switch (symbol.domain()) {
      case POSITIVE, NON_NEGATIVE -> Interval.NON_NEGATIVE;
      case NEGATIVE -> Interval.NON_NEGATIVE.negate();
      case REAL, COMPLEX -> Interval.ALL;
    };
  }

  private static Interval ofCall(Call call, Function<Sym, Interval> ranges) {
    if (call.fn() == Fn.IF) {
      return of(call.arg(1), ranges).hull(of(call.arg(2), ranges));
    }
    if (call.fn().isSpecial()) {
      return call.fn()
          .definition()
          .range(call.fn(), call.args().stream().map(arg -> of(arg, ranges)).toList());
    }
    Interval x = of(call.arg(), ranges);
    return switch (call.fn()) {
      case EXP -> x.exp();
      case LN -> x.ln();
      case SIN -> x.sin();
      case COS -> x.cos();
      case TAN -> x.sin().multiply(x.cos().pow(-1));
      case COT -> x.cos().multiply(x.sin().pow(-1));
      case SEC -> x.cos().pow(-1);
      case CSC -> x.sin().pow(-1);
      case SINH -> x.increasing(Math::sinh);
      case COSH -> x.abs().increasing(Math::cosh).clamp(1, Double.POSITIVE_INFINITY);
      case SECH -> x.abs().increasing(Math::cosh).pow(-1).clamp(0, 1);
      case TANH -> x.increasing(Math::tanh).clamp(-1, 1);
      case ASIN -> x.clamp(-1, 1).increasing(Math::asin);
      case ACOS -> x.clamp(-1, 1).negate().increasing(v -> Math.acos(-v));
      case ATAN -> x.increasing(Math::atan);
      case ABS -> x.abs();
      case SIGN -> new Interval(Math.signum(x.low()), Math.signum(x.high()));
      case STEP -> new Interval(x.low() >= 0 ? 1 : 0, x.high() >= 0 ? 1 : 0);
      case FLOOR -> new Interval(Math.floor(x.low()), Math.floor(x.high()));
      case MOD -> of(call.arg(1), ranges).hull(new Interval(0, 0));
      case MIN, MAX -> extreme(call, x, ranges);
      case LOOKUP -> call.data().range(x);
      case COTH -> x.increasing(Math::tanh).clamp(-1, 1).pow(-1);
      case CSCH -> x.increasing(Math::sinh).pow(-1);
      case ASINH -> x.increasing(Ranges::asinh);
      case ACOSH ->
          x.clamp(1, Double.POSITIVE_INFINITY)
              .add(x.pow(2).add(new Interval(-1, -1)).pow(new Interval(0.5, 0.5)))
              .ln();
      case ATANH -> x.clamp(-1, 1).increasing(v -> (Math.log1p(v) - Math.log1p(-v)) / 2);
      default -> Interval.ALL;
    };
  }

  private static Interval extreme(Call call, Interval first, Function<Sym, Interval> ranges) {
    DoubleBinaryOperator pick = call.fn() == Fn.MIN ? Math::min : Math::max;
    Interval result = first;
    for (Expr arg : call.args().subList(1, call.args().size())) {
      Interval next = of(arg, ranges);
      result =
          new Interval(
              pick.applyAsDouble(result.low(), next.low()),
              pick.applyAsDouble(result.high(), next.high()));
    }
    return result;
  }

  private static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(
        size < 1
            ? Math.log1p(size + x * x / (1 + Math.hypot(1, x)))
            : Math.log(size) + Math.log(1 + Math.hypot(1, 1 / x)),
        x);
  }
}
