package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.ejml.interfaces.linsol.LinearSolver;
import org.odekit.numeric.internal.ivp.system.Sparsity;

/**
 * Solves {@code (shift I - J) x = b}: by EJML's LU if J is small or full, else on a fixed pattern.
 */
abstract class ShiftedJacobian {
  private static final int LARGEST_DENSE = 16;

  final Sparsity sparsity;

  private ShiftedJacobian(Sparsity sparsity) {
    this.sparsity = sparsity;
  }

  static ShiftedJacobian of(Sparsity sparsity, Supplier<EliminationPattern> pattern) {
    int size = sparsity.size();
    boolean dense = size <= LARGEST_DENSE || sparsity.entries() > (long) size * size / 4;
    return dense ? new Dense(sparsity) : new Sparse(sparsity, pattern.get());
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
      for (int k = 0; k < sparsity.entries(); k++) {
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
    private final EliminationPattern pattern;

    /** In each row, the multipliers, the reciprocal of the pivot and the rest. */
    private final double[] factors;

    private final double[] work;

    Sparse(Sparsity sparsity, EliminationPattern pattern) {
      super(sparsity);
      this.pattern = pattern;
      factors = new double[pattern.columns.length];
      work = new double[sparsity.size()];
    }

    @Override
    boolean factor(double shift, double[] jacobian) {
      Arrays.fill(factors, 0);
      for (int k = 0; k < pattern.places.length; k++) {
        factors[pattern.places[k]] = -jacobian[k];
      }
      boolean regular = true;
      for (int i = 0; i < work.length; i++) {
        regular &= eliminate(i, shift);
      }
      return regular;
    }

    private boolean eliminate(int i, double shift) {
      int[] columns = pattern.columns;
      int[] starts = pattern.rowStarts;
      int[] diagonal = pattern.diagonal;
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        work[columns[k]] = factors[k];
      }
      work[i] += shift;
      for (int k = starts[i]; k < diagonal[i]; k++) {
        int j = columns[k];
        double multiplier = work[j] * factors[diagonal[j]];
        work[j] = multiplier;
        for (int m = diagonal[j] + 1, end = starts[j + 1]; m < end; m++) {
          work[columns[m]] -= multiplier * factors[m];
        }
      }
      work[i] = 1 / work[i];
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        factors[k] = work[columns[k]];
      }
      return Double.isFinite(work[i]);
    }

    @Override
    void solve(double[] vector) {
      int[] starts = pattern.rowStarts;
      int[] diagonal = pattern.diagonal;
      for (int i = 0; i < work.length; i++) {
        work[pattern.ranks[i]] = vector[i];
      }
      for (int i = 0; i < work.length; i++) {
        work[i] -= dot(starts[i], diagonal[i]);
      }
      for (int i = work.length - 1; i >= 0; i--) {
        work[i] = (work[i] - dot(diagonal[i] + 1, starts[i + 1])) * factors[diagonal[i]];
      }
      for (int i = 0; i < work.length; i++) {
        vector[i] = work[pattern.ranks[i]];
      }
    }

    private double dot(int from, int to) {
      double sum = 0;
      for (int k = from; k < to; k++) {
        sum += factors[k] * work[pattern.columns[k]];
      }
      return sum;
    }
  }
}
