package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.E;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The special functions at their singular points, as truncated series with a remainder. The
 * expansions are the classical ones, written as hypergeometric series wherever they are such.
 */
final class Asymptotics {
  private final Placeholders placeholders;
  private final Gruntz gruntz;

  Asymptotics(Placeholders placeholders, Gruntz gruntz) {
    this.placeholders = placeholders;
    this.gruntz = gruntz;
  }

  /** The call itself where its argument u tends to a regular point. */
  Expr of(Call call, Expr u, Expr limit) {
    Fn fn = call.fn();
    if (fn == Fn.GAMMA && call.args().size() == 1) {
      return GammaSeries.of(u, limit, placeholders);
    }
    if (fn == Fn.LI) {
      return call(Fn.EI, ln(u));
    }
    boolean elliptic = fn == Fn.ELLIPTICF || fn == Fn.ELLIPTICE || fn == Fn.ELLIPTICPI;
    int index = fn == Fn.LAMBERTW ? 0 : call.args().size() - 1;
    if (call.args().stream().filter(arg -> arg.has(Gruntz.X)).count() > 1
        || (elliptic ? isInfinite(limit) : !call.arg(index).equals(u))) {
      throw unknown(call);
    }
    if (isInfinite(limit)) {
      return limit.equals(INF) ? atInfinity(call, u) : atMinusInfinity(call, u);
    }
    return elliptic ? call : Signs.of(limit) == Sign.ZERO ? atZero(call, u) : near(call, u, limit);
  }

  private static Undecided unknown(Call call) {
    return new Undecided("no series of " + call.fn().text() + " is known there");
  }

  /** The hypergeometric series with so many upper parameters; the rest are lower ones. */
  private Expr series(Expr z, int upper, Expr... parameters) {
    List<Expr> all = List.of(parameters);
    return placeholders.hypergeometric(all.subList(0, upper), all.subList(upper, all.size()), z);
  }

  /** Something that tends to zero as z does, at a rate that is not needed. */
  private Expr small(Expr z) {
    return div(placeholders.remainder(), ln(abs(z)));
  }

  private Expr atZero(Call call, Expr u) {
    Expr a = call.arg();
    Fn fn = call.fn();
    boolean circular = fn == Fn.SI || fn == Fn.CI || fn == Fn.BESSELJ;
    Expr z = div(pow(u, 2), circular ? -4 : 4);
    Expr euler = Placeholders.EULER;
    return switch (fn) {
      case EI -> add(euler, ln(abs(u)), mul(u, series(u, 2, ONE, ONE, TWO, TWO)));
      case SI, SHI -> mul(u, series(z, 1, HALF, num(3, 2), num(3, 2)));
      case CI, CHI -> add(euler, ln(u), mul(z, series(z, 2, ONE, ONE, TWO, TWO, num(3, 2))));
      case BESSELJ, BESSELI ->
          a.isInteger() && looksNegative(a)
              ? mul(circular ? pow(MINUS_ONE, a) : ONE, call(fn, neg(a), u))
              : mul(pow(div(u, 2), a), div(series(z, 0, add(a, ONE)), gamma(add(a, ONE))));
      case BESSELY, BESSELK -> mul(fn == Fn.BESSELY ? div(num(-2), PI) : ONE, singular(call, a, u));
      case GAMMA -> incompleteGamma(a, u);
      case POLYLOG -> mul(u, placeholders.series(k -> pow(num(k + 1), neg(a)), u));
      case LAMBERTW ->
          call.args().size() == 1
              ? mul(u, placeholders.series(k -> div(pow(num(-k - 1), k), gamma(num(k + 2))), u))
              : largeLambert(ln(neg(u)), ln(neg(ln(neg(u)))));
      case HYPERU -> throw unknown(call);
      default -> call;
    };
  }

  private static Expr gamma(Expr argument) {
    return call(Fn.GAMMA, argument);
  }

  /** The first term of besselk at zero. */
  private Expr singular(Call call, Expr order, Expr u) {
    if (order.isZero()) {
      return sub(mul(placeholders.remainder(), u), add(ln(div(u, 2)), Placeholders.EULER));
    }
    if (!Signs.isPositive(order)) {
      throw unknown(call);
    }
    return mul(HALF, gamma(order), pow(div(TWO, u), order), add(ONE, small(u)));
  }

