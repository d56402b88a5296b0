package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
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
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.limit.Asymptotics;
import org.odekit.symbolic.internal.limit.ExpandableFunction;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallSeries;
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Bessel;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.NumericFunction;

/** besselj, bessely, besseli and besselk, of an order and an argument. */
public final class BesselFunction
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return switch (fn) {
      case BESSELJ -> Set.of(Trait.HAS_ZEROS, Trait.FINITE);
      case BESSELY -> Set.of(Trait.HAS_ZEROS);
      case BESSELI -> Set.of(Trait.FINITE);
      default -> Set.of();
    };
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    Expr order = args.get(0);
    if (!isFirstKind(fn) || !args.get(1).isZero()) {
      return Optional.empty();
    }
    return order.isZero()
        ? Optional.of(ONE)
        : Facts.isPositive(order) ? Optional.of(ZERO) : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    if (index == 0) {
      return Optional.empty();
    }
    Fn fn = call.fn();
    Expr above = call(fn, add(call.arg(), ONE), call.arg(1));
    Expr rising = fn == Fn.BESSELI ? above : neg(above);
    if (call.arg().isZero()) {
      return Optional.of(rising);
    }
    Expr below = call(fn, sub(call.arg(), ONE), call.arg(1));
    return Optional.of(div(add(fn == Fn.BESSELK ? neg(below) : below, rising), 2));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    if (args.get(0).low() < 0 || fn == Fn.BESSELY) {
      return Interval.ALL;
    }
    if (fn == Fn.BESSELJ) {
      return new Interval(-1, 1);
    }
    return args.get(1).low() < 0
        ? Interval.ALL
        : MonotoneRange.of(fn, args, Double.NaN, fn == Fn.BESSELK ? 0 : Double.POSITIVE_INFINITY);
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return switch (fn) {
      case BESSELJ -> Bessel.j(args[0], args[1]);
      case BESSELY -> Bessel.y(args[0], args[1]);
      case BESSELI -> Bessel.i(args[0], args[1]);
      default -> Bessel.k(args[0], args[1]);
    };
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    Ball order = args.get(0);
    Ball z = args.get(1);
    return switch (fn) {
      case BESSELJ -> BallSpecialFunctions.bessel(order, z, -1);
      case BESSELI -> BallSpecialFunctions.bessel(order, z, 1);
      case BESSELY ->
          BallSeries.nearWhole(order, nudge -> BallSpecialFunctions.besselY(order.plus(nudge), z));
      default -> BallSpecialFunctions.besselK(order, z);
    };
  }

  @Override
  public boolean isRealAt(double... args) {
    return args[1] >= 0;
  }

  @Override
  public boolean isReal(Call call) {
    return Facts.isNonNegative(call.arg(1)) || isEntire(call);
  }

  @Override
  public Expr domain(Call call) {
    return isFirstKind(call.fn()) ? TRUE : call(Fn.GT, call.arg(1), ZERO);
  }

  @Override
  public List<Expr> singularities(Call call) {
    return isEntire(call) ? List.of() : List.of(call.arg(1));
  }

  private static boolean isFirstKind(Fn fn) {
    return fn == Fn.BESSELJ || fn == Fn.BESSELI;
  }

  private static boolean isEntire(Call call) {
    return isFirstKind(call.fn()) && call.arg().isInteger();
  }

  @Override
  public Expr atZero(Call call, Expr u, Asymptotics series) {
    Expr order = call.arg();
    if (!isFirstKind(call.fn())) {
      return mul(call.is(Fn.BESSELY) ? div(num(-2), PI) : ONE, singular(call, u, series));
    }
    boolean circular = call.is(Fn.BESSELJ);
    if (order.isInteger() && looksNegative(order)) {
      return mul(circular ? pow(MINUS_ONE, order) : ONE, call(call.fn(), neg(order), u));
    }
    Expr sum = series.hypergeometric(div(pow(u, 2), circular ? -4 : 4), 0, add(order, ONE));
    return mul(pow(div(u, 2), order), div(sum, call(Fn.GAMMA, add(order, ONE))));
  }

  /** The first term of besselk at zero. */
  private static Expr singular(Call call, Expr u, Asymptotics series) {
    Expr order = call.arg();
    if (order.isZero()) {
      return sub(mul(series.bounded(), u), add(ln(div(u, 2)), Asymptotics.EULER));
    }
    if (!Signs.isPositive(order)) {
      throw Asymptotics.unknown(call);
    }
    return mul(HALF, call(Fn.GAMMA, order), pow(div(TWO, u), order), add(ONE, series.small(u)));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    Fn fn = call.fn();
    Expr a = add(HALF, call.arg());
    Expr b = sub(HALF, call.arg());
    if (fn == Fn.BESSELI || fn == Fn.BESSELK) {
      Expr exponent = fn == Fn.BESSELI ? u : neg(u);
      Expr scale = div(fn == Fn.BESSELI ? ONE : PI, sqrt(mul(TWO, PI, u)));
      return mul(scale, exp(exponent), series.hypergeometric(div(HALF, exponent), 2, a, b));
    }
    Expr z = neg(pow(u, -2));
    Expr c = div(add(a, ONE), 2);
    Expr d = div(add(b, ONE), 2);
    Expr p = series.hypergeometric(z, 4, div(a, 2), div(b, 2), c, d, HALF);
    Expr q =
        mul(
            div(mul(a, b), mul(2, u)),
            series.hypergeometric(z, 4, c, d, add(c, HALF), add(d, HALF), num(3, 2)));
    Expr angle = sub(u, mul(HALF, PI, fn == Fn.BESSELJ ? a : add(a, ONE)));
    return mul(sqrt(div(TWO, mul(PI, u))), Asymptotics.wave(p, q, angle));
  }

  @Override
  public Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    if (!isEntire(call)) {
      throw Asymptotics.unknown(call);
    }
    return mul(pow(MINUS_ONE, call.arg()), atInfinity(call, neg(u), series));
  }
}
