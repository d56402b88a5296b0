package org.odekit.model.internal.fit;

import java.util.List;
import org.odekit.model.internal.solution.Values;

/**
 * Parameters fitted to measurements.
 *
 * @param values the problem's constants with the estimates in place, or the groups' medians
 * @param estimates those that hold for all the rows
 * @param correlations between those, in their order; NaN for one that has no standard error
 * @param groups empty unless the plan has them
 * @param rss the weighted sum of the squared residuals, each in its column's unit
 * @param derivatives how they were found, such as "sensitivity equations"
 */
public record FitResult(
    Values values,
    List<Estimate> estimates,
    List<List<Double>> correlations,
    List<Group> groups,
    List<FittedRun> runs,
    double rss,
    int degreesOfFreedom,
    String derivatives,
    List<Fitted> series,
    List<String> warnings) {

  /** One parameter in its own unit, with 95% confidence limits; NaN where they are unknown. */
  public record Estimate(
      String name, String unit, double value, double stdError, double low, double high) {}

  /**
   * A group's own estimates.
   *
   * @param values with all its estimates, and the parameters on which all its rows agree
   */
  public record Group(String label, Values values, List<Estimate> estimates, double rss) {}

  /** The rows that one solution passes through, and its constants. */
  @SuppressWarnings("ArrayRecordComponent")
  public record FittedRun(String group, int[] rows, Values values) {}

  /** A measured column, and the model's SI value for each row that counts, else NaN. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Fitted(FitPlan.Series measured, double[] fitted) {
    /** Measured less fitted, in the column's unit and times the root of the weight. */
    public double residual(int row) {
      return (measured.values()[row] - fitted[row])
          / measured.unit().scale()
          * Math.sqrt(measured.weights()[row]);
    }
  }
}
