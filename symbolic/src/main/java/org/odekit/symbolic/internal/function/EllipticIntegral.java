package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.limit.Asymptotics;
import org.odekit.symbolic.internal.limit.ExpandableFunction;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.Elliptic;
import org.odekit.symbolic.internal.special.NumericFunction;

/** Legendre's integrals ellipticf(phi, m), elliptice(phi, m) and ellipticpi(n, phi, m). */
public final class EllipticIntegral
    implements SpecialFunction, NumericFunction, ExpandableFunction {

  @Override
  public Set<Trait> traits(Fn fn) {
    return Set.of(Trait.FINITE);
  }

  @Override
  public Optional<Expr> simplified(Fn fn, List<Expr> args) {
    int amplitude = fn == Fn.ELLIPTICPI ? 1 : 0;
    if (args.size() == amplitude + 1) {
      List<Expr> complete = new ArrayList<>(args);
      complete.add(amplitude, div(PI, 2));
      return Optional.of(call(fn, complete));
    }
    Expr phi = args.get(amplitude);
    return phi.isZero() || (amplitude == 0 && args.get(1).isZero())
        ? Optional.of(phi)
        : Optional.empty();
  }

  @Override
  public Optional<Expr> derivative(Call call, int index) {
    Expr m = call.lastArg();
    Expr phi = call.arg(call.args().size() - 2);
    Expr delta = sqrt(oneLessSineSquared(m, phi));
    if (call.is(Fn.ELLIPTICPI)) {
      return index == 1
          ? Optional.of(div(ONE, mul(delta, oneLessSineSquared(call.arg(), phi))))
          : Optional.empty();
    }
    if (index == 0) {
      return Optional.of(call.is(Fn.ELLIPTICE) ? delta : div(ONE, delta));
    }
    Expr first = call(Fn.ELLIPTICF, phi, m);
    Expr second = call(Fn.ELLIPTICE, phi, m);
    if (call.is(Fn.ELLIPTICE)) {
      return Optional.of(div(sub(second, first), mul(2, m)));
    }
    Expr complement = sub(ONE, m);
    Expr ends = div(mul(m, sin(phi), cos(phi)), delta);
    return Optional.of(
        div(sub(sub(second, mul(complement, first)), ends), mul(TWO, m, complement)));
  }

  @Override
  public Complex value(Fn fn, Complex... args) {
    return switch (fn) {
      case ELLIPTICF -> Elliptic.first(args[0], args[1]);
      case ELLIPTICE -> Elliptic.second(args[0], args[1]);
      default -> Elliptic.third(args[0], args[1], args[2]);
    };
  }

  private static Expr oneLessSineSquared(Expr factor, Expr phi) {
    return sub(ONE, mul(factor, pow(sin(phi), 2)));
  }

  @Override
  public List<Expr> singularities(Call call) {
    Expr phi = call.arg(call.args().size() - 2);
    Expr delta = oneLessSineSquared(call.lastArg(), phi);
    return call.is(Fn.ELLIPTICPI)
        ? List.of(delta, oneLessSineSquared(call.arg(), phi))
        : List.of(delta);
  }

  @Override
  public boolean isExpandedIn(Call call, int index) {
    return true;
  }

  @Override
  public Expr near(Call call, Expr u, Expr limit, Asymptotics series) {
    boolean singular =
        singularities(call).stream().anyMatch(g -> Signs.of(g.substitute(u, limit)) == Sign.ZERO);
    // Only the complete integrals, as m tends to 1, are infinite where the root vanishes.
    if (singular
        && !call.is(Fn.ELLIPTICE)
        && (call.is(Fn.ELLIPTICPI) || call.lastArg().substitute(u, limit).isOne())) {
      throw Asymptotics.unknown(call);
    }
    return call;
  }
}
