package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.ejml.interfaces.linsol.LinearSolver;
import org.odekit.numeric.internal.roots.PivotedElimination;
import org.odekit.numeric.internal.roots.Sparsity;

/**
 * Solves {@code (shift M - J) x = b}: by EJML's LU if J is small or full, else on a fixed pattern.
 * M is the identity, but for zeros in the rows of algebraic states.
 */
abstract class ShiftedJacobian {
  private static final int LARGEST_DENSE = 16;

  /** An algebraic row may have a zero on the diagonal, so pivots are chosen for longer. */
  private static final int LARGEST_DENSE_WITH_ALGEBRA = 80;

  final Sparsity sparsity;
  final double[] masses;

  private ShiftedJacobian(Sparsity sparsity) {
    this.sparsity = sparsity;
    masses = new double[sparsity.size()];
  }

  static ShiftedJacobian of(
      Sparsity sparsity, Supplier<EliminationPattern> pattern, IntPredicate algebraic) {
    int size = sparsity.size();
    boolean hasAlgebra = IntStream.range(0, size).anyMatch(algebraic);
    int largest = hasAlgebra ? LARGEST_DENSE_WITH_ALGEBRA : LARGEST_DENSE;
    boolean dense = size <= largest || sparsity.entries() > (long) size * size / 4;
    ShiftedJacobian matrix =
        dense ? new Dense(sparsity, hasAlgebra) : new Sparse(sparsity, pattern.get());
    for (int i = 0; i < size; i++) {
      matrix.masses[dense ? i : pattern.get().ranks[i]] = algebraic.test(i) ? 0 : 1;
    }
    return matrix;
  }

  /** False if the matrix is singular. The states tell the sizes of the terms in a row. */
  abstract boolean factor(double shift, double[] jacobian, double[] states);

  /** Overwrites b with x. */
  abstract void solve(double[] vector);

  private static final class Dense extends ShiftedJacobian {
    private final DMatrixRMaj matrix;
    private final LinearSolver<DMatrixRMaj, DMatrixRMaj> solver =
        new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());

    /** Algebraic rows are in units of their own, and are brought to one size; else empty. */
    private final double[] rowSizes;

    Dense(Sparsity sparsity, boolean scaled) {
      super(sparsity);
      rowSizes = new double[scaled ? sparsity.size() : 0];
      matrix = new DMatrixRMaj(sparsity.size(), sparsity.size());
    }

    @Override
    boolean factor(double shift, double[] jacobian, double[] states) {
      matrix.zero();
      for (int k = 0; k < sparsity.entries(); k++) {
        matrix.set(sparsity.row(k), sparsity.column(k), -jacobian[k]);
      }
      for (int i = 0; i < sparsity.size(); i++) {
        matrix.add(i, i, shift * masses[i]);
      }
      for (int i = 0; i < rowSizes.length; i++) {
        rowSizes[i] = 0;
        for (int j = 0; j < rowSizes.length; j++) {
          rowSizes[i] +=
              Math.abs(matrix.get(i, j)) * (Math.abs(states[j]) + PivotedElimination.LEAST_SIZE);
        }
      }
      if (rowSizes.length > 0) {
        CommonOps_DDRM.divideRows(rowSizes, matrix);
      }
      return solver.setA(matrix);
    }

    @Override
    void solve(double[] vector) {
      for (int i = 0; i < rowSizes.length; i++) {
        vector[i] /= rowSizes[i];
      }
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
    boolean factor(double shift, double[] jacobian, double[] states) {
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
      work[i] += shift * masses[i];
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
