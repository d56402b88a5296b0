package org.odekit.numeric.internal.equilibrium;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.linsol.qr.LinearSolverQrpHouseCol_DDRM;

/**
 * A Jacobian of any shape, with each unknown in its own scale and each row's largest entry one, so
 * that its rank does not depend on the units.
 */
final class ScaledMatrix {
  /** A pivot this small beside the largest is rounding. */
  private static final double SINGULAR = 1e-14;

  private final DMatrixRMaj matrix;
  private final double[] scales;
  private final double[] weights;

  ScaledMatrix(DMatrixRMaj slopes, double[] scales) {
    this.matrix = slopes.copy();
    this.scales = scales;
    this.weights = new double[slopes.numRows];
    CommonOps_DDRM.multCols(matrix, scales);
    for (int i = 0; i < weights.length; i++) {
      double largest = 0;
      for (int j = 0; j < matrix.numCols; j++) {
        largest = Math.max(largest, Math.abs(matrix.get(i, j)));
      }
      weights[i] = largest > 1e-290 ? 1 / largest : 0;
    }
    CommonOps_DDRM.multRows(weights, matrix);
  }

  /** With one more row, which asks about the part along a normal. */
  static ScaledMatrix bordered(DMatrixRMaj slopes, double[] normal, double[] scales) {
    DMatrixRMaj all = slopes.copy();
    all.reshape(slopes.numRows + 1, slopes.numCols, true);
    System.arraycopy(normal, 0, all.data, slopes.getNumElements(), normal.length);
    return new ScaledMatrix(all, scales);
  }

  double weight(int row) {
    return weights[row];
  }

  /** The least-squares solution of least norm, for each column on the right. */
  DMatrixRMaj solve(DMatrixRMaj right) {
    DMatrixRMaj solution = new DMatrixRMaj(matrix.numCols, right.numCols);
    var qr = new QRColPivDecompositionHouseholderColumn_DDRM(SINGULAR);
    var solver = new LinearSolverQrpHouseCol_DDRM(qr, true);
    if (CommonOps_DDRM.elementMaxAbs(matrix) > 0 && solver.setA(matrix)) {
      DMatrixRMaj weighted = right.copy();
      CommonOps_DDRM.multRows(weights, weighted);
      solver.solve(weighted, solution);
      CommonOps_DDRM.multRows(scales, solution);
    }
    return solution;
  }

  /**
   * The direction in which the residuals change least, of scaled length one.
   *
   * @param isOnly whether they do change in every direction across it
   */
  record FlatDirection(double[] direction, boolean isOnly) {}

  FlatDirection flattest() {
    int n = matrix.numCols;
    DMatrixRMaj tall = new DMatrixRMaj(Math.max(n, matrix.numRows), n);
    CommonOps_DDRM.insert(matrix, tall, 0, 0);
    var svd = DecompositionFactory_DDRM.svd(tall.numRows, n, false, true, true);
    double[] direction = new double[n];
    if (!svd.decompose(tall)) {
      return new FlatDirection(direction, false);
    }
    double[] values = svd.getSingularValues();
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    DMatrixRMaj vectors = svd.getV(null, false);
    Arrays.setAll(direction, i -> vectors.get(i, order[0]) * scales[i]);
    return new FlatDirection(direction, n == 1 || values[order[1]] > 1e3 * SINGULAR);
  }
}
