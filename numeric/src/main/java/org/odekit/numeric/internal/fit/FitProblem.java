package org.odekit.numeric.internal.fit;

import static org.odekit.numeric.internal.fit.ResidualVectors.difference;
import static org.odekit.numeric.internal.fit.ResidualVectors.dot;
import static org.odekit.numeric.internal.fit.ResidualVectors.joined;
import static org.odekit.numeric.internal.fit.ResidualVectors.length;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A sum of squares to minimise: a model, what it should give, and its parameters' ranges. */
@SuppressWarnings("ArrayRecordComponent")
public record FitProblem(Predictor model, double[] observed, List<ParameterRange> ranges) {

  /** One set of parameters for the measurements of several problems, end to end. */
  public static FitProblem pooled(List<FitProblem> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new FitProblem(
            new PooledPredictor(parts.stream().map(FitProblem::model).toList()),
            joined(parts.stream().map(FitProblem::observed).toList()),
            parts.get(0).ranges());
  }

  public double[] start() {
    return ranges.stream().mapToDouble(ParameterRange::start).toArray();
  }

  double[] confined(double[] point) {
    double[] confined = new double[point.length];
    Arrays.setAll(confined, k -> ranges.get(k).confined(point[k]));
    return confined;
  }

  /** The length of the residuals at a point; infinite if the model has no values there. */
  double misfit(double[] point) {
    return model
        .values(point)
        .map(values -> length(difference(observed, values)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether a bound keeps a parameter from going downhill, given the values' rates by it. */
  boolean isHeld(int k, double value, double[] rates, double[] residuals) {
    return ranges.get(k).blocks(value, dot(rates, residuals));
  }

  /** The problem in its last parameters, with the first ones fixed at these values. */
  FitProblem after(double[] fixed) {
    Predictor rest =
        new Predictor() {
          @Override
          public Optional<double[]> values(double[] parameters) {
            return model.values(joined(List.of(fixed, parameters)));
          }

          @Override
          public Optional<double[][]> derivatives(double[] parameters) {
            return model
                .derivatives(joined(List.of(fixed, parameters)))
                .map(rows -> Arrays.copyOfRange(rows, fixed.length, rows.length));
          }

          @Override
          public double accuracy() {
            return model.accuracy();
          }
        };
    return new FitProblem(rest, observed, ranges.subList(fixed.length, ranges.size()));
  }
}
