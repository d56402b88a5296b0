package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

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

/** hyperu(a, b, z), the confluent hypergeometric function that is like z^(-a) for a large z. */
public final class TricomiFunction
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.HAS_ZEROS, Trait.FINITE);
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    Expr a = call.arg();
    return index == call.args().size() - 1
        ? Optional.of(mul(neg(a), call(Fn.HYPERU, add(a, ONE), add(call.arg(1), ONE), call.arg(2))))
        : Optional.empty();
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return Hypergeometric.tricomi(args[0], args[1], args[2]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSeries.tricomi(args.get(0), args.get(1), args.get(2));
  }

  @Override
  public Expr atZero(Call call, Expr u, Asymptotics series) {
    throw Asymptotics.unknown(call);
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    Expr a = call.arg();
    Expr v = div(ONE, u);
    return mul(pow(v, a), series.hypergeometric(neg(v), 2, a, add(a, ONE, neg(call.arg(1)))));
  }
}
