package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.limit.Asymptotics;
import org.odekit.symbolic.internal.limit.ExpandableFunction;
import org.odekit.symbolic.internal.limit.Zeta;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallSeries;
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.realform.SeparableFunction;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.GammaFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** gamma(x), and the upper incomplete function gamma(a, x). */
public final class GammaFunction
    implements SpecialFunction,
        NumericFunction,
        PreciseFunction,
        ExpandableFunction,
        SeparableFunction {
  private static final int LARGEST_FACTORIAL = 1000;
  private static final int FARTHEST_SHIFT = 100;

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of();
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    return Optional.ofNullable(
        args.size() == 1
            ? atHalfIntegers(args.get(0))
            : simplifiedIncomplete(args.get(0), args.get(1)));
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    Expr z = call.lastArg();
    return index == 1
        ? Optional.of(neg(mul(pow(z, sub(call.arg(), ONE)), exp(neg(z)))))
        : Optional.empty();
  }

  @Override
  public boolean isPrimitive(Call call) {
    return call.args().size() == 2;
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    Interval x = args.get(args.size() - 1);
    if (x.low() <= 0) {
      return Interval.ALL;
    }
    Interval ends =
        MonotoneRange.of(fn, args, Double.NaN, args.size() == 1 ? Double.POSITIVE_INFINITY : 0);
    // It is convex, with its least value of 0.8856 at 1.4616.
    return args.size() == 1 && x.low() < 1.4617 && x.high() > 1.4616
        ? new Interval(0.8856, ends.high())
        : ends;
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return args.length == 1
        ? GammaFunctions.gamma(args[0])
        : GammaFunctions.upper(args[0], args[1]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return args.size() == 1
        ? BallSeries.gamma(args.get(0))
        : BallSpecialFunctions.upperGamma(args.get(0), args.get(1));
  }

  @Override
  public boolean isReal(Call call) {
    return call.args().size() == 1;
  }

  @Override
  public boolean isPositive(Call call) {
    return Facts.isPositive(call.lastArg());
  }

  @Override
  public List<Expr> singularities(Call call) {
    Expr z = call.lastArg();
    return List.of(call.args().size() == 1 && !Facts.isNonNegative(z) ? sin(mul(PI, z)) : z);
  }

  @Override
  public Expr near(Call call, Expr u, Expr limit, Asymptotics series) {
    if (call.args().size() == 1) {
      return byLogarithm(u, limit, series);
    }
    return Signs.of(limit) == Sign.ZERO ? atZero(call, u, series) : call;
  }

  @Override
  public Expr atZero(Call call, Expr u, Asymptotics series) {
    Expr a = call.arg();
    if (a.isZero()) {
      return neg(call(Fn.EI, neg(u)));
    }
    if (a.isInteger() && looksNegative(a)) {
      return div(sub(call(Fn.GAMMA, add(a, ONE), u), mul(pow(u, a), exp(neg(u)))), a);
    }
    return sub(
        call(Fn.GAMMA, a),
        mul(div(pow(u, a), a), series.hypergeometric(neg(u), 1, a, add(a, ONE))));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    Expr a = call.arg();
    if (call.args().size() == 2) {
      return mul(
          pow(u, sub(a, ONE)),
          exp(neg(u)),
          series.hypergeometric(div(MINUS_ONE, u), 2, ONE, sub(ONE, a)));
    }
    // Stirling's series.
    Expr tail =
        series.power(
            k -> div(num(Zeta.bernoulli(2 * k + 2)), (2L * k + 2) * (2 * k + 1)), pow(u, -2));
    return mul(sqrt(mul(2, PI)), exp(add(mul(sub(u, HALF), ln(u)), neg(u), div(tail, u))));
  }

  /** Near a finite point, through the series of its logarithm. */
  private static Expr byLogarithm(Expr u, Expr limit, Asymptotics series) {
    Expr h = sub(u, limit);
    if (!mul(2, limit).isInteger()
        || limit.coefficient().abs().compareTo(Rational.of(FARTHEST_SHIFT)) > 0) {
      // The next term would need the digamma function, which formulas cannot name.
      return mul(call(Fn.GAMMA, limit), add(ONE, mul(series.bounded(), h)));
    }
    Rational base = limit.isInteger() ? Rational.ONE : Rational.HALF;
    int shift = limit.coefficient().subtract(base).intValueExact();
    Expr logarithm = series.power(k -> logCoefficient(k + 1, limit.isInteger()), h);
    List<Expr> factors =
        new ArrayList<>(List.of(call(Fn.GAMMA, num(base)), exp(mul(h, logarithm))));
    for (int i = Math.min(0, shift); i < Math.max(0, shift); i++) {
      factors.add(pow(add(h, num(base), num(i)), Integer.signum(shift)));
    }
    return mul(factors);
  }

  /** Of h^k in ln(gamma(1 + h)), or in ln(gamma(1/2 + h)). */
  private static Expr logCoefficient(int k, boolean atOne) {
    if (k == 1) {
      return neg(add(Asymptotics.EULER, atOne ? ZERO : mul(2, ln(TWO))));
    }
    return mul(num(k % 2 == 0 ? 1 : -1, k), atOne ? ONE : sub(pow(TWO, k), ONE), Zeta.of(k));
  }

  /** At whole and half-whole numbers, by gamma(x + 1) = x*gamma(x) from 1 or 1/2. */
  private static @Nullable Expr atHalfIntegers(Expr argument) {
    if (!(argument instanceof Num n)
        || !n.value().multiply(Rational.TWO).isInteger()
        || n.value().abs().compareTo(Rational.of(LARGEST_FACTORIAL)) > 0) {
      return null;
    }
    if (n.isInteger() && n.value().signum() <= 0) {
      throw new UndefinedException("gamma has a pole at " + n.value());
    }
    Rational at = n.isInteger() ? Rational.ONE : Rational.HALF;
    Rational product = Rational.ONE;
    while (at.compareTo(n.value()) < 0) {
      product = product.multiply(at);
      at = at.add(Rational.ONE);
    }
    while (at.compareTo(n.value()) > 0) {
      at = at.subtract(Rational.ONE);
      product = product.divide(at);
    }
    return mul(product, n.isInteger() ? ONE : sqrt(PI));
  }

  private static @Nullable Expr simplifiedIncomplete(Expr order, Expr from) {
    if (from.isZero() && Facts.isPositive(order)) {
      return call(Fn.GAMMA, order);
    }
    return order.isOne() ? exp(neg(from)) : from == INF ? ZERO : null;
  }

  @Override
  public Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form) {
    Expr a = call.arg();
    if (call.args().size() == 1 || !z.imaginary().isZero() || a.isInteger()) {
      return Optional.empty();
    }
    // The lower function is z^a times one that is real.
    Expr series = call(Fn.HYP1F1, a, add(a, ONE), neg(z.real()));
    return Optional.of(form.split(sub(call(Fn.GAMMA, a), div(mul(pow(z.real(), a), series), a))));
  }
}
