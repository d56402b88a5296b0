package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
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
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.IntegralFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** erfc(x), which is 1 - erf(x). */
public final class ComplementaryErrorFunction
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.ENTIRE, Trait.POSITIVE, Trait.PRIMITIVE);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    Expr x = args.get(0);
    return x.equals(INF) ? Optional.of(ZERO) : x.isZero() ? Optional.of(ONE) : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return Optional.of(div(mul(-2, exp(neg(pow(call.arg(), 2)))), sqrt(PI)));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    return MonotoneRange.of(fn, args, 2, 0).clamp(0, 2);
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return IntegralFunctions.erfc(args[0]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    Ball z = args.get(0);
    return z.signum() > 0 && BallSeries.isLarge(z.squared())
        ? BallSpecialFunctions.upperGamma(z.exact(0.5), z.squared())
            .over(BallSeries.gamma(z.exact(0.5)))
        : BallSpecialFunctions.erf(z).negate().plus(1);
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return div(
        mul(exp(neg(pow(u, 2))), series.hypergeometric(neg(pow(u, -2)), 2, ONE, HALF)),
        mul(sqrt(PI), u));
  }

  @Override
  public Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    return sub(TWO, call(Fn.ERFC, neg(u)));
  }
}
