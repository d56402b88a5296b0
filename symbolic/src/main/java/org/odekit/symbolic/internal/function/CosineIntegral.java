package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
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
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.limit.Asymptotics;
import org.odekit.symbolic.internal.limit.ExpandableFunction;
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.Elementary;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.realform.SeparableFunction;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.IntegralFunctions;
import org.odekit.symbolic.internal.special.NumericFunction;

/** Ci(x) and Chi(x), the integrals of cos(x)/x and cosh(x)/x. */
public final class CosineIntegral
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
    return Optional.of(div(call(call.is(Fn.CI) ? Fn.COS : Fn.COSH, call.arg()), call.arg()));
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return fn == Fn.CI ? IntegralFunctions.ci(args[0]) : IntegralFunctions.chi(args[0]);
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    Ball z = args.get(0);
    Ball w = fn == Fn.CI ? z.turned() : z;
    return Elementary.ln(z)
        .minus(
            BallSpecialFunctions.entire(w)
                .plus(BallSpecialFunctions.entire(w.negate()))
                .times(0.5));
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
  public Expr atZero(Call call, Expr u, Asymptotics series) {
    Expr z = div(pow(u, 2), call.is(Fn.CI) ? -4 : 4);
    return add(
        Asymptotics.EULER,
        ln(u),
        mul(z, series.hypergeometric(z, 2, ONE, ONE, TWO, TWO, num(3, 2))));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    return call.is(Fn.CI)
        ? SineIntegral.tail(u, sub(u, div(PI, 2)), series)
        : div(add(call(Fn.EI, u), call(Fn.EI, neg(u))), 2);
  }

  @Override
  public Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form) {
    if (z.imaginary().isZero() && form.sign(z.real()) == Sign.NEGATIVE) {
      return Optional.of(new ComplexPair(call(call.fn(), neg(z.real())), PI));
    }
    return z.real().isZero() && form.sign(z.imaginary()) == Sign.POSITIVE
        ? Optional.of(
            new ComplexPair(call(call.is(Fn.CI) ? Fn.CHI : Fn.CI, z.imaginary()), div(PI, 2)))
        : Optional.empty();
  }
}
