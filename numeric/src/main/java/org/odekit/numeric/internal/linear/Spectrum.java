package org.odekit.numeric.internal.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.odekit.symbolic.internal.special.Complex;

/**
 * The eigenvalues of a steady state.
 *
 * @param values from the rightmost on; a real part that is only rounding is exactly zero
 */
public record Spectrum(List<Complex> values) {
  /** A real part this small beside the matrix, or the eigenvalue itself, cannot be told from 0. */
  private static final double ROUNDING = 4e-15;

  private static final double UNDAMPED = 1e-10;

  /** Rounding splits a double eigenvalue of zero by about its square root. */
  private static final double SPLIT_ZERO = 1e-7;

  public Spectrum {
    values =
        values.stream()
            .sorted(Comparator.comparingDouble(Complex::re).thenComparing(Complex::im).reversed())
            .toList();
  }

  /**
   * Those of a matrix; empty if the QR iteration fails. Each irreducible block is taken alone,
   * since rounding would scatter the equal eigenvalues of a chain of tanks.
   */
  public static Optional<Spectrum> of(DMatrixRMaj matrix) {
    BitSet[] reach = Submatrices.dependencies(matrix);
    List<Complex> all = new ArrayList<>();
    for (int i = 0; i < reach.length; i++) {
      int first = i;
      int[] members = reach[i].stream().filter(j -> reach[j].get(first)).toArray();
      if (members[0] == i) {
        all.addAll(ofBlock(Submatrices.of(matrix, members, members)));
      }
    }
    return all.size() == reach.length ? Optional.of(new Spectrum(all)) : Optional.empty();
  }

  private static List<Complex> ofBlock(DMatrixRMaj block) {
    if (block.numRows == 1) {
      return List.of(Complex.of(block.get(0)));
    }
    balance(block);
    double norm = NormOps_DDRM.normF(block);
    CommonOps_DDRM.divide(block, norm);
    EigenDecomposition_F64<DMatrixRMaj> qr =
        DecompositionFactory_DDRM.eig(
            block.numRows, false, MatrixFeatures_DDRM.isSymmetric(block, 0));
    if (!qr.decompose(block)) {
      return List.of();
    }
    List<Complex> found =
        IntStream.range(0, qr.getNumberOfEigenvalues())
            .mapToObj(qr::getEigenvalue)
            .map(value -> new Complex(value.real, value.imaginary))
            .toList();
    double smallSum =
        found.stream().filter(value -> value.abs() < SPLIT_ZERO).mapToDouble(Complex::re).sum();
    return found.stream()
        .map(
            value ->
                value.abs() < SPLIT_ZERO && Math.abs(smallSum) < ROUNDING ? Complex.ZERO : value)
        .map(
            value ->
                Math.abs(value.re()) < ROUNDING + UNDAMPED * value.abs()
                    ? new Complex(0, value.im())
                    : value)
        .map(value -> value.times(norm))
        .toList();
  }

  /** Osborne's balancing, which EJML lacks: in SI units, entries lie many decades apart. */
  private static void balance(DMatrixRMaj block) {
    int n = block.numRows;
    boolean changed = true;
    for (int sweep = 0; changed && sweep < 100; sweep++) {
      changed = false;
      for (int i = 0; i < n; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < n; j++) {
          row += i == j ? 0 : Math.abs(block.get(i, j));
          column += i == j ? 0 : Math.abs(block.get(j, i));
        }
        int shift = (Math.getExponent(row) - Math.getExponent(column)) / 2;
        for (int j = 0; j < n && shift != 0; j++) {
          block.set(i, j, Math.scalb(block.get(i, j), -shift));
          block.set(j, i, Math.scalb(block.get(j, i), shift));
          changed = true;
        }
      }
    }
  }

  /** Whether every disturbance dies away. */
  public boolean isStable() {
    return values.stream().allMatch(value -> value.re() < 0);
  }

  /** How many lie in the right half-plane. */
  public int growing() {
    return (int) values.stream().filter(value -> value.re() > 0).count();
  }
}
