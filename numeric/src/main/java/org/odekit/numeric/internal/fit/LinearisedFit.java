package org.odekit.numeric.internal.fit;

import static org.odekit.numeric.internal.fit.ResidualVectors.difference;
import static org.odekit.numeric.internal.fit.ResidualVectors.dot;
import static org.odekit.numeric.internal.fit.ResidualVectors.length;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * A fit at one point, with the model replaced by its tangent. The singular vectors of the Jacobian,
 * its columns scaled to unit length, tell which directions the data fix and how well. A parameter
 * that a bound holds counts as a constant.
 */
public final class LinearisedFit {
  /** A parameter with a smaller share than this in every free direction is not moved by them. */
  private static final double INVOLVED = 1e-3;

  /** A parameter whose doubling moves the values by a smaller share than this has no effect. */
  private static final double NO_EFFECT = 1e-11;

  /** A Gauss-Newton step shorter than this many standard errors marks a minimum. */
  private static final double SETTLED = 1e-2;

  private final FitProblem problem;
  private final double[] parameters;
  private final double[] values;
  private final double[] residuals;
  private final double noise;
  private final int hidden;
  private final boolean[] held;

  /** Those of the Jacobian's columns; infinite for one that is left out. */
  private final double[] lengths;

  /** The directions that the data fix. */
  private final List<Direction> fixed = new ArrayList<>();

  private final double[][] covariance;

  /** The projection onto the directions that the data leave free. */
  private final double[][] freedom;

  private final double stepLength;

  /** A singular value, with its vectors among the values and among the scaled parameters. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Direction(double singular, double[] left, double[] right) {}

  private LinearisedFit(
      FitProblem problem, double[] parameters, double[] values, double[][] derivatives) {
    int count = parameters.length;
    double signal = length(problem.observed());
    this.problem = problem;
    this.parameters = parameters;
    this.values = values;
    this.residuals = difference(problem.observed(), values);
    this.noise = problem.model().accuracy() * signal;
    this.hidden = problem.model().hiddenParameters();
    this.held = new boolean[count];
    this.lengths = new double[count];
    this.covariance = new double[count][count];
    this.freedom = new double[count][count];
    DMatrixRMaj scaled = new DMatrixRMaj(values.length, count);
    for (int k = 0; k < count; k++) {
      double length = length(derivatives[k]);
      boolean matters = length * size(k) > NO_EFFECT * signal;
      held[k] = matters && problem.isHeld(k, parameters[k], derivatives[k], residuals);
      lengths[k] = matters && !held[k] ? length : Double.POSITIVE_INFINITY;
      for (int i = 0; i < values.length; i++) {
        scaled.set(i, k, derivatives[k][i] / lengths[k]);
      }
    }
    decompose(scaled);
    this.stepLength =
        length(fixed.stream().mapToDouble(each -> dot(each.left(), residuals)).toArray());
  }

  /** The fit at a point, if the model has one there. */
  static Optional<LinearisedFit> at(double[] parameters, FitProblem problem) {
    return problem
        .model()
        .values(parameters)
        .flatMap(
            values ->
                problem
                    .model()
                    .derivatives(parameters)
                    .map(rows -> new LinearisedFit(problem, parameters, values, rows)))
        .filter(fit -> Double.isFinite(fit.residualSumOfSquares()));
  }

