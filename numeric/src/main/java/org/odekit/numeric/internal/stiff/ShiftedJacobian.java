package org.odekit.numeric.internal.stiff;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.ejml.interfaces.linsol.LinearSolver;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Solves {@code (shift I - J) x = b} by EJML's LU: dense for a few unknowns, else sparse. */
abstract class ShiftedJacobian {
  private static final int LARGEST_DENSE = 16;

  final Sparsity sparsity;

  private ShiftedJacobian(Sparsity sparsity) {
    this.sparsity = sparsity;
  }

  static ShiftedJacobian of(Sparsity sparsity) {
    int size = sparsity.size();
    boolean dense = size <= LARGEST_DENSE || sparsity.entries() > (long) size * size / 4;
    return dense ? new Dense(sparsity) : new Sparse(sparsity);
  }

  /** False if the matrix is singular. */
  abstract boolean factor(double shift, double[] jacobian);

  /** Overwrites b with x. */
  abstract void solve(double[] vector);

  private static final class Dense extends ShiftedJacobian {
    private final DMatrixRMaj matrix;
    private final LinearSolver<DMatrixRMaj, DMatrixRMaj> solver =
        new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());

    Dense(Sparsity sparsity) {
      super(sparsity);
      matrix = new DMatrixRMaj(sparsity.size(), sparsity.size());
    }

    @Override
    boolean factor(double shift, double[] jacobian) {
      matrix.zero();
      for (int k = 0; k < jacobian.length; k++) {
        matrix.set(sparsity.row(k), sparsity.column(k), -jacobian[k]);
      }
      for (int i = 0; i < sparsity.size(); i++) {
        matrix.add(i, i, shift);
      }
      return solver.setA(matrix);
    }

    @Override
    void solve(double[] vector) {
      solver.solve(new DMatrixRMaj(vector), DMatrixRMaj.wrap(vector.length, 1, vector));
    }
  }

  private static final class Sparse extends ShiftedJacobian {
    private final int[] ranks;
    private final DMatrixSparseCSC matrix;

    /** Where the matrix stores each entry of the Jacobian, and each of its diagonal. */
    private final int[] entries;

    private final int[] diagonal;
    private final DMatrixRMaj given;
    private final DMatrixRMaj found;
    private final LinearSolver<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);

    Sparse(Sparsity sparsity) {
      super(sparsity);
      int size = sparsity.size();
      ranks = sparsity.eliminationRanks();
      DMatrixSparseTriplet places = new DMatrixSparseTriplet(size, size, size + sparsity.entries());
      for (int i = 0; i < size; i++) {
        places.addItem(i, i, 1);
      }
      for (int k = 0; k < sparsity.entries(); k++) {
        if (sparsity.row(k) != sparsity.column(k)) {
          places.addItem(ranks[sparsity.row(k)], ranks[sparsity.column(k)], 1);
        }
      }
      matrix = DConvertMatrixStruct.convert(places, new DMatrixSparseCSC(size, size));
      entries = new int[sparsity.entries()];
      Arrays.setAll(
          entries, k -> matrix.nz_index(ranks[sparsity.row(k)], ranks[sparsity.column(k)]));
      diagonal = new int[size];
      Arrays.setAll(diagonal, i -> matrix.nz_index(i, i));
      given = new DMatrixRMaj(size, 1);
      found = new DMatrixRMaj(size, 1);
    }

    @Override
    boolean factor(double shift, double[] jacobian) {
      Arrays.fill(matrix.nz_values, 0);
      for (int k = 0; k < jacobian.length; k++) {
        matrix.nz_values[entries[k]] = -jacobian[k];
      }
      for (int place : diagonal) {
        matrix.nz_values[place] += shift;
      }
      return solver.setA(matrix);
    }

    @Override
    void solve(double[] vector) {
      for (int i = 0; i < vector.length; i++) {
        given.data[ranks[i]] = vector[i];
      }
      solver.solve(given, found);
      for (int i = 0; i < vector.length; i++) {
        vector[i] = found.data[ranks[i]];
      }
    }
  }
}
