package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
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
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.limit.Asymptotics;
import org.odekit.symbolic.internal.limit.ExpandableFunction;
import org.odekit.symbolic.internal.limit.Zeta;
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.BallSpecialFunctions;
import org.odekit.symbolic.internal.precise.PreciseFunction;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.realform.SeparableFunction;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.NumericFunction;
import org.odekit.symbolic.internal.special.Polylogarithm;

/** polylog(s, z), the sum of z^k/k^s. */
public final class PolylogFunction
    implements SpecialFunction,
        NumericFunction,
        PreciseFunction,
        ExpandableFunction,
        SeparableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.FINITE);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    Expr order = args.get(0);
    Expr z = args.get(1);
    if (z.isZero()) {
      return Optional.of(ZERO);
    }
    if (order.equals(TWO) && (z.isOne() || z.equals(MINUS_ONE))) {
      return Optional.of(div(pow(PI, 2), z.isOne() ? 6 : -12));
    }
    if (order.equals(TWO) && z.equals(HALF)) {
      return Optional.of(sub(div(pow(PI, 2), 12), div(pow(ln(TWO), 2), 2)));
    }
    return order.isOne()
        ? Optional.of(neg(ln(sub(ONE, z))))
        : order.isZero() ? Optional.of(div(z, sub(ONE, z))) : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    return index == call.args().size() - 1
        ? Optional.of(div(call(Fn.POLYLOG, sub(call.arg(), ONE), call.arg(1)), call.arg(1)))
        : Optional.empty();
  }

  @Override
  public boolean isPrimitive(Call call) {
    return call.arg().isInteger() && Facts.isPositive(call.arg());
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return args[0].isReal() ? Polylogarithm.of(args[0].re(), args[1]) : Complex.NAN;
  }

  @Override
  public Ball value(Fn fn, List<Ball> args) {
    return BallSpecialFunctions.polylog(args.get(0), args.get(1));
  }

  @Override
  public boolean isRealAt(double... args) {
    return args[1] <= 1;
  }

  @Override
  public List<Expr> singularities(Call call) {
    return List.of(sub(call.arg(1), ONE));
  }

  @Override
  public Expr near(Call call, Expr u, Expr limit, Asymptotics series) {
    Expr order = call.arg();
    if (Signs.of(limit) == Sign.ZERO) {
      return mul(u, series.power(k -> pow(num(k + 1), neg(order)), u));
    }
    if (Signs.compare(limit, ONE) != Sign.ZERO) {
      return call;
    }
    Expr gap = sub(ONE, u);
    if (order.equals(TWO)) {
      return sub(Zeta.of(2), add(mul(ln(u), ln(gap)), call(Fn.POLYLOG, TWO, gap)));
    }
    if (Signs.compare(order, TWO) != Sign.POSITIVE) {
      throw Asymptotics.unknown(call);
    }
    return add(call(Fn.POLYLOG, order, ONE), mul(series.bounded(), gap));
  }

  @Override
  public Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    if (!(call.arg() instanceof Num order)
        || !order.value().isInt()
        || order.value().signum() < 0) {
      throw Asymptotics.unknown(call);
    }
    return PolylogRelations.inverted(order.value().intValueExact(), u);
  }

  @Override
  public Optional<ComplexPair> parts(Call call, ComplexPair z, RealForm form) {
    return call.arg() instanceof Num n
            && n.value().isInt()
            && n.value().signum() > 0
            && z.joined().isConstant()
        ? Optional.of(PolylogRelations.parts(n.value().intValueExact(), z, form))
        : Optional.empty();
  }
}
