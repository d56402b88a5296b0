package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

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
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.IntegralFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** Ei(x), the integral of exp(x)/x from minus infinity. */
public final class ExponentialIntegral
    implements SpecialFunction,
        NumericFunction,
        PreciseFunction,
        ExpandableFunction,
        SeparableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.HAS_ZEROS, Trait.PRIMITIVE);
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return Optional.of(div(exp(call.arg()), call.arg()));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    return args.get(0).contains(0)
        ? Interval.ALL
        : MonotoneRange.of(fn, args, 0, Double.POSITIVE_INFINITY);
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return IntegralFunctions.ei(args[0]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSpecialFunctions.ei(args.get(0));
  }

  @Override
  public boolean isReal(Call call) {
    return true;
  }

  @Override
  public Expr atZero(Call call, Expr u, Asymptotics series) {
    return add(
        Asymptotics.EULER, ln(abs(u)), mul(u, series.hypergeometric(u, 2, ONE, ONE, TWO, TWO)));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return div(mul(exp(u), series.hypergeometric(div(ONE, u), 2, ONE, ONE)), u);
  }

  @Override
  public Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    return atInfinity(call, u, series);
  }

  @Override
  public Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form) {
    Expr y = z.imaginary();
    return z.real().isZero() && form.sign(y) == Sign.POSITIVE
        ? Optional.of(new ComplexPair(call(Fn.CI, y), add(call(Fn.SI, y), div(PI, 2))))
        : Optional.empty();
  }
}
