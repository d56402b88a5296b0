package org.odekit.scenarios.internal.study.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.regress.Rows;

/**
 * A finished regression.
 *
 * @param columns its variables' values, for every row or an even share of a large sweep's
 */
public record Regressed(
    RegressionPlan plan, LinearFit fit, double[][] columns, List<LinearFit.Forecast> forecasts) {
  static Regressed of(RegressionPlan plan, Rows rows, double[][] columns) {
    LinearFit fit = new LinearFit(plan.design(), rows);
    return new Regressed(
        plan, fit, columns, plan.predictions().stream().map(fit::predict).toList());
  }

  /** The response and its fitted value, row by row; NaN where a row was dropped. */
  public double[][] observedAndFitted() {
    return fit.observedAndFitted(columns, columns.length == 0 ? 0 : columns[0].length);
  }

  Stream<String> warnings() {
    List<String> warnings = new ArrayList<>(fit.warnings());
    for (int i = 0; i < forecasts.size(); i++) {
      if (!forecasts.get(i).outside().isEmpty()) {
        warnings.add(
            "prediction "
                + (i + 1)
                + " extrapolates: it lies outside the range of the data in "
                + String.join(" and ", forecasts.get(i).outside())
                + ".");
      }
    }
    return warnings.stream().map(warning -> "regression '" + plan.name() + "': " + warning);
  }
}
