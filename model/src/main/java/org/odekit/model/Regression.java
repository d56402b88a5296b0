package org.odekit.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.regress.ColumnReader;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.regress.Rows;

/**
 * An ordinary least squares fit, with the figures that R's {@code lm} reports. Immutable. A figure
 * that does not exist, as when there are no more rows than terms, is NaN.
 */
public final class Regression {
  private final LinearFit fit;

  /** A term's estimate, its test against zero, and its 95% confidence limits. */
  public record Coefficient(
      String term, double estimate, double stdError, double t, double p, double low, double high) {}

  /** A predicted value with its 95% prediction limits, and whether it lies outside the data. */
  public record Prediction(double value, double low, double high, boolean extrapolates) {}

  private Regression(LinearFit fit) {
    this.fit = fit;
  }

  /**
   * Fits a formula such as {@code "y ~ a + ln(b)"} to columns of equal length. Rows that hold NaN
   * are dropped, with a warning.
   *
   * @throws IllegalArgumentException if the formula is at fault or its terms are collinear
   */
  public static Regression of(String formula, Map<String, double[]> columns) {
    Design design =
        new Design(
            Source.labelled("formula", formula),
            Optional.empty(),
            ColumnReader.Columns.named(new TreeSet<>(columns.keySet())));
    double[][] used = design.columns().stream().map(columns::get).toArray(double[][]::new);
    if (Stream.of(used).mapToInt(column -> column.length).distinct().count() != 1) {
      throw new IllegalArgumentException("the formula must use columns, all of the same length");
    }
    Rows rows = new Rows(design, design.compile());
    rows.addAll(used, used[0].length);
    return new Regression(new LinearFit(design, rows));
  }

  /**
   * For odekit's other modules; not part of the API.
   *
   * @hidden
   */
  public static Regression internalOf(LinearFit fit) {
    return new Regression(fit);
  }

  /** In the formula's order, the intercept first. */
  public List<Coefficient> coefficients() {
    return fit.terms().stream()
        .map(
            term ->
                new Coefficient(
                    term.name(),
                    term.estimate(),
                    term.stdError(),
                    term.t(),
                    term.p(),
                    term.low(),
                    term.high()))
        .toList();
  }

  /** The share of the variation that the terms explain. */
  public double rSquared() {
    return fit.rSquared();
  }

  /** R² with allowance for the number of terms. */
  public double adjustedRSquared() {
    return fit.adjustedRSquared();
  }

  /** The standard deviation of the residuals. */
  public double residualSd() {
    return fit.residualSd();
  }

  /** The F statistic for all the terms but the intercept. */
  public double f() {
    return fit.f();
  }

  /**
   * Predicts the response.
   *
   * @throws IllegalArgumentException unless the values are those of the names right of the {@code
   *     ~}
   */
  public Prediction predict(Map<String, Double> values) {
    if (!values.keySet().equals(Set.copyOf(fit.design().predictors()))) {
      throw new IllegalArgumentException(
          "a prediction needs values for exactly " + fit.design().predictors());
    }
    LinearFit.Forecast forecast = fit.predict(values);
    return new Prediction(
        forecast.value(), forecast.low(), forecast.high(), !forecast.outside().isEmpty());
  }

  /** What a reader of these figures should know, such as that rows were dropped. */
  public List<String> warnings() {
    return List.copyOf(fit.warnings());
  }
}
