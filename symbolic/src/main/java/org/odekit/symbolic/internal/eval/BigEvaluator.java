package org.odekit.symbolic.internal.eval;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.isCondition;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Evaluates to a given number of digits, with seeded noise in the last digit of every inexact
 * result. Throws {@link ArithmeticException} where there is no value or it is out of reach.
 */
final class BigEvaluator {
  private static final int GUARD_DIGITS = 12;
  private static final long MAGNITUDE_OF_ZERO = Long.MIN_VALUE / 4;

  private final Map<Sym, Expr> symbols;
  private final int digits;
  private final int precision;
  private final SplittableRandom noise;
  private final BigFunctions functions;
  private final Map<Expr, Apcomplex> known = new HashMap<>();

  BigEvaluator(Map<Sym, Expr> symbols, int digits, long seed) {
    this.symbols = symbols;
    this.digits = digits;
    this.precision = digits + GUARD_DIGITS;
    this.noise = new SplittableRandom(seed);
    this.functions = new BigFunctions(precision);
  }

  /** About the decimal exponent; very negative for zero. */
  static long magnitude(Apcomplex z) {
    return z.real().signum() == 0 && z.imag().signum() == 0 ? MAGNITUDE_OF_ZERO : z.scale();
  }

  static double toDouble(Apfloat x) {
    return x.signum() == 0 ? 0 : Double.parseDouble(x.precision(25).toString());
  }

  Apcomplex difference(Apcomplex left, Apcomplex right) {
    return functions.widened(left).subtract(functions.widened(right));
  }

  Apcomplex at(Expr value) {
    Apcomplex result = known.get(value);
    if (result == null) {
      Budget.spend(digits);
      result = functions.widened(compute(value));
      if (!isExact(value)) {
        Apfloat change = new Apfloat(noise.nextInt(-999_999, 1_000_000), precision);
        Apcomplex error = result.multiply(ApfloatMath.scale(change, -digits - 6L));
        result = functions.widened(result.add(error));
      }
      known.put(value, result);
    }
    return result;
  }

  /** Orders, exponents and steps must stay the whole or half numbers that they are. */
  private static boolean isExact(Expr value) {
    if (value instanceof Num n) {
      return n.value().multiply(Rational.TWO).isInt();
    }
    return value instanceof Sym
        || isCondition(value)
        || (value instanceof Call call && call.fn().isPiecewise());
  }

  private Apcomplex compute(Expr value) {
    if (value instanceof Num n) {
      return new Apfloat(n.value().numerator(), precision)
          .divide(new Apfloat(n.value().denominator(), precision));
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
      return value == PI ? ApfloatMath.pi(precision) : BigFunctions.truth(value == TRUE);
    }
    if (value instanceof Call call) {
      return call.is(Fn.IF)
          ? at(call.arg(at(call.arg()).real().signum() != 0 ? 1 : 2))
          : functions.apply(call.fn(), call.args().stream().map(this::argument).toList());
    }
    if (value instanceof Pow) {
      return functions.power(argument(value.base()), at(value.exponent()));
    }
    Apcomplex result = at(value.args().get(0));
    for (Expr next : value.args().subList(1, value.args().size())) {
      result =
          functions.widened(
              value instanceof Add ? result.add(at(next)) : result.multiply(at(next)));
    }
    return result;
  }

  /** Without a part that is only noise, which must not pick a side of a branch cut. */
  private Apcomplex argument(Expr value) {
    Apcomplex z = at(value);
    long visible = magnitude(z) - digits + 6;
    return new Apcomplex(
        magnitude(z.real()) < visible ? Apcomplex.ZERO : z.real(),
        magnitude(z.imag()) < visible ? Apcomplex.ZERO : z.imag());
  }
}
