package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.first.slope.AssumedCase;
import org.odekit.symbolic.internal.ode.first.slope.RootSplitting;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** y' = f(x)*g(y) has ∫dy/g = ∫f dx + C, and the equilibria at the zeros of g. */
final class SeparableEquation implements FirstOrderMethod {
  @Override
  public String name() {
    return "separable";
  }

  /** The factors of a product: the one free of y, and the one free of x. */
  private record Parts(Expr ofX, Expr ofY) {}

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Optional<Parts> found = split(slope, work);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Expr inY = div(ONE, found.get().ofY());
    Expr inX = found.get().ofX();
    work.equation("Separate the variables", call(Fn.INTEGRAL, inY, y), call(Fn.INTEGRAL, inX, x));
    SideConditions fromY0 =
        work.given()
            .initialValue(y)
            .map(y0 -> SideConditions.initial(y0, Map.of(x, ZERO)))
            .orElse(SideConditions.NONE);
    Expr left = AssumedCase.integrate(inY, y, fromY0, work);
    Expr right = AssumedCase.integrate(inX, x, work.given(), work);
    work.equation("Integrate both sides; up to a constant", left, right);
    return Optional.of(sub(left, right));
  }

  /** The factors of the slope, if it has such. */
  private static Optional<Parts> split(SlopeField slope, OdeContext work) {
    Expr f = slope.f();
    Optional<Parts> evident = evident(f, slope);
    if (evident.isPresent() || !Numbers.vanishes(slope.coupling(), List.of())) {
      return evident;
    }
    return evident(Algebra.factor(f), slope)
        .or(() -> evident(Algebra.factor(Trig.expand(f)), slope))
        .or(() -> evident(Simplify.simplify(f), slope))
        .or(() -> evident(Algebra.factor(RootSplitting.of(f, slope, work)), slope));
  }

  private static Optional<Parts> evident(Expr f, SlopeField slope) {
    List<Expr> ofX = new ArrayList<>();
    List<Expr> ofY = new ArrayList<>();
    for (Expr factor : f.factors()) {
      List<Expr> parts = List.of(factor);
      if (factor.is(Fn.EXP)) {
        parts = Algebra.expand(factor.args().get(0)).terms().stream().map(Exprs::exp).toList();
      } else if (!slope.varies(factor.base())) {
        parts = factor.exponent().terms().stream().map(term -> pow(factor.base(), term)).toList();
      }
      parts.forEach(part -> (part.has(slope.y()) ? ofY : ofX).add(part));
    }
    return mul(ofY).has(slope.x()) ? Optional.empty() : Optional.of(new Parts(mul(ofX), mul(ofY)));
  }
}
