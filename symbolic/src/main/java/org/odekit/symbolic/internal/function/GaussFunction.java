package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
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
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.Hypergeometric;
import org.odekit.symbolic.internal.special.NumericFunction;

/** hyp2f1(a, b, c, z), Gauss's hypergeometric function. */
public final class GaussFunction
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.FINITE);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    return args.get(0).isZero() || args.get(1).isZero() || args.get(3).isZero()
        ? Optional.of(ONE)
        : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    Expr a = call.arg();
    Expr b = call.arg(1);
    Expr c = call.arg(2);
    return index == call.args().size() - 1
        ? Optional.of(
            mul(
                div(mul(a, b), c),
                call(Fn.HYP2F1, add(a, ONE), add(b, ONE), add(c, ONE), call.arg(3))))
        : Optional.empty();
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return Hypergeometric.gauss(args[0], args[1], args[2], args[3]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSeries.gauss(args.get(0), args.get(1), args.get(2), args.get(3));
  }

  @Override
  public boolean isRealAt(double... args) {
    return args[3] <= 1;
  }

  @Override
  public List<Expr> singularities(Call call) {
    return List.of(sub(call.arg(3), ONE));
  }

  @Override
  public Expr near(Call call, Expr u, Expr limit, Asymptotics series) {
    if (Signs.compare(limit, ONE) != Sign.ZERO) {
      return call;
    }
    Expr c = call.arg(2);
    Expr excess = sub(c, add(call.arg(), call.arg(1)));
    if (series.sign(excess) <= 0) {
      throw Asymptotics.unknown(call);
    }
    Expr divisor = mul(gamma(sub(c, call.arg())), gamma(sub(c, call.arg(1))));
    return add(div(mul(gamma(c), gamma(excess)), divisor), series.small(sub(ONE, u)));
  }

  @Override
  public Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    return add(
        connected(call.arg(), call.arg(1), call.arg(2), u, series),
        connected(call.arg(1), call.arg(), call.arg(2), u, series));
  }

  /** One half of the connection formula between zero and infinity. */
  private static Expr connected(Expr a, Expr b, Expr c, Expr u, Asymptotics series) {
    Expr scale = div(mul(gamma(c), gamma(sub(b, a))), mul(gamma(b), gamma(sub(c, a))));
    Expr above = add(a, ONE);
    return mul(
        scale,
        pow(neg(u), neg(a)),
        series.hypergeometric(div(ONE, u), 2, a, sub(above, c), sub(above, b)));
  }

  private static Expr gamma(Expr argument) {
    return call(Fn.GAMMA, argument);
  }
}
