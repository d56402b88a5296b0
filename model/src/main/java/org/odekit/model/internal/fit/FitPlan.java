package org.odekit.model.internal.fit;

import java.util.List;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Parameters to estimate, and the measurements to fit them to.
 *
 * @param place where faults in the fit as a whole are reported
 * @param times in SI units, one for each row
 */
public record FitPlan(Source place, List<Sym> estimated, double[] times, List<Series> series) {
  /**
   * One measured column. Its residuals count in the column's own unit.
   *
   * @param values in SI units, NaN where a row has none
   */
  public record Series(String name, Expr formula, double[] values, ShownUnit unit) {}
}
