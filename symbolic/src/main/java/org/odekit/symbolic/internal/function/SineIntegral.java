package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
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
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.realform.SeparableFunction;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.IntegralFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** Si(x) and Shi(x), the integrals of sin(x)/x and sinh(x)/x from 0. */
public final class SineIntegral
    implements SpecialFunction,
        NumericFunction,
        PreciseFunction,
        ExpandableFunction,
        SeparableFunction {
  /** Just above Si(pi). */
  private static final double HIGHEST = 1.852;

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.ODD, Trait.ENTIRE, Trait.KEEPS_SIGN, Trait.PRIMITIVE);
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return Optional.of(div(call(call.is(Fn.SI) ? Fn.SIN : Fn.SINH, call.arg()), call.arg()));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    return fn == Fn.SHI || args.get(0).abs().high() < Math.PI
        ? MonotoneRange.of(fn, args, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : new Interval(-HIGHEST, HIGHEST);
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return fn == Fn.SI ? IntegralFunctions.si(args[0]) : IntegralFunctions.shi(args[0]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    Ball z = fn == Fn.SI ? args.get(0).turned() : args.get(0);
    Ball shi =
        BallSpecialFunctions.entire(z).minus(BallSpecialFunctions.entire(z.negate())).times(0.5);
    return fn == Fn.SI ? shi.turned().negate() : shi;
  }

  @Override
  public Expr atZero(Call call, Expr u, Asymptotics series) {
    Expr z = div(pow(u, 2), call.is(Fn.SI) ? -4 : 4);
    return mul(u, series.hypergeometric(z, 1, HALF, num(3, 2), num(3, 2)));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return call.is(Fn.SI)
        ? sub(div(PI, 2), tail(u, u, series))
        : div(sub(call(Fn.EI, u), call(Fn.EI, neg(u))), 2);
  }

  /** pi/2 - Si(u) for the angle u, and Ci(u) for the angle u - pi/2. */
  static Expr tail(Expr u, Expr angle, Asymptotics series) {
    Expr z = mul(-4, pow(u, -2));
    return Asymptotics.wave(
        div(series.hypergeometric(z, 3, HALF, ONE, ONE), u),
        div(series.hypergeometric(z, 3, ONE, ONE, num(3, 2)), pow(u, 2)),
        angle);
  }

  @Override
  public Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form) {
    return z.real().isZero()
        ? Optional.of(new ComplexPair(ZERO, call(call.is(Fn.SI) ? Fn.SHI : Fn.SI, z.imaginary())))
        : Optional.empty();
  }
}
