package org.odekit.numeric.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Parts of square matrices, and what is left of one when some of its unknowns are eliminated. */
final class Submatrices {
  private Submatrices() {}

  static DMatrixRMaj of(DMatrixRMaj matrix, int[] rows, int[] columns) {
    return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null);
  }

  /** The Schur complement on the kept rows and columns, which ascend; empty unless it is finite. */
  static Optional<DMatrixRMaj> eliminated(DMatrixRMaj matrix, int[] kept) {
    DMatrixRMaj result = of(matrix, kept, kept);
    int[] gone =
        IntStream.range(0, matrix.numRows).filter(i -> Arrays.binarySearch(kept, i) < 0).toArray();
    if (gone.length > 0) {
      DMatrixRMaj solved = new DMatrixRMaj(gone.length, kept.length);
      if (!CommonOps_DDRM.solve(of(matrix, gone, gone), of(matrix, gone, kept), solved)) {
        return Optional.empty();
      }
      CommonOps_DDRM.multAdd(-1, of(matrix, kept, gone), solved, result);
    }
    return Optional.of(result).filter(m -> !MatrixFeatures_DDRM.hasUncountable(m));
  }

  /**
   * The matrix of x' = Mx within the subspace Gx = 0, which it must keep. Each row of G eliminates
   * the state of its largest entry; G may have fewer columns than M.
   */
  static DMatrixRMaj restricted(DMatrixRMaj matrix, DMatrixRMaj invariants) {
    int n = matrix.numRows;
    DMatrixRMaj all = new DMatrixRMaj(n + invariants.numRows, n);
    CommonOps_DDRM.insert(matrix, all, 0, 0);
    CommonOps_DDRM.insert(invariants, all, n, 0);
    boolean[] gone = new boolean[n];
    for (int law = n; law < all.numRows; law++) {
      int pivot = 0;
      for (int j = 1; j < n; j++) {
        pivot = Math.abs(all.get(law, j)) > Math.abs(all.get(law, pivot)) ? j : pivot;
      }
      if (all.get(law, pivot) == 0) {
        continue;
      }
      gone[pivot] = true;
      for (int i = 0; i < all.numRows; i++) {
        if (i != law) {
          double factor = all.get(i, pivot) / all.get(law, pivot);
          for (int j = 0; j < n; j++) {
            all.set(i, j, j == pivot ? 0 : all.get(i, j) - factor * all.get(law, j));
          }
        }
      }
    }
    int[] kept = IntStream.range(0, n).filter(i -> !gone[i]).toArray();
    return of(all, kept, kept);
  }

  /** For each index, those that it depends on through any chain of entries, and itself. */
  static BitSet[] dependencies(DMatrixRMaj matrix) {
    BitSet[] reach = new BitSet[matrix.numRows];
    for (int i = 0; i < reach.length; i++) {
      reach[i] = new BitSet();
      for (int j = 0; j < reach.length; j++) {
        reach[i].set(j, i == j || matrix.get(i, j) != 0);
      }
    }
    for (int via = 0; via < reach.length; via++) {
      for (BitSet row : reach) {
        if (row.get(via)) {
          row.or(reach[via]);
        }
      }
    }
    return reach;
  }
}
