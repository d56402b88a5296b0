package org.odekit.numeric.internal.linear;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A system's small deviations from a steady state, with one input u and one output y:
 *
 * <pre>
 *   x'     = A x + B [u; w]
 *   [y; z] = C x + D [u; w]
 * </pre>
 *
 * Each channel feeds its z back as its w, delayed or differentiated, so that dead time needs no
 * approximation. Without channels this is the textbook's state-space form. The matrices must not be
 * changed.
 */
public record Linearisation(
    DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, DMatrixRMaj d, List<Channel> channels) {

  /** W(s) = s^order exp(-s delay) Z(s). */
  public record Channel(double delay, int order) {}

  /**
   * From the derivatives of [rates; algebraic residuals; y; z] by [x; algebraic states; u; w].
   * Empty if one is not finite, or if the residuals do not fix the algebraic states.
   */
  public static Optional<Linearisation> of(
      DMatrixRMaj jacobian, int states, List<Channel> channels) {
    int size = states + 1 + channels.size();
    int[] kept =
        IntStream.range(0, size).map(i -> i < states ? i : i + jacobian.numRows - size).toArray();
    int[] x = IntStream.range(0, states).toArray();
    int[] signals = IntStream.range(states, size).toArray();
    return Submatrices.eliminated(jacobian, kept)
        .map(
            all ->
                new Linearisation(
                    Submatrices.of(all, x, x),
                    Submatrices.of(all, x, signals),
                    Submatrices.of(all, signals, x),
                    Submatrices.of(all, signals, signals),
                    channels));
  }

  public int states() {
    return a.numRows;
  }

  /** The block matrix [A B; C D]. */
  public DMatrixRMaj system() {
    int n = states();
    DMatrixRMaj all = new DMatrixRMaj(n + d.numRows, n + d.numCols);
    CommonOps_DDRM.insert(a, all, 0, 0);
    CommonOps_DDRM.insert(b, all, 0, n);
    CommonOps_DDRM.insert(c, all, n, 0);
    CommonOps_DDRM.insert(d, all, n, n);
    return all;
  }

  /**
   * The eigenvalues or, with dead time in a loop, the rightmost roots of the characteristic
   * equation. Empty if they cannot be computed.
   *
   * @param invariants a row for each combination of the states that cannot change, whose eigenvalue
   *     of zero is left out
   */
  public Optional<Spectrum> spectrum(DMatrixRMaj invariants) {
    return CharacteristicRoots.of(this, invariants);
  }
}
