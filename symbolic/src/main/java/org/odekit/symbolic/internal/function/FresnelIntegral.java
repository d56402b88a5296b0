package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.limit.Asymptotics;
import org.odekit.symbolic.internal.limit.ExpandableFunction;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallSeries;
import org.odekit.symbolic.internal.precise.Elementary;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.IntegralFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** fresnels(x) and fresnelc(x), the integrals of sin(pi*x^2/2) and cos(pi*x^2/2) from 0. */
public final class FresnelIntegral
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.ODD, Trait.ENTIRE, Trait.KEEPS_SIGN, Trait.PRIMITIVE);
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return Optional.of(
        call(call.is(Fn.FRESNELS) ? Fn.SIN : Fn.COS, mul(HALF, PI, pow(call.arg(), 2))));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    return new Interval(-1, 1);
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return fn == Fn.FRESNELS
        ? IntegralFunctions.fresnelS(args[0])
        : IntegralFunctions.fresnelC(args[0]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    Ball backward = spiral(args.get(0), -1);
    Ball forward = spiral(args.get(0), 1);
    return (fn == Fn.FRESNELS ? backward.minus(forward).turned() : backward.plus(forward))
        .times(0.5);
  }

  /** The integral of exp(sign*i*pi*t^2/2) from 0. */
  private static Ball spiral(Ball z, int sign) {
    Ball angle = z.squared().times(Elementary.pi(z)).times(sign / 2.0);
    return z.times(BallSeries.kummer(z.exact(0.5), z.exact(1.5), angle.turned().settled()));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    Expr angle = mul(HALF, PI, u, u);
    Expr z = mul(-4, pow(angle, -2));
    Expr f = div(series.hypergeometric(z, 3, num(1, 4), num(3, 4), ONE), mul(PI, u));
    Expr g = mul(pow(PI, -2), pow(u, -3), series.hypergeometric(z, 3, num(3, 4), num(5, 4), ONE));
    return sub(
        HALF,
        call.is(Fn.FRESNELS) ? Asymptotics.wave(f, g, angle) : Asymptotics.wave(g, neg(f), angle));
  }
}