  private Expr incompleteGamma(Expr a, Expr u) {
    if (a.isZero()) {
      return neg(call(Fn.EI, neg(u)));
    }
    if (a.isInteger() && looksNegative(a)) {
      return div(sub(call(Fn.GAMMA, add(a, ONE), u), mul(pow(u, a), exp(neg(u)))), a);
    }
    return sub(gamma(a), mul(div(pow(u, a), a), series(neg(u), 1, a, add(a, ONE))));
  }

  private Expr largeLambert(Expr log, Expr logLog) {
    Expr ratio = div(logLog, log);
    Expr second = div(mul(ratio, sub(logLog, TWO)), mul(2, log));
    return add(log, neg(logLog), ratio, second, mul(placeholders.remainder(), pow(ratio, 3)));
  }

  /** The branch points other than zero. */
  private Expr near(Call call, Expr u, Expr limit) {
    Expr a = call.arg();
    Expr gap = sub(ONE, u);
    boolean atOne = Signs.compare(limit, ONE) == Sign.ZERO;
    if (call.fn() == Fn.POLYLOG && atOne) {
      if (a.equals(TWO)) {
        return sub(Zeta.of(2), add(mul(ln(u), ln(gap)), call(Fn.POLYLOG, TWO, gap)));
      }
      if (Signs.compare(a, TWO) == Sign.POSITIVE) {
        return add(call(Fn.POLYLOG, a, ONE), mul(placeholders.remainder(), gap));
      }
      throw unknown(call);
    }
    if (call.fn() == Fn.HYP2F1 && atOne) {
      Expr c = call.arg(2);
      Expr excess = sub(c, add(a, call.arg(1)));
      if (gruntz.sign(excess) <= 0) {
        throw unknown(call);
      }
      Expr divisor = mul(gamma(sub(c, a)), gamma(sub(c, call.arg(1))));
      return add(div(mul(gamma(c), gamma(excess)), divisor), small(gap));
    }
    if (call.fn() == Fn.LAMBERTW && Signs.compare(limit, neg(exp(MINUS_ONE))) == Sign.ZERO) {
      Expr p = mul(call.args().size() == 1 ? 1 : -1, sqrt(mul(2, add(ONE, mul(E, u)))));
      return add(MINUS_ONE, p, mul(placeholders.remainder(), pow(p, 2)));
    }
    return call;
  }

  private Expr atInfinity(Call call, Expr u) {
    Expr a = call.arg();
    Expr v = div(ONE, u);
    return switch (call.fn()) {
      case ERF -> sub(ONE, call(Fn.ERFC, u));
      case ERFC, ERFI -> {
        Expr square = mul(call.fn() == Fn.ERFC ? -1 : 1, pow(u, 2));
        yield mul(exp(square), div(v, sqrt(PI)), series(div(ONE, square), 2, ONE, HALF));
      }
      case EI -> mul(exp(u), v, series(v, 2, ONE, ONE));
      case SHI -> div(sub(call(Fn.EI, u), call(Fn.EI, neg(u))), 2);
      case CHI -> div(add(call(Fn.EI, u), call(Fn.EI, neg(u))), 2);
      case SI, CI -> {
        Expr z = mul(-4, pow(v, 2));
        Expr f = mul(v, series(z, 3, HALF, ONE, ONE));
        Expr g = mul(v, v, series(z, 3, ONE, ONE, num(3, 2)));
        yield call.fn() == Fn.SI ? sub(div(PI, 2), wave(f, g, u)) : wave(neg(g), f, u);
      }
      case FRESNELS, FRESNELC -> {
        Expr angle = mul(HALF, PI, u, u);
        Expr z = mul(-4, pow(angle, -2));
        Expr f = mul(div(v, PI), series(z, 3, num(1, 4), num(3, 4), ONE));
        Expr g = mul(pow(PI, -2), pow(v, 3), series(z, 3, num(3, 4), num(5, 4), ONE));
        yield sub(HALF, call.fn() == Fn.FRESNELS ? wave(f, g, angle) : wave(g, neg(f), angle));
      }
      case GAMMA -> mul(pow(u, sub(a, ONE)), exp(neg(u)), series(neg(v), 2, ONE, sub(ONE, a)));
      case LAMBERTW -> largeLambert(ln(u), ln(ln(u)));
      case BESSELJ, BESSELY, BESSELI, BESSELK -> bessel(call.fn(), a, u);
      case AIRYAI, AIRYBI, AIRYAIPRIME, AIRYBIPRIME -> airy(call.fn(), u);
      case HYPERU -> mul(pow(v, a), series(neg(v), 2, a, add(a, ONE, neg(call.arg(1)))));
      case HYP1F1 -> {
        Expr gap = sub(call.arg(1), a);
        Expr scale = div(gamma(call.arg(1)), gamma(a));
        yield mul(scale, exp(u), pow(v, gap), series(v, 2, gap, sub(ONE, a)));
      }
      default -> throw unknown(call);
    };
  }

