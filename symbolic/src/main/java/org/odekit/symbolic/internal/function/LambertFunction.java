package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.E;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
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
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.LambertW;
import org.odekit.symbolic.internal.special.NumericFunction;

/** lambertw(z) and lambertw(z, k), the solution w of w*exp(w) = z on branch k. */
public final class LambertFunction
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.FINITE);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    Expr z = args.get(0);
    if (args.size() == 2) {
      return args.get(1).isZero() ? Optional.of(call(fn, z)) : Optional.empty();
    }
    return z.isZero() || z.equals(INF)
        ? Optional.of(z)
        : z.equals(E) ? Optional.of(ONE) : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return index == 0 ? Optional.of(div(call, mul(call.arg(), add(ONE, call)))) : Optional.empty();
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    // Near the branch point at -1/e, doubles lose half of their digits.
    return args.size() == 1 && args.get(0).low() > -0.36
        ? MonotoneRange.of(fn, args, Double.NaN, Double.POSITIVE_INFINITY)
        : Interval.ALL;
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    Complex branch = args.length == 1 ? Complex.ZERO : args[1];
    return branch.isInteger() ? LambertW.of(args[0], (int) branch.re()) : Complex.NAN;
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSpecialFunctions.lambertW(
        args.get(0), args.size() == 1 ? 0 : args.get(1).toComplex().re());
  }

  @Override
  public boolean keepsSign(Call call) {
    return call.args().size() == 1 && Facts.isNonNegative(call.arg());
  }

  @Override
  public List<Expr> singularities(Call call) {
    return List.of(add(call.arg(), exp(MINUS_ONE)), call.args().size() == 1 ? ONE : call.arg());
  }

  @Override
  public boolean isExpandedIn(Call call, int index) {
    return index == 0;
  }

  @Override
  public Expr near(Call call, Expr u, Expr limit, Asymptotics series) {
    boolean principal = call.args().size() == 1;
    if (Signs.of(limit) == Sign.ZERO) {
      return principal
          ? mul(u, series.power(k -> div(pow(num(-k - 1), k), call(Fn.GAMMA, num(k + 2))), u))
          : large(ln(neg(u)), ln(neg(ln(neg(u)))), series);
    }
    if (Signs.compare(limit, neg(exp(MINUS_ONE))) != Sign.ZERO) {
      return call;
    }
    Expr p = mul(principal ? 1 : -1, sqrt(mul(2, add(ONE, mul(E, u)))));
    return add(MINUS_ONE, p, mul(series.bounded(), pow(p, 2)));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return large(ln(u), ln(ln(u)), series);
  }

  private static Expr large(Expr log, Expr logLog, Asymptotics series) {
    Expr ratio = div(logLog, log);
    Expr second = div(mul(ratio, sub(logLog, TWO)), mul(2, log));
    return add(log, neg(logLog), ratio, second, mul(series.bounded(), pow(ratio, 3)));
  }
}
