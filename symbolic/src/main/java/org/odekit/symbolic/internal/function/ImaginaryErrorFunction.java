package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;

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

/** erfi(x), which is erf(i*x)/i. */
public final class ImaginaryErrorFunction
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
  public Optional<Expr> derivative(Call call, int index) {
    return Optional.of(div(mul(2, exp(pow(call.arg(), 2))), sqrt(PI)));
  }

  @Override
  public Interval range(Fn fn, List<Interval> args) {
    return MonotoneRange.of(fn, args, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return IntegralFunctions.erf(args[0].turned()).turned().negate();
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSpecialFunctions.erf(args.get(0).turned()).turned().negate();
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return div(
        mul(exp(pow(u, 2)), series.hypergeometric(pow(u, -2), 2, ONE, HALF)), mul(sqrt(PI), u));
  }

  @Override
  public Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form) {
    return z.real().isZero()
        ? Optional.of(new ComplexPair(ZERO, call(Fn.ERF, z.imaginary())))
        : Optional.empty();
  }
}
