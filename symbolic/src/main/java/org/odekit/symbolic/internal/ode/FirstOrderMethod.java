package org.odekit.symbolic.internal.ode;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * A method for y' = f(x, y) that finds a first integral: a function of x and y that is constant
 * along each solution. First integrals pass unchanged through changes of variables, so the methods
 * can call each other.
 */
interface FirstOrderMethod extends OdeMethod {
  /** Empty if the method does not fit. The caller checks the result. */
  Optional<Expr> firstIntegral(Slope slope, Derivation work);

  @Override
  default List<Branch> solve(Ode ode, Derivation work) {
    return Slope.of(ode)
        .filter(slope -> FirstOrder.isWorthTrying(this, slope))
        .map(
            slope -> {
              Derivation trial = work.fork(work.given());
              return firstIntegral(slope, trial)
                  .flatMap(integral -> Validity.confirmed(integral, slope, trial, work))
                  .map(integral -> Relations.ofFirstIntegral(integral, slope, work))
                  .orElse(List.of());
            })
        .orElse(List.of());
  }
}
