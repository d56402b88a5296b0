package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * y' = g((a*x + b*y + c)/(d*x + e*y + f)) is homogeneous about the point where the two lines meet.
 * That point (p, q) is the one for which (x - p)*f_x + (y - q)*f_y vanishes.
 */
final class LinearCoefficients implements FirstOrderMethod {
  @Override
  public String name() {
    return "linear coefficients";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Expr byX = Derivative.of(slope.f(), x);
    Expr byY = Derivative.of(slope.f(), y);
    return new Ansatz(slope, Map.of())
        .combination(add(mul(x, byX), mul(y, byY)), List.of(byX, byY))
        .filter(centre -> !centre.stream().allMatch(Expr::isZero))
        .flatMap(
            centre -> {
              Sym s = slope.fresh("X");
              Sym v = slope.fresh("Y");
              Map<Sym, Expr> shift = Map.of(x, add(s, centre.get(0)), y, add(v, centre.get(1)));
              Expr moved =
                  slope
                      .f()
                      .substitute(shift)
                      .transform(n -> n instanceof Add ? Algebra.expand(n) : n);
              SlopeField changed = SlopeField.of(Simplify.simplify(moved), v, s);
              Map<Sym, Expr> meaning = Map.of(s, sub(x, centre.get(0)), v, sub(y, centre.get(1)));
              centre.forEach(coordinate -> work.need(Signs.nonZeroDivisors(coordinate)));
              work.equation("Move the origin to where the lines meet", s, s.substitute(meaning));
              work.equation("Likewise", v, v.substitute(meaning));
              work.equation("The equation becomes", v.primed(1), changed.f());
              return FirstOrderMethods.through(
                  slope, changed, meaning, List.of(new HomogeneousEquation()), work);
            });
  }
}
