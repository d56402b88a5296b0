package org.odekit.symbolic.internal.eval;

import static org.odekit.symbolic.internal.expr.Exprs.PI;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.DataFunction;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.ComplexFunctions;

/** Evaluates in complex doubles with a running error bound, each distinct part once. */
final class Estimator {
  static final double ROUNDING = 0x1p-52;
  private static final double SPECIAL_ERROR = 1e-13;
  private static final double BOUND_SUM_ERROR = 1e-11;

  private final Function<Sym, Estimate> symbols;
  private final Map<Expr, Estimate> known;

  /** The parts that hold no symbol, which evaluations at other points may share. */
  private final Map<Expr, Estimate> constants;

  Estimator(Function<Sym, Estimate> symbols) {
    this.symbols = symbols;
    this.known = new HashMap<>();
    this.constants = known;
  }

  /** For a formula that is evaluated many times, with about so many parts that vary. */
  Estimator(Function<Sym, Estimate> symbols, Map<Expr, Estimate> constants, int parts) {
    this.symbols = symbols;
    this.known = new HashMap<>(parts);
    this.constants = constants;
  }

  /** The same evaluation with one more symbol bound. */
  Estimator with(Sym bound, Estimate value) {
    return new Estimator(symbol -> symbol.equals(bound) ? value : symbols.apply(symbol));
  }

  Estimate at(Expr value) {
    if (value instanceof Sym symbol) {
      return symbols.apply(symbol);
    }
    Map<Expr, Estimate> memory = value.isConstant() ? constants : known;
    Estimate result = memory.get(value);
    if (result == null) {
      Budget.spend(1);
      result = settled(compute(value));
      memory.put(value, result);
    }
    return result;
  }

  private Estimate compute(Expr value) {
    if (value instanceof Add) {
      return sum(value.args());
    }
    if (value instanceof Mul) {
      return product(value.args());
    }
    if (value instanceof Pow) {
      return power(at(value.base()), at(value.exponent()));
    }
    if (value instanceof Call call) {
      return ofCall(call);
    }
    double number = RealValue.of(value);
    boolean exact =
        value instanceof Num n
            ? n.value().numerator().bitLength() < 53
                && n.value().denominator().bitCount() == 1
                && n.value().denominator().bitLength() < 53
            : value != PI;
    return new Estimate(
        Complex.of(number), exact ? 0 : ROUNDING * Math.abs(number) + Double.MIN_VALUE);
  }

  /** A part that rounding explains is dropped, so that it never picks a side of a branch cut. */
  private static Estimate settled(Estimate raw) {
    Complex z = raw.value();
    if (!z.isFinite() || Double.isNaN(raw.error())) {
      return new Estimate(z, Double.POSITIVE_INFINITY);
    }
    if (z.isReal() || raw.error() > 1e-6 * z.abs()) {
      return raw;
    }
    if (Math.abs(z.im()) <= raw.error()) {
      return new Estimate(Complex.of(z.re()), raw.error() + Math.abs(z.im()));
    }
    return Math.abs(z.re()) <= raw.error()
        ? new Estimate(new Complex(0, z.im()), raw.error() + Math.abs(z.re()))
        : raw;
  }

  private Estimate sum(List<Expr> terms) {
    Complex total = at(terms.get(0)).value();
    double error = at(terms.get(0)).error();
    for (int i = 1; i < terms.size(); i++) {
      Estimate term = at(terms.get(i));
      total = total.plus(term.value());
      error += term.error() + ROUNDING * total.size();
    }
    return new Estimate(total, error);
  }

  private Estimate product(List<Expr> factors) {
    Complex total = at(factors.get(0)).value();
    double error = at(factors.get(0)).error();
    for (int i = 1; i < factors.size(); i++) {
      Estimate factor = at(factors.get(i));
      boolean vanishes =
          (total.isZero() && error == 0) || (factor.value().isZero() && factor.error() == 0);
      boolean exact = vanishes || (total.isReal() && Math.abs(total.re()) == 1);
      error = error * (factor.value().abs() + factor.error()) + factor.error() * total.abs();
      total = total.times(factor.value());
      error += exact ? 0 : ROUNDING * total.size() + Double.MIN_VALUE;
    }
    return new Estimate(total, error);
  }

