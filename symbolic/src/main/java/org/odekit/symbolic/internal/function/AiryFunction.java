package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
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
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.special.Bessel;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.NumericFunction;

/** airyai and airybi, which solve y'' = x*y, and their derivatives. */
public final class AiryFunction
    implements SpecialFunction, NumericFunction, PreciseFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.ENTIRE, Trait.HAS_ZEROS);
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    Expr x = call.arg();
    boolean second = isSecond(call.fn());
    return Optional.of(
        isSlope(call.fn())
            ? mul(x, call(second ? Fn.AIRYBI : Fn.AIRYAI, x))
            : call(second ? Fn.AIRYBIPRIME : Fn.AIRYAIPRIME, x));
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return Bessel.airy(args[0], isSecond(fn), isSlope(fn));
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSpecialFunctions.airy(args.get(0), isSecond(fn), isSlope(fn));
  }

  @Override
  public Expr atInfinity(Call call, Expr u, Asymptotics series) {
    boolean decays = !isSecond(call.fn());
    boolean slope = isSlope(call.fn());
    Expr exponent = mul(num(decays ? -2 : 2, 3), pow(u, num(3, 2)));
    Expr a = num(slope ? -1 : 1, 6);
    return mul(
        div(decays ? num(slope ? -1 : 1, 2) : ONE, sqrt(PI)),
        pow(u, num(slope ? 1 : -1, 4)),
        exp(exponent),
        series.hypergeometric(div(HALF, exponent), 2, a, sub(ONE, a)));
  }

  @Override
  public Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    return mul(series.bounded(), pow(neg(u), num(isSlope(call.fn()) ? 1 : -1, 4)));
  }

  private static boolean isSecond(Fn fn) {
    return fn == Fn.AIRYBI || fn == Fn.AIRYBIPRIME;
  }

  private static boolean isSlope(Fn fn) {
    return fn == Fn.AIRYAIPRIME || fn == Fn.AIRYBIPRIME;
  }
}
