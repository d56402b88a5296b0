package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolver;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A collocation matrix, with its rows brought to one size and factored by EJML's sparse LU. */
final class FactoredMatrix {
  private static final double ROUNDING = 4e-16;

  private final DMatrixSparseTriplet entries;
  private final double[] rowSizes;
  private final LinearSolver<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);
  private final boolean usable;

  /** The scales are the sizes that the states are expected to have. */
  FactoredMatrix(DMatrixSparseTriplet entries, double[] scales) {
    this.entries = entries;
    rowSizes = new double[entries.numRows];
    for (int e = 0; e < entries.nz_length; e++) {
      rowSizes[row(e)] += Math.abs(entries.nz_value.data[e]) * scales[column(e) % scales.length];
    }
    // A matrix that is exactly singular is blurred, so that it acts as one singular within
    // rounding.
    usable = solver.setA(scaled(scales, 0)) || solver.setA(scaled(scales, ROUNDING));
  }

  private int row(int entry) {
    return entries.nz_rowcol.data[2 * entry];
  }

  private int column(int entry) {
    return entries.nz_rowcol.data[2 * entry + 1];
  }

  private DMatrixSparseCSC scaled(double[] scales, double blur) {
    Random random = new Random(rowSizes.length);
    DMatrixSparseTriplet scaled =
        new DMatrixSparseTriplet(rowSizes.length, rowSizes.length, entries.nz_length);
    for (int e = 0; e < entries.nz_length; e++) {
      double value = entries.nz_value.data[e] / rowSizes[row(e)];
      value += blur == 0 ? 0 : blur * random.nextGaussian() / scales[column(e) % scales.length];
      if (value != 0) {
        scaled.addItem(row(e), column(e), value);
      }
    }
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(scaled, new DMatrixSparseCSC(1, 1));
    CommonOps_DSCC.duplicatesAdd(matrix, null);
    return matrix;
  }

  /** The change of the values that would change the residuals by so much; NaN if there is none. */
  double[] solve(double[] residuals) {
    DMatrixRMaj given = new DMatrixRMaj(residuals.length, 1);
    Arrays.setAll(given.data, i -> residuals[i] / rowSizes[i]);
    DMatrixRMaj found = new DMatrixRMaj(residuals.length, 1);
    if (usable) {
      solver.solve(given, found);
    } else {
      found.fill(Double.NaN);
    }
    return found.data;
  }

  /** A sample of what rounding in the residuals does to values of these sizes. */
  double[] noise(double[] values) {
    Random random = new Random(1);
    double[] errors = new double[values.length];
    for (int e = 0; e < entries.nz_length; e++) {
      errors[row(e)] += Math.abs(entries.nz_value.data[e] * values[column(e)]);
    }
    Arrays.setAll(errors, i -> errors[i] * ROUNDING * random.nextGaussian());
    return solve(errors);
  }

  /** The size of an equation's terms when the states have their expected sizes. */
  double rowSize(int row) {
    return rowSizes[row];
  }
}
