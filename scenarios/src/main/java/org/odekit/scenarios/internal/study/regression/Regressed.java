package org.odekit.scenarios.internal.study.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.regress.Rows;
import org.odekit.scenarios.internal.table.TableColumns;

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

  /** A variable's value as the user writes it. */
  String shown(String variable, double value) {
    return plan.design()
        .category(variable)
        .map(category -> Double.isNaN(value) ? "" : category.levels().get((int) value))
        .orElseGet(() -> Digits.of(value));
  }

  /** The response, its fitted value and its weight, row by row; NaN where a row was dropped. */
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
    if (!forecasts.stream().allMatch(LinearFit.Forecast::weighed)) {
      warnings.add(
          "a prediction's limits are those for a weight of 1, unless it gives "
              + String.join(" and ", plan.design().weighers())
              + " for a positive weight of its own.");
    }
    plan.design()
        .categories()
        .forEach(each -> warnings.addAll(TableColumns.lookalikes(each.name(), each.levels())));
    return warnings.stream().map(warning -> "regression '" + plan.name() + "': " + warning);
  }
}
