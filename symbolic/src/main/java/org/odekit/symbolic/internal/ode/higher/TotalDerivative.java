package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SideConditions;

/**
 * An equation of higher order that is exact, perhaps after a simple factor: the derivative of one
 * of lower order. That is so if Euler's operator, the sum of (-d/dx)^k ∂/∂y^(k), annuls it.
 */
public final class TotalDerivative implements OdeMethod {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    if (ode.order() < 2 || ode.highest().isEmpty()) {
      return List.of();
    }
    Sym x = ode.x();
    Sym y = ode.y();
    List<Expr> factors = new ArrayList<>(List.of(ONE, x, pow(x, -1), pow(x, 2), pow(x, -2)));
    if (ode.linear().isEmpty()) {
      factors.addAll(List.of(y, pow(y, -1), pow(y, -2), y.primed(1), pow(y.primed(1), -1)));
    }
    if (ode.order() == 2 && ode.residual().freeOf(x) && !work.given().residuals().isEmpty()) {
      // This factor gives the energy, which the method for a missing variable has tried already.
      factors.remove(y.primed(1));
    }
    Expr monic = sub(y.primed(ode.order()), ode.highest().get());
    for (Expr form :
        Stream.of(ode.residual(), Algebra.numerator(monic), monic).distinct().toList()) {
      for (Expr factor : factors) {
        Expr product = mul(factor, form);
        Optional<Expr> integral =
            isExact(product, ode) ? integral(product, ode, work) : Optional.empty();
        if (integral.isPresent()) {
          work.step("The equation is exact: this is constant along each solution", integral.get());
          Expr level = work.given().atStart(integral.get(), ode.system()).orElseGet(work::constant);
          return ReducedEquation.solve(ode, List.of(sub(integral.get(), level)), work);
        }
      }
    }
    return List.of();
  }

  private static boolean isExact(Expr form, Ode ode) {
    Expr sum = ZERO;
    for (int k = ode.order(); k >= 0; k--) {
      sum = sub(Derivative.of(form, ode.y().primed(k)), ode.total(sum));
    }
    return ZeroTest.of(sum) == ZeroTest.Verdict.ZERO;
  }

  /** Takes off the highest derivative, one order after another, until a function of x is left. */
  private static Optional<Expr> integral(Expr form, Ode ode, OdeContext work) {
    OdeContext free = work.fork(SideConditions.NONE);
    Expr rest = form;
    Expr sum = ZERO;
    for (int k = ode.order(); k > 0; k--) {
      Expr part =
          free.integrate(
              Algebra.cancel(Derivative.of(rest, ode.y().primed(k))), ode.y().primed(k - 1));
      sum = add(sum, part);
      rest = Simplify.simplify(Algebra.cancel(sub(rest, ode.total(part))));
      if (part.has(Fn.INTEGRAL) || rest.has(ode.y().primed(k))) {
        return Optional.empty();
      }
    }
    work.need(
        free.conditions().stream()
            .filter(c -> ode.system().jet().stream().noneMatch(c::has))
            .toList());
    return rest.has(ode.y())
        ? Optional.empty()
        : Optional.of(add(sum, work.integrate(rest, ode.x())));
  }
}
