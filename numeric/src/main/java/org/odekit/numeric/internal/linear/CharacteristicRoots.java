package org.odekit.numeric.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.odekit.symbolic.internal.special.Complex;

/**
 * The spectrum of a linearisation. A delay in a loop gives it infinitely many roots. The signal's
 * past is then kept at Chebyshev points, which makes an ordinary matrix whose slow eigenvalues
 * converge on the rightmost roots faster than any power (the pseudospectral method).
 */
final class CharacteristicRoots {
  /** With n points, a root is good to seven digits or more while |root|*delay is under n/2. */
  private static final int FEWEST_POINTS = 16;

  private static final int MOST_POINTS = 120;

  /** The eigenvalues of a larger matrix take more than some seconds. */
  private static final int LARGEST_MATRIX = 700;

  private CharacteristicRoots() {}

  static Optional<Spectrum> of(Linearisation linear, DMatrixRMaj invariants) {
    int n = linear.states();
    DMatrixRMaj system = linear.system();
    IntToDoubleFunction delay = i -> linear.channels().get(i - n - 1).delay();
    BitSet[] reach = Submatrices.dependencies(system);
    int[] looped =
        IntStream.range(n + 1, system.numRows)
            .filter(i -> reach[i].stream().anyMatch(j -> system.get(j, i) != 0))
            .toArray();
    if (looped.length == 0) {
      return Spectrum.of(Submatrices.restricted(linear.a(), invariants));
    }
    double longest = Arrays.stream(looped).mapToDouble(delay).max().orElseThrow();
    int[] members = IntStream.concat(IntStream.range(0, n), Arrays.stream(looped)).toArray();
    DMatrixRMaj loop = Submatrices.of(system, members, members);
    int points = (int) Math.min(MOST_POINTS, FEWEST_POINTS + 2 * longest * growthBound(loop, n));
    if (n + looped.length * points > LARGEST_MATRIX) {
      return Optional.empty();
    }
    return generator(loop, n, Arrays.stream(looped).mapToDouble(delay).toArray(), points)
        .flatMap(matrix -> Spectrum.of(Submatrices.restricted(matrix, invariants)))
        .map(all -> resolved(all, points / (2 * longest)));
  }

  /** No root in the right half-plane is larger than the spectral radius of the entries' sizes. */
  private static double growthBound(DMatrixRMaj loop, int n) {
    DMatrixRMaj sizes = loop.copy();
    for (int i = 0; i < sizes.numRows; i++) {
      for (int j = 0; j < sizes.numCols; j++) {
        sizes.set(i, j, i == j && i < n ? Math.max(0, loop.get(i, i)) : Math.abs(loop.get(i, j)));
      }
      sizes.add(i, i, i < n ? 0 : -1);
    }
    return Submatrices.eliminated(sizes, IntStream.range(0, n).toArray())
        .flatMap(Spectrum::of)
        .map(found -> found.values().stream().mapToDouble(Complex::abs).max().orElse(0))
        .orElse((double) MOST_POINTS);
  }

  /**
   * The states, then each channel's past points, and lastly the channels' w, which are eliminated:
   * each is its last point or, with no delay, its z.
   */
  private static Optional<DMatrixRMaj> generator(
      DMatrixRMaj loop, int n, double[] delays, int points) {
    int kept = n + points * (int) Arrays.stream(delays).filter(delay -> delay > 0).count();
    IntUnaryOperator place = i -> i < n ? i : kept + i - n;
    DMatrixRMaj all = new DMatrixRMaj(kept + delays.length, kept + delays.length);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < loop.numCols; j++) {
        all.set(i, place.applyAsInt(j), loop.get(i, j));
      }
    }
    int first = n;
    for (int k = 0; k < delays.length; k++) {
      int w = kept + k;
      all.set(w, w, -1);
      if (delays[k] == 0) {
        for (int j = 0; j < loop.numCols; j++) {
          all.add(w, place.applyAsInt(j), loop.get(n + k, j));
        }
        continue;
      }
      for (int i = 1; i <= points; i++) {
        double[] slope = slopeWeights(i, points, delays[k]);
        for (int j = 0; j < loop.numCols; j++) {
          all.set(first + i - 1, place.applyAsInt(j), slope[0] * loop.get(n + k, j));
        }
        System.arraycopy(slope, 1, all.data, all.getIndex(first + i - 1, first), points);
      }
      first += points;
      all.set(w, first - 1, 1);
    }
    return Submatrices.eliminated(all, IntStream.range(0, kept).toArray());
  }

  /** A row of Chebyshev's differentiation matrix, for points from now (0) back to the delay. */
  private static double[] slopeWeights(int i, int points, double delay) {
    double[] weights = new double[points + 1];
    for (int j = 0; j <= points; j++) {
      if (j != i) {
        double gap = delay / 2 * (Math.cos(Math.PI * i / points) - Math.cos(Math.PI * j / points));
        double ends = (i % points == 0 ? 2.0 : 1.0) / (j % points == 0 ? 2 : 1);
        weights[j] = ((i + j) % 2 == 0 ? ends : -ends) / gap;
        weights[i] -= weights[j];
      }
    }
    return weights;
  }

  /** Without the eigenvalues that are too fast for the points to stand for true roots. */
  private static Spectrum resolved(Spectrum all, double fastest) {
    return new Spectrum(
        all.values().stream().filter(root -> root.re() > 0 || root.abs() <= fastest).toList());
  }
}