  private void decompose(DMatrixRMaj scaled) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(scaled.numRows, scaled.numCols, true, true, true);
    if (!svd.decompose(scaled)) {
      throw new IllegalStateException("a finite matrix has no singular values");
    }
    double[][] lefts = svd.getU(null, true).get2DData();
    double[][] rights = svd.getV(null, true).get2DData();
    for (int j = 0; j < rights.length; j++) {
      double singular = svd.getSingularValues()[j];
      boolean isFixed = singular > problem.model().accuracy();
      if (isFixed) {
        fixed.add(new Direction(singular, lefts[j], rights[j]));
      }
      for (int k = 0; k < rights.length; k++) {
        for (int m = 0; m < rights.length; m++) {
          double product = rights[j][k] * rights[j][m];
          covariance[k][m] += isFixed ? product / (singular * singular) : 0;
          freedom[k][m] += isFixed ? 0 : product;
        }
      }
    }
  }

  public double parameter(int k) {
    return parameters[k];
  }

  public double[] parameters() {
    return parameters.clone();
  }

  public double[] values() {
    return values.clone();
  }

  /** A parameter's magnitude, or its usual one if that is larger. */
  double size(int k) {
    return Math.max(Math.abs(parameters[k]), problem.ranges().get(k).size());
  }

  public double residualSumOfSquares() {
    return Math.pow(length(residuals), 2);
  }

  int rank() {
    return fixed.size();
  }

  public int degreesOfFreedom() {
    return residuals.length - rank() - hidden;
  }

  /** NaN if there are no measurements to spare. */
  public double residualSd() {
    return degreesOfFreedom() <= 0 ? Double.NaN : length(residuals) / Math.sqrt(degreesOfFreedom());
  }

  /** NaN for a parameter that the data leave free, or that a bound holds. */
  public double standardError(int k) {
    return residualSd() * Math.sqrt(spread(k));
  }

  public double[] standardErrors() {
    return IntStream.range(0, parameters.length).mapToDouble(this::standardError).toArray();
  }

  /** An estimate's variance, for errors of variance 1. */
  double spread(int k) {
    return isFree(k) || held[k] ? Double.NaN : covariance[k][k] / lengths[k] / lengths[k];
  }

  /**
   * The same for a quantity of about the given size that follows the parameters at these rates; NaN
   * if it moves in a direction that the data leave free.
   */
  double spread(double[] rates, double size) {
    double[] scaled = new double[rates.length];
    Arrays.setAll(scaled, k -> rates[k] / lengths[k]);
    double variance = 0;
    double loose = 0;
    for (int k = 0; k < rates.length; k++) {
      if (isFree(k)
          && scaled[k] == 0
          && Math.abs(rates[k]) * size(k) > INVOLVED * INVOLVED * size) {
        return Double.NaN;
      }
      variance += scaled[k] * dot(covariance[k], scaled);
      loose += scaled[k] * dot(freedom[k], scaled);
    }
    return loose > INVOLVED * INVOLVED * dot(scaled, scaled) ? Double.NaN : variance;
  }

  public double correlation(int k, int m) {
    return Double.isNaN(spread(k) + spread(m))
        ? Double.NaN
        : covariance[k][m] / Math.sqrt(covariance[k][k] * covariance[m][m]);
  }

  private boolean isFree(int k) {
    return !held[k] && freedom[k][k] > INVOLVED * INVOLVED;
  }

  /** The sets of parameters that can change together and leave the values as they are. */
  public List<List<Integer>> freeGroups() {
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, parameters.length).filter(this::isFree).boxed().toList());
    while (!left.isEmpty()) {
      List<Integer> group = new ArrayList<>(left.subList(0, 1));
      for (int i = 0; i < group.size(); i++) {
        double[] tied = freedom[group.get(i)];
        left.removeAll(group);
        left.stream().filter(m -> Math.abs(tied[m]) > INVOLVED * INVOLVED).forEach(group::add);
      }
      groups.add(group.stream().sorted().toList());
    }
    return groups;
  }

  /** Whether the sum of squares is level here, as at a minimum that is no corner or edge. */
  public boolean isLevel() {
    return stepLength <= noise || stepLength <= SETTLED * residualSd();
  }

  /** Whether the values meet the measurements to within the model's own error. */
  boolean isExact() {
    return length(residuals) <= noise;
  }

  /** Whether the sum of squares is above the other's by more than the model's error explains. */
  boolean isWorseThan(LinearisedFit other) {
    return length(residuals) > length(other.residuals) + noise / 100;
  }

  /** The change of the parameters that comes nearest to changing the values by so much. */
  double[] explaining(double[] change) {
    double[] step = new double[parameters.length];
    for (Direction each : fixed) {
      double along = dot(each.left(), change) / each.singular();
      Arrays.setAll(step, k -> step[k] + each.right()[k] * along / lengths[k]);
    }
    return step;
  }

  /** The part of a change of the values that no change of the parameters gives. */
  double[] unexplained(double[] change) {
    double[] rest = change.clone();
    for (Direction each : fixed) {
      double along = dot(each.left(), change);
      Arrays.setAll(rest, i -> rest[i] - each.left()[i] * along);
    }
    return rest;
  }

  /** Where a Gauss-Newton step leads. */
  double[] next() {
    double[] next = explaining(residuals);
    Arrays.setAll(next, k -> parameters[k] + next[k]);
    return next;
  }

  /** Whether that step moves no parameter by more than its size, and so is safe to try. */
  boolean isStepModest() {
    double[] step = explaining(residuals);
    return IntStream.range(0, step.length).allMatch(k -> Math.abs(step[k]) <= size(k));
  }

  /** How far that step moves the values. */
  double stepLength() {
    return stepLength;
  }
}
