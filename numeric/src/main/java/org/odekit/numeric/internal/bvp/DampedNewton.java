package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.Optional;
import org.odekit.numeric.internal.progress.Progress;

/**
 * DampedNewton's method on one mesh. A step is shortened until the next correction, by the same
 * matrix, is smaller (Deuflhard's test), which does not depend on how the equations are scaled.
 */
final class DampedNewton {
  private static final int MOST_STEPS = 60;
  private static final double LEAST_DAMPING = 1e-4;
  private static final double CONVERGED = 1e-11;

  /** A solution of the collocation equations, and a sample of its rounding errors. */
  record Root(MeshFunction profile, MeshFunction noise) {}

  private DampedNewton() {}

  static Optional<Root> solve(Collocation equations, MeshFunction start) {
    MeshFunction profile = start;
    double damping = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      Progress.checkpoint();
      FactoredMatrix matrix = new FactoredMatrix(equations.matrix(profile), scales(profile));
      double[] correction = matrix.solve(equations.residuals(profile));
      MeshFunction full = profile.minus(1, correction);
      MeshFunction noise = profile.with(matrix.noise(full.values));
      double[] scales = profile.peaks();
      double[] fullPeaks = full.peaks();
      double[] noisePeaks = noise.peaks();
      Arrays.setAll(
          scales,
          k ->
              Math.max(scales[k], fullPeaks[k])
                  + noisePeaks[k] * (30 / CONVERGED)
                  + Double.MIN_NORMAL);
      double size = norm(correction, scales);
      if (!(size > CONVERGED) || (equations.problem.linear && step > 0)) {
        return Double.isNaN(size) ? Optional.empty() : Optional.of(new Root(full, noise));
      }
      damping = Math.min(1, 4 * damping);
      MeshFunction next = profile.minus(damping, correction);
      while (!equations.problem.linear
          && (equations.crossesPole(profile, next)
              || !(norm(matrix.solve(equations.residuals(next)), scales)
                  <= Math.max(CONVERGED, (1 - damping / 4) * size)))) {
        damping /= 2;
        next = profile.minus(damping, correction);
        if (damping < LEAST_DAMPING) {
          return Optional.empty();
        }
      }
      profile = next;
    }
    return Optional.empty();
  }

  /** Each state's size; one that is zero so far borrows that of the state before it, per length. */
  static double[] scales(MeshFunction profile) {
    double[] scales = profile.peaks();
    double length = profile.mesh[profile.intervals()] - profile.mesh[0];
    for (int k = 0; k < scales.length; k++) {
      double borrowed = k == 0 ? 1 : scales[k - 1] / length;
      scales[k] = scales[k] > (k == 0 ? 0 : 1e-12 * borrowed) ? scales[k] : borrowed;
    }
    return scales;
  }

  private static double norm(double[] change, double[] scales) {
    double sum = 0;
    for (int i = 0; i < change.length; i++) {
      double part = change[i] / scales[i % scales.length];
      sum += part * part;
    }
    return Math.sqrt(sum / change.length);
  }
}
