package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.ode.first.slope.VariableIndependence;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** m + n*y' = 0 with m_y = n_x says that a potential, whose gradient is (m, n), is constant. */
final class ExactEquation implements FirstOrderMethod {
  private static final long STEPS_OF_AN_INTEGRAL = 400_000;

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    for (SlopeField form : slope.forms()) {
      if (Numbers.vanishes(form.curl())) {
        work.equation("The equation is exact", form.ode().residual(), ZERO);
        return potential(form, work);
      }
    }
    return Optional.empty();
  }

  /** The potential of an equation that this factor makes exact. */
  static Optional<Expr> withFactor(Expr factor, SlopeField slope, OdeContext work) {
    SlopeField exact =
        new SlopeField(
            Simplify.simplify(mul(factor, slope.m())),
            Simplify.simplify(mul(factor, slope.n())),
            slope.y(),
            slope.x());
    work.equation("Write the equation as", slope.ode().residual(), ZERO);
    work.step("It becomes exact with the integrating factor", factor);
    return potential(exact, work);
  }

  /** Either variable may be integrated first; the shorter integrand is usually the easier. */
  private static Optional<Expr> potential(SlopeField slope, OdeContext work) {
    SlopeField first = slope.m().size() <= slope.n().size() ? slope : slope.exchanged();
    for (SlopeField order : List.of(first, first.exchanged())) {
      OdeContext trial = work.fork(SideConditions.NONE);
      Optional<Expr> found = Budget.attempt(STEPS_OF_AN_INTEGRAL, () -> inOrder(order, trial));
      if (FirstOrderMethods.kept(found, trial, work).isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<Expr> inOrder(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Expr part = work.integrate(slope.m(), x);
    if (part.has(Fn.INTEGRAL)) {
      return Optional.empty();
    }
    work.equation("Integrate with " + y.name() + " fixed", call(Fn.INTEGRAL, slope.m(), x), part);
    return VariableIndependence.of(sub(slope.n(), Derivative.of(part, y)), x)
        .map(
            rest -> {
              Expr missing = work.integrate(rest, y);
              if (!rest.isZero()) {
                work.equation(
                    "Add the part in " + y.name() + " alone", call(Fn.INTEGRAL, rest, y), missing);
              }
              return add(part, missing);
            });
  }
}
