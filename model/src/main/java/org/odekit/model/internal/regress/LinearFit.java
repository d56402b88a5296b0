package org.odekit.model.internal.regress;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.regression.LeastSquares;

/** A fitted regression. Immutable. A figure that does not exist, for want of spare rows, is NaN. */
public final class LinearFit {
  /** A term's estimate, with its 95% confidence limits. */
  public record Term(
      String name, double estimate, double stdError, double t, double p, double low, double high) {}

  /**
   * A predicted value with its 95% prediction limits, and the variables that lie outside the data.
   *
   * @param weighed false if the point does not tell its weight, which then counts as 1
   */
  public record Forecast(
      double value, double low, double high, List<String> outside, boolean weighed) {}

  private final Design design;
  private final Rows rows;
  private final Kernel kernel;
  private final LeastSquares solved;
  private final double[] estimates;

  /** Fits the rows; collinear terms, or too few rows, are a fault at the formula. */
  public LinearFit(Design design, Rows rows) {
    this.design = design;
    this.rows = rows;
    this.kernel = design.compile();
    List<String> terms = design.terms();
    if (rows.unweighable > 0) {
      throw design
          .weights()
          .orElseThrow()
          .fault(
              "the weight is negative or infinite in " + rows.unweighable + " of the rows",
              "A weight must be a finite number, zero or more.");
    }
    if (rows.sums.rows() < terms.size()) {
      throw design
          .source()
          .fault(
              "there are "
                  + terms.size()
                  + " terms to fit but only "
                  + rows.sums.rows()
                  + " complete rows",
              "Use fewer terms or more data.");
    }
    if (!rows.sums.isFinite()) {
      throw design
          .source()
          .fault("a term is too large to square, past 1e154", "Rescale its column.");
    }
    this.solved = new LeastSquares(rows.sums);
    List<String> collinear = solved.collinear().stream().map(terms::get).toList();
    if (!collinear.isEmpty()) {
      String last = collinear.get(collinear.size() - 1);
      throw design
          .source()
          .fault(
              collinear.size() == 1
                  ? "the term " + last + " is zero in every row, so nothing depends on it"
                  : "the terms "
                      + String.join(", ", collinear)
                      + " are collinear: each follows from the rest, so the data cannot separate them",
              design.categories().isEmpty()
                  ? "Remove " + last + "."
                  : "Remove the term that gives "
                      + last
                      + ", or add rows for the levels that lack them. A product a*b of categories needs a and b as terms too.");
    }
    this.estimates = solved.coefficients();
  }

  public Design design() {
    return design;
  }

  public long rows() {
    return rows.sums.rows();
  }

  public long degreesOfFreedom() {
    return solved.degreesOfFreedom();
  }

  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    double reach = reach(degreesOfFreedom());
    for (int i = 0; i < estimates.length; i++) {
      double[] alone = new double[estimates.length];
      alone[i] = 1;
      double error = residualSd() * Math.sqrt(solved.spread(alone));
      double t = estimates[i] / error;
      double p =
          Double.isNaN(t)
              ? t
              : Double.isInfinite(t)
                  ? 0
                  : 2 * new TDistribution(degreesOfFreedom()).cumulativeProbability(-Math.abs(t));
      terms.add(
          new Term(
              design.terms().get(i),
              estimates[i],
              error,
              t,
              p,
              estimates[i] - reach * error,
              estimates[i] + reach * error));
    }
    return List.copyOf(terms);
  }

  /** How many standard errors a 95% interval reaches to each side. */
  public static double reach(long degreesOfFreedom) {
    return degreesOfFreedom < 1
        ? Double.NaN
        : new TDistribution(degreesOfFreedom, 1e-14).inverseCumulativeProbability(0.975);
  }

  public double residualSd() {
    return degreesOfFreedom() == 0
        ? Double.NaN
        : Math.sqrt(solved.residualSumOfSquares() / degreesOfFreedom());
  }

  /** Measured about the mean, or about zero if there is no intercept. */
  public double rSquared() {
    return explained() / (explained() + solved.residualSumOfSquares());
  }

  public double adjustedRSquared() {
    return degreesOfFreedom() == 0
        ? Double.NaN
        : 1 - (1 - rSquared()) * (rows() - firstSlope()) / degreesOfFreedom();
  }

  public double f() {
    return explained() / (estimates.length - firstSlope()) / (residualSd() * residualSd());
  }

  private int firstSlope() {
    return design.hasIntercept() ? 1 : 0;
  }

  private double explained() {
    return solved.explainedSumOfSquares(firstSlope());
  }

  /** The response, its fitted value and its weight for each row that is complete; else NaN. */
  public double[][] observedAndFitted(double[][] columns, int count) {
    double[][] result = new double[3][count];
    for (int i = 0; i < count; i++) {
      int at = i;
      double[] values = Stream.of(columns).mapToDouble(column -> column[at]).toArray();
      double[] row = row(values);
      boolean complete = Rows.isComplete(values, values.length) && Rows.isComplete(row, row.length);
      result[0][i] = complete ? row[estimates.length] : Double.NaN;
      result[1][i] = complete ? fitted(row) : Double.NaN;
      result[2][i] = complete ? row[estimates.length + 1] : Double.NaN;
    }
    return result;
  }

  /** Predicts at the given values of the design's predictors. */
  public Forecast predict(Map<String, Double> at) {
    List<String> variables = design.variables();
    double[] values =
        variables.stream().mapToDouble(name -> at.getOrDefault(name, Double.NaN)).toArray();
    double[] row = row(values);
    double weight = row[estimates.length + 1];
    boolean weighed = at.keySet().containsAll(design.weighers()) && weight > 0;
    List<String> outside =
        IntStream.range(0, values.length)
            .filter(k -> values[k] < rows.lowest[k] || values[k] > rows.highest[k])
            .mapToObj(variables::get)
            .filter(design.predictors()::contains)
            .toList();
    double reach =
        Rows.isComplete(row, estimates.length)
            ? reach(degreesOfFreedom())
                * residualSd()
                * Math.sqrt((weighed ? 1 / weight : 1) + solved.spread(row))
            : Double.NaN;
    return new Forecast(fitted(row), fitted(row) - reach, fitted(row) + reach, outside, weighed);
  }

  private double[] row(double[] values) {
    double[] row = new double[estimates.length + 2];
    kernel.evaluate(values, row);
    return row;
  }

  private double fitted(double[] row) {
    return IntStream.range(0, estimates.length).mapToDouble(i -> estimates[i] * row[i]).sum();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (rows.dropped > 0) {
      warnings.add(
          rows.dropped
              + " of "
              + (rows.dropped + rows())
              + " rows "
              + (rows.dropped == 1 ? "was" : "were")
              + " dropped, for a missing value or a term that is undefined there.");
    }
    if (degreesOfFreedom() == 0) {
      warnings.add(
          "there are only as many rows as terms, so the fit is exact and its errors are unknown.");
    }
    return warnings;
  }
}
