package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.RootSplitting;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.ode.first.slope.VariableIndependence;

/**
 * y' = a + b*y + c*y^n separates in u = y/s, with s^n a multiple of a/c, if the three terms of the
 * new equation are proportional. A shift of y first takes Abel's equation of the first kind to this
 * form; the test is then that its invariant is constant.
 */
final class Chini implements FirstOrderMethod {
  @Override
  public String name() {
    return "Chini";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    List<Expr> cubic = slope.coefficients();
    if (cubic.size() == 4 && !cubic.get(2).isZero()) {
      Sym v = slope.fresh("v");
      Expr shift = Algebra.cancel(div(cubic.get(2), mul(3, cubic.get(3))));
      Expr moved = slope.along(add(y, shift)).substitute(y, sub(v, shift));
      Expr rate =
          Ansatz.sum(
              Algebra.coefficients(moved, v).orElseThrow(), List.of(ONE, v, pow(v, 2), pow(v, 3)));
      return FirstOrderMethods.inUnknown(
          slope,
          v,
          add(y, shift),
          rate,
          List.of(new Bernoulli(), new SeparableEquation(), this),
          work);
    }
    Map<Expr, Expr> terms = new TreeMap<>(Algebra.byFactorsIn(slope.f(), y));
    Expr a = terms.remove(ONE);
    Expr b = Objects.requireNonNullElse(terms.remove(y), ZERO);
    Expr power = terms.size() == 1 ? terms.keySet().iterator().next() : ONE;
    if (a == null || !power.base().equals(y) || slope.varies(power.exponent())) {
      return Optional.empty();
    }
    Expr n = power.exponent();
    Expr c = terms.values().iterator().next();
    Expr ratio = Algebra.factor(div(a, c));
    Expr s =
        RootSplitting.formalPower(
            mul(ratio.factors().stream().filter(p -> p.has(x)).toList()), div(ONE, n));
    Expr speed = Algebra.factor(div(a, s));
    Sym u = slope.fresh("u");
    return VariableIndependence.of(div(sub(b, div(Derivative.of(s, x), s)), speed), x)
        .flatMap(
            middle -> {
              Expr last = mul(ratio.factors().stream().filter(p -> p.freeOf(x)).toList());
              Expr rate = mul(speed, add(ONE, mul(middle, u), div(pow(u, n), last)));
              work.step("The terms become proportional if the unknown is scaled by", s);
              return FirstOrderMethods.separated(slope, u, div(y, s), rate, work);
            });
  }
}
