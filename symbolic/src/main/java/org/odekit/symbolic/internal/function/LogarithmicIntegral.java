package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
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
import org.odekit.symbolic.internal.precise.Elementary;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.IntegralFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** li(x), which is Ei(ln(x)). */
public final class LogarithmicIntegral
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.HAS_ZEROS, Trait.PRIMITIVE);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    return Optional.<Expr>of(ZERO).filter(value -> args.get(0).isZero());
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return Optional.of(div(ONE, ln(call.arg())));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    return Fn.EI.definition().range(Fn.EI, List.of(args.get(0).ln()));
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return args[0].isZero() ? args[0] : IntegralFunctions.ei(args[0].ln());
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSpecialFunctions.ei(Elementary.ln(args.get(0)));
  }

  @Override
  public boolean isReal(Call call) {
    return Facts.isNonNegative(call.arg());
  }

  @Override
  public Expr domain(Call call) {
    return call(Fn.GT, call.arg(), ZERO);
  }

  @Override
  public List<Expr> singularities(Call call) {
    return List.of(call.arg(), sub(call.arg(), ONE));
  }

  @Override
  public Expr near(Call call, Expr u, Expr limit, Asymptotics series) {
    return call(Fn.EI, ln(u));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return call(Fn.EI, ln(u));
  }
}
