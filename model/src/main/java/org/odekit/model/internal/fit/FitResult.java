package org.odekit.model.internal.fit;

import java.util.List;
import org.odekit.model.internal.solution.Values;

/**
 * Parameters fitted to measurements.
 *
 * @param values the problem's constants, with the estimates in place
 * @param correlations between the estimates, in their order; NaN for one that the data leave free
 * @param rss the sum of the squared residuals, each in its column's unit
 * @param derivatives how they were found, such as "sensitivity equations"
 */
public record FitResult(
    Values values,
    List<Estimate> estimates,
    List<List<Double>> correlations,
    double rss,
    double residualSd,
    int degreesOfFreedom,
    String derivatives,
    List<Fitted> series,
    List<String> warnings) {
  /** One parameter in its own unit, with 95% confidence limits; NaN where they are unknown. */
  public record Estimate(
      String name, String unit, double value, double stdError, double low, double high) {}

  /** A measured column, and the model's SI value for each row that has a measurement, else NaN. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fitted(FitPlan.Series measured, double[] fitted) {}
}
