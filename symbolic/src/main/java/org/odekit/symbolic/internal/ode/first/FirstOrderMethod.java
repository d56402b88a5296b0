package org.odekit.symbolic.internal.ode.first;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.first.implicit.FirstIntegralCheck;
import org.odekit.symbolic.internal.ode.first.implicit.LevelCurves;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/**
 * A method for y' = f(x, y) that finds a first integral: a function of x and y that is constant
 * along each solution. First integrals pass unchanged through changes of variables, so the methods
 * can call each other.
 */
interface FirstOrderMethod extends OdeMethod {
  /** Empty if the method does not fit. The caller checks the result. */
  Optional<Expr> firstIntegral(SlopeField slope, OdeContext work);

  @Override
  default List<Branch> solve(Ode ode, OdeContext work) {
    return SlopeField.of(ode)
        .filter(slope -> FirstOrderMethods.isWorthTrying(this, slope))
        .map(
            slope -> {
              OdeContext trial = work.fork(work.given());
              return firstIntegral(slope, trial)
                  .flatMap(integral -> FirstIntegralCheck.confirmed(integral, slope, trial, work))
                  .map(integral -> LevelCurves.ofFirstIntegral(integral, slope, work))
                  .orElse(List.of());
            })
        .orElse(List.of());
  }
}
