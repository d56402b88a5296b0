package org.odekit.numeric.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * A fit at one point, with the model replaced by its tangent. The singular vectors of the Jacobian,
 * its columns scaled to unit length, tell which directions the data fix and how well.
 */
public final class LinearisedFit {
  /** A parameter with a smaller share than this in every free direction is not moved by them. */
  private static final double INVOLVED = 1e-3;

  /** A parameter whose doubling moves the values by a smaller share than this has no effect. */
  private static final double NO_EFFECT = 1e-11;

  /** A Gauss-Newton step shorter than this many standard errors marks a minimum. */
  private static final double SETTLED = 1e-2;

  private final double[] parameters;
  private final double[] values;
  private final double[] residuals;
  private final double[] lengths;
  private final double noise;
  private final double[] step;
  private final double[][] covariance;

  /** The projection onto the directions that the data leave free. */
  private final double[][] freedom;

  private double stepLength;
  private int rank;

  private LinearisedFit(
      double[] parameters,
      double[] values,
      double[] observed,
      double[][] derivatives,
      double[] scales,
      double accuracy) {
    int count = parameters.length;
    this.parameters = parameters;
    this.values = values;
    this.residuals = difference(observed, values);
    this.noise = accuracy * length(observed);
    this.lengths = new double[count];
    this.step = new double[count];
    this.covariance = new double[count][count];
    this.freedom = new double[count][count];
    DMatrixRMaj scaled = new DMatrixRMaj(observed.length, count);
    for (int k = 0; k < count; k++) {
      double length = length(derivatives[k]);
      boolean matters =
          length * Math.max(Math.abs(parameters[k]), scales[k]) > NO_EFFECT * length(observed);
      lengths[k] = matters ? length : Double.POSITIVE_INFINITY;
      for (int i = 0; i < observed.length; i++) {
        scaled.set(i, k, derivatives[k][i] / lengths[k]);
      }
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(observed.length, count, true, true, true);
    if (!svd.decompose(scaled)) {
      throw new IllegalStateException("a finite matrix has no singular values");
    }
    DMatrixRMaj left = svd.getU(null, false);
    DMatrixRMaj right = svd.getV(null, false);
    for (int j = 0; j < count; j++) {
      include(
          j, svd.getSingularValues()[j] > accuracy ? svd.getSingularValues()[j] : 0, left, right);
    }
  }

  /** The fit at a point, if the model has one there; the scales are the parameters' usual sizes. */
  static Optional<LinearisedFit> at(
      double[] parameters, Predictor model, double[] observed, double[] scales) {
    return model
        .values(parameters)
        .flatMap(
            values ->
                model
                    .derivatives(parameters)
                    .map(
                        derivatives ->
                            new LinearisedFit(
                                parameters,
                                values,
                                observed,
                                derivatives,
                                scales,
                                model.accuracy())))
        .filter(fit -> Double.isFinite(fit.residualSumOfSquares()));
  }

  private void include(int direction, double singular, DMatrixRMaj left, DMatrixRMaj right) {
    double along =
        IntStream.range(0, residuals.length)
            .mapToDouble(i -> left.get(i, direction) * residuals[i])
            .sum();
    if (singular > 0) {
      rank++;
      stepLength = Math.hypot(stepLength, along);
    }
    for (int k = 0; k < step.length; k++) {
      step[k] += singular > 0 ? right.get(k, direction) * along / singular / lengths[k] : 0;
      for (int m = 0; m < step.length; m++) {
        double product = right.get(k, direction) * right.get(m, direction);
        if (singular > 0) {
          covariance[k][m] += product / (singular * singular);
        } else {
          freedom[k][m] += product;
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

  public double residualSumOfSquares() {
    return Math.pow(length(residuals), 2);
  }

  public int degreesOfFreedom() {
    return residuals.length - rank;
  }

  /** NaN if there are no measurements to spare. */
  public double residualSd() {
    return degreesOfFreedom() == 0 ? Double.NaN : length(residuals) / Math.sqrt(degreesOfFreedom());
  }

  /** NaN for a parameter that the data leave free. */
  public double standardError(int k) {
    return isFree(k) ? Double.NaN : residualSd() * Math.sqrt(covariance[k][k]) / lengths[k];
  }

  public double correlation(int k, int m) {
    return isFree(k) || isFree(m)
        ? Double.NaN
        : covariance[k][m] / Math.sqrt(covariance[k][k] * covariance[m][m]);
  }

  private boolean isFree(int k) {
    return freedom[k][k] > INVOLVED * INVOLVED;
  }

  /** The sets of parameters that can change together and leave the values as they are. */
  public List<List<Integer>> freeGroups() {
    List<List<Integer>> groups = new ArrayList<>();
    List<Integer> left =
        new ArrayList<>(IntStream.range(0, step.length).filter(this::isFree).boxed().toList());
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

  /** Where a Gauss-Newton step leads. */
  double[] next() {
    return IntStream.range(0, step.length).mapToDouble(k -> parameters[k] + step[k]).toArray();
  }

  /** How far that step moves the values. */
  double stepLength() {
    return stepLength;
  }

  static double[] difference(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(i -> left[i] - right[i]).toArray();
  }

  /** The Euclidean length, scaled so that the squares neither overflow nor underflow. */
  static double length(double[] vector) {
    double largest = Double.MIN_NORMAL;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    double sum = 0;
    for (double value : vector) {
      sum += (value / largest) * (value / largest);
    }
    return largest * Math.sqrt(sum);
  }
}
