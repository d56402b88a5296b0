package org.odekit.numeric.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A model's derivatives by central differences, or one-sided ones at an edge of what it allows. */
public final class DifferencedJacobian {
  /** Balances the truncation error of a central difference against the integrator's. */
  private static final double STEP = 1e-4;

  /** A parameter that nears zero is stepped as if it had this share of its usual size. */
  private static final double SMALLEST = 1e-3;

  private DifferencedJacobian() {}

  public static Optional<double[][]> of(
      Predictor model, double[] parameters, List<ParameterRange> ranges) {
    double[][] rows = new double[parameters.length][];
    for (int k = 0; k < rows.length; k++) {
      ParameterRange range = ranges.get(k);
      double step = STEP * Math.max(Math.abs(parameters[k]), SMALLEST * range.size());
      Optional<double[]> above = shifted(model, parameters, k, step, range);
      Optional<double[]> below = shifted(model, parameters, k, -step, range);
      if (above.isEmpty() && below.isEmpty()) {
        return Optional.empty();
      }
      double width = above.isPresent() && below.isPresent() ? 2 * step : step;
      Optional<double[]> high = above.or(() -> model.values(parameters));
      Optional<double[]> low = below.or(() -> model.values(parameters));
      if (high.isEmpty() || low.isEmpty()) {
        return Optional.empty();
      }
      rows[k] = new double[high.get().length];
      Arrays.setAll(rows[k], i -> (high.get()[i] - low.get()[i]) / width);
    }
    return Optional.of(rows);
  }

  /** On a bound, only the slope inwards says whether to leave it: a lag has a corner at zero. */
  private static Optional<double[]> shifted(
      Predictor model, double[] parameters, int k, double by, ParameterRange range) {
    double[] moved = parameters.clone();
    moved[k] += by;
    return range.blocks(parameters[k], by) ? Optional.empty() : model.values(moved);
  }
}
