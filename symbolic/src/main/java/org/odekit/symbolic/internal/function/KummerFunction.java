package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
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
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallSeries;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.Hypergeometric;
import org.odekit.symbolic.internal.special.NumericFunction;

/** hyp1f1(a, b, z), the confluent hypergeometric function that is regular at 0. */
public final class KummerFunction
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.ENTIRE, Trait.HAS_ZEROS);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    return args.get(0).isZero() || args.get(2).isZero() ? Optional.of(ONE) : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    Expr a = call.arg();
    Expr b = call.arg(1);
    return index == call.args().size() - 1
        ? Optional.of(mul(div(a, b), call(Fn.HYP1F1, add(a, ONE), add(b, ONE), call.arg(2))))
        : Optional.empty();
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return Hypergeometric.kummer(args[0], args[1], args[2]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSeries.kummer(args.get(0), args.get(1), args.get(2));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    Expr a = call.arg();
    Expr gap = sub(call.arg(1), a);
    Expr scale = div(call(Fn.GAMMA, call.arg(1)), call(Fn.GAMMA, a));
    Expr v = div(ONE, u);
    return mul(scale, exp(u), pow(v, gap), series.hypergeometric(v, 2, gap, sub(ONE, a)));
  }

  @Override
  public Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    return mul(exp(u), call(Fn.HYP1F1, sub(call.arg(1), call.arg()), call.arg(1), neg(u)));
  }
}
