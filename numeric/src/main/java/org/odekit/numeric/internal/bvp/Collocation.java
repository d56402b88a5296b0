package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseTriplet;
import org.odekit.numeric.internal.roots.Sparsity;

/**
 * The algebraic equations for a profile: the conditions, then for each interval the differential
 * equations at its Gauss points and continuity at its end.
 *
 * <p>The strength multiplies every rate that is not simply another state. At 1 this is the problem
 * itself; near 0 it has no layers and hardly any nonlinearity.
 */
final class Collocation {
  final CompiledBoundaryProblem problem;
  final double[] parameters;
  private final int size;
  private final double[] strengths;

  Collocation(CompiledBoundaryProblem problem, double[] parameters, double strength) {
    this.problem = problem;
    this.parameters = parameters;
    size = problem.size;
    strengths = new double[size];
    Arrays.setAll(strengths, k -> problem.successor(k) > k ? 1 : strength);
  }

  double[] residuals(MeshFunction profile) {
    double[] values = profile.values;
    double[] residuals = new double[values.length];
    System.arraycopy(problem.misfit(profile::state, parameters).residuals(), 0, residuals, 0, size);
    for (int point = 1; point < profile.points(); point++) {
      int interval = (point - 1) / CollocationBasis.POINTS;
      int first = interval * CollocationBasis.POINTS * size;
      int own = point - interval * CollocationBasis.POINTS;
      double width = profile.mesh[interval + 1] - profile.mesh[interval];
      double[] rates = own == CollocationBasis.POINTS ? null : problem.rates(slots(profile, point));
      for (int k = 0; k < size; k++) {
        double sum =
            rates == null
                ? values[first + k] - values[point * size + k]
                : -width * strengths[k] * rates[k];
        for (int j = 1; j < CollocationBasis.POINTS; j++) {
          sum += weight(own, j) * (values[first + j * size + k] - values[first + k]);
        }
        residuals[point * size + k] = sum;
      }
    }
    return residuals;
  }

  /** Whether a move takes any point over a pole, beyond which lie solutions that mean nothing. */
  boolean crossesPole(MeshFunction before, MeshFunction after) {
    return IntStream.range(0, before.points())
        .anyMatch(
            point ->
                point % CollocationBasis.POINTS != 0
                    && problem.hasPoleBetween(slots(before, point), slots(after, point)));
  }

  private static double weight(int equation, int point) {
    return equation == CollocationBasis.POINTS
        ? CollocationBasis.atEnd(point)
        : CollocationBasis.slope(equation, point);
  }

  private double[] slots(MeshFunction profile, int point) {
    return problem.slots(profile.place(point), profile.at(point), parameters);
  }

  /**
   * The derivative of the residuals. Its places do not depend on the values; repeated ones add up.
   */
  DMatrixSparseTriplet matrix(MeshFunction profile) {
    int unknowns = profile.values.length;
    DMatrixSparseTriplet matrix =
        new DMatrixSparseTriplet(unknowns, unknowns, unknowns * (CollocationBasis.POINTS + 3));
    double[] places = problem.places(parameters);
    double[][][] slopes = problem.misfit(profile::state, parameters).slopes();
    for (int r = 0; r < places.length; r++) {
      int first = Arrays.binarySearch(profile.mesh, places[r]) * CollocationBasis.POINTS * size;
      for (int entry = 0; entry < size * size; entry++) {
        matrix.addItem(entry / size, first + entry % size, slopes[entry / size][r][entry % size]);
      }
    }
    Sparsity sparsity = problem.sparsity;
    for (int point = 1; point < profile.points(); point++) {
      int interval = (point - 1) / CollocationBasis.POINTS;
      int own = point - interval * CollocationBasis.POINTS;
      for (int k = 0; k < size; k++) {
        for (int j = 0; j < CollocationBasis.POINTS; j++) {
          matrix.addItem(
              point * size + k,
              (interval * CollocationBasis.POINTS + j) * size + k,
              weight(own, j));
        }
        if (own == CollocationBasis.POINTS) {
          matrix.addItem(point * size + k, point * size + k, -1);
        }
      }
      double width = profile.mesh[interval + 1] - profile.mesh[interval];
      double[] jacobian =
          own == CollocationBasis.POINTS ? new double[0] : problem.jacobian(slots(profile, point));
      for (int entry = 0; entry < jacobian.length; entry++) {
        int row = sparsity.row(entry);
        double slope = Double.isFinite(jacobian[entry]) ? jacobian[entry] : 0;
        matrix.addItem(
            point * size + row,
            point * size + sparsity.column(entry),
            -width * strengths[row] * slope);
      }
    }
    return matrix;
  }
}