  private static Estimate power(Estimate base, Estimate exponent) {
    Complex z = base.value();
    Complex value = z.pow(exponent.value());
    double size = exponent.value().abs();
    if (z.abs() <= 2 * base.error() || z.isZero()) {
      // The base may be zero.
      return exponent.value().re() > 0
          ? new Estimate(value, 2 * Math.pow(3 * base.error(), exponent.value().re()))
          : new Estimate(value, Double.POSITIVE_INFINITY);
    }
    boolean plain = z.isReal() && value.isReal();
    double logarithm = plain && exponent.error() == 0 ? 0 : z.ln().size();
    double relative =
        size * base.error() / (z.abs() - base.error())
            + logarithm * exponent.error()
            + ROUNDING * (plain ? 1 : 2 + size * (1 + logarithm));
    return new Estimate(value, Math.expm1(relative) * value.abs() + Double.MIN_VALUE);
  }

  private Estimate ofCall(Call call) {
    if (call.is(Fn.IF)) {
      Estimate condition = at(call.arg());
      if (!condition.value().isFinite()) {
        return Estimate.UNKNOWN;
      }
      Estimate taken = at(call.arg(condition.value().isZero() ? 2 : 1));
      return condition.error() == 0 ? taken : new Estimate(taken.value(), Double.POSITIVE_INFINITY);
    }
    if (call.is(Fn.ROOTSUM) || call.is(Fn.INTEGRAL)) {
      Estimate sum =
          call.is(Fn.ROOTSUM) ? BoundSums.overRoots(call, this) : BoundSums.integral(call, this);
      return new Estimate(sum.value(), sum.error() + BOUND_SUM_ERROR * sum.value().abs());
    }
    if (call.is(Fn.LOOKUP)) {
      return lookedUp(call.data(), at(call.arg()));
    }
    Fn fn = call.fn();
    Estimate[] args = new Estimate[call.args().size()];
    double inherited = 0;
    for (int i = 0; i < args.length; i++) {
      args[i] = at(call.arg(i));
      inherited += args[i].error();
    }
    if (fn.is(SpecialFunction.Trait.HAS_ZEROS)) {
      // Near a zero, their error is that of a slightly different argument, not a small fraction.
      Estimate last = args[args.length - 1];
      double blur = 4 * ROUNDING * last.value().abs();
      args[args.length - 1] = new Estimate(last.value(), last.error() + blur);
      inherited += blur;
    }
    Budget.spend(fn.isSpecial() ? 100 : 0);
    Complex value = moved(fn, args, 0);
    if (inherited == Double.POSITIVE_INFINITY) {
      return new Estimate(value, inherited);
    }
    // The arguments' errors are passed on by moving the arguments that far.
    double error = inherited == 0 ? 0 : moved(fn, args, 1).minus(value).size();
    if (fn.isLogical() || fn.isPiecewise()) {
      error = Math.max(error, moved(fn, args, -1).minus(value).size());
      return new Estimate(value, fn == Fn.MOD ? error + ROUNDING * args[0].value().abs() : error);
    }
    // Complex inverse functions come from logarithms of numbers that may be close to 1.
    double own =
        fn.isSpecial()
            ? SPECIAL_ERROR * value.size()
            : 2 * ROUNDING * (value.size() + (fn.isInverse() && !value.isReal() ? 1 : 0));
    boolean mayUnderflow = inherited > 0 || !args[0].value().isZero();
    return new Estimate(value, error + own + (mayUnderflow ? Double.MIN_VALUE : 0));
  }

  private static Estimate lookedUp(DataFunction data, Estimate x) {
    double value = data.value(x.real());
    double slope = data.derivative().value(x.real());
    return new Estimate(
        Complex.of(value), Math.abs(slope) * x.error() + ROUNDING * Math.abs(value));
  }

  /** Neighbouring arguments move opposite ways, so that their difference changes too. */
  private static Complex moved(Fn fn, Estimate[] args, int direction) {
    Complex[] points = new Complex[args.length];
    for (int i = 0; i < args.length; i++) {
      double shift = direction == 0 ? 0 : args[i].error() * (i % 2 == 0 ? direction : -direction);
      Complex z = args[i].value();
      points[i] = z.re() == 0 && !z.isReal() ? new Complex(0, z.im() + shift) : z.plus(shift);
    }
    return fn.isLogical()
        ? Complex.of(
            RealValue.truth(fn, Arrays.stream(points).mapToDouble(Complex::real).toArray()))
        : ComplexFunctions.apply(fn, points);
  }
}
