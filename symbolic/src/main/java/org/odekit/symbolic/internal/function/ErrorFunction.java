package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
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
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.realform.SeparableFunction;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.IntegralFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** erf(x), the integral of 2*exp(-x^2)/sqrt(pi) from 0. */
public final class ErrorFunction
    implements SpecialFunction,
        NumericFunction,
        PreciseFunction,
        ExpandableFunction,
        SeparableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.ODD, Trait.ENTIRE, Trait.KEEPS_SIGN, Trait.PRIMITIVE);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    Expr x = args.get(0);
    return x.equals(INF) ? Optional.of(ONE) : x.isZero() ? Optional.of(ZERO) : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return Optional.of(div(mul(2, exp(neg(pow(call.arg(), 2)))), sqrt(PI)));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    return MonotoneRange.of(fn, args, -1, 1).clamp(-1, 1);
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return IntegralFunctions.erf(args[0]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSpecialFunctions.erf(args.get(0));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return sub(ONE, call(Fn.ERFC, u));
  }

  @Override
  public Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form) {
    return z.real().isZero()
        ? Optional.of(new ComplexPair(ZERO, call(Fn.ERFI, z.imaginary())))
        : Optional.empty();
  }
}