  private static Expr wave(Expr ofCosine, Expr ofSine, Expr angle) {
    return add(mul(ofCosine, cos(angle)), mul(ofSine, sin(angle)));
  }

  private Expr bessel(Fn fn, Expr order, Expr u) {
    Expr a = add(HALF, order);
    Expr b = sub(HALF, order);
    if (fn == Fn.BESSELI || fn == Fn.BESSELK) {
      Expr exponent = fn == Fn.BESSELI ? u : neg(u);
      Expr scale = div(fn == Fn.BESSELI ? ONE : PI, sqrt(mul(TWO, PI, u)));
      return mul(scale, exp(exponent), series(div(HALF, exponent), 2, a, b));
    }
    Expr z = neg(pow(u, -2));
    Expr c = div(add(a, ONE), 2);
    Expr d = div(add(b, ONE), 2);
    Expr p = series(z, 4, div(a, 2), div(b, 2), c, d, HALF);
    Expr q =
        mul(div(mul(a, b), mul(2, u)), series(z, 4, c, d, add(c, HALF), add(d, HALF), num(3, 2)));
    Expr angle = sub(u, mul(HALF, PI, fn == Fn.BESSELJ ? a : add(a, ONE)));
    return mul(sqrt(div(TWO, mul(PI, u))), wave(p, q, angle));
  }

  private Expr airy(Fn fn, Expr u) {
    boolean decays = fn == Fn.AIRYAI || fn == Fn.AIRYAIPRIME;
    boolean slope = fn == Fn.AIRYAIPRIME || fn == Fn.AIRYBIPRIME;
    Expr exponent = mul(num(decays ? -2 : 2, 3), pow(u, num(3, 2)));
    Expr a = num(slope ? -1 : 1, 6);
    return mul(
        div(decays ? num(slope ? -1 : 1, 2) : ONE, sqrt(PI)),
        pow(u, num(slope ? 1 : -1, 4)),
        exp(exponent),
        series(div(HALF, exponent), 2, a, sub(ONE, a)));
  }

  private Expr atMinusInfinity(Call call, Expr u) {
    Expr a = call.arg();
    Fn fn = call.fn();
    if (fn.isOdd()) {
      return neg(atInfinity(call, neg(u)));
    }
    return switch (fn) {
      case ERFC -> sub(TWO, call(fn, neg(u)));
      case EI -> atInfinity(call, u);
      case AIRYAI, AIRYBI -> mul(placeholders.remainder(), pow(neg(u), num(-1, 4)));
      case HYP1F1 -> mul(exp(u), call(fn, sub(call.arg(1), a), call.arg(1), neg(u)));
      case HYP2F1 ->
          add(gauss(a, call.arg(1), call.arg(2), u), gauss(call.arg(1), a, call.arg(2), u));
      case POLYLOG -> {
        if (!(a instanceof Num n) || !n.value().isInt() || n.value().signum() < 0) {
          throw unknown(call);
        }
        yield invertedPolylog(n.value().intValueExact(), u);
      }
      default -> throw unknown(call);
    };
  }

  /** One half of the connection formula of hyp2f1 between zero and infinity. */
  private Expr gauss(Expr a, Expr b, Expr c, Expr u) {
    Expr scale = div(mul(gamma(c), gamma(sub(b, a))), mul(gamma(b), gamma(sub(c, a))));
    Expr above = add(a, ONE);
    return mul(scale, pow(neg(u), neg(a)), series(div(ONE, u), 2, a, sub(above, c), sub(above, b)));
  }

  private static Expr invertedPolylog(int n, Expr u) {
    Expr sum = mul(n % 2 == 0 ? 1 : -1, call(Fn.POLYLOG, num(n), div(ONE, u)));
    for (int k = 0; k <= n; k += 2) {
      Expr weight = k == 0 ? ONE : mul(sub(TWO, pow(TWO, 2 - k)), Zeta.of(k));
      sum = add(sum, div(mul(weight, pow(ln(neg(u)), n - k)), gamma(num(n - k + 1))));
    }
    return neg(sum);
  }
}
