package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.bvp.DampedNewton.Root;

/**
 * Solves on one mesh after another, each spreading the last one's error evenly, until it is small.
 */
final class MeshRefinement {
  static final int MOST_INTERVALS = 3000;
  private static final int MOST_ROUNDS = 30;

  /** Collocation values that one problem may solve for in all, which bounds a hopeless search. */
  private static final long MOST_WORK = 3_000_000;

  private final MeshBuilder mesher;
  private long work;

  MeshRefinement(MeshBuilder mesher) {
    this.mesher = mesher;
  }

  Optional<Root> solveOnce(Collocation equations, MeshFunction start) {
    work += start.values.length * (equations.problem.linear ? 1L : 4L);
    return work > MOST_WORK ? Optional.empty() : DampedNewton.solve(equations, start);
  }

  /**
   * Empty if DampedNewton's method fails or the mesh grows too large.
   *
   * @param depth the part of a state's peak down to which its error is relative to its own size
   */
  Optional<Root> solve(
      Collocation equations,
      MeshFunction start,
      double tolerance,
      double depth,
      int mostIntervals) {
    MeshFunction profile = start;
    for (int round = 0; round < MOST_ROUNDS && profile.intervals() <= mostIntervals; round++) {
      Root root = solveOnce(equations, profile).orElse(null);
      if (root == null) {
        break;
      }
      double[] excesses = excesses(root, tolerance, depth);
      boolean jumpsSettled =
          !mesher.followsSolution() || (round > 0 && agree(profile, root, tolerance));
      if (jumpsSettled && Arrays.stream(excesses).allMatch(excess -> excess <= 1)) {
        return Optional.of(root);
      }
      double[] mesh = mesher.adapted(root.profile(), counts(excesses, root.profile().mesh));
      profile = MeshFunction.of(mesh, profile.size, root.profile()::state);
    }
    return Optional.empty();
  }

  /** Each interval's error, as a multiple of what is allowed. */
  private static double[] excesses(Root root, double tolerance, double depth) {
    MeshFunction profile = root.profile();
    double[] peaks = profile.peaks();
    double[] excesses = new double[profile.intervals()];
    double narrowest =
        4 * MeshBuilder.NARROWEST * (profile.mesh[excesses.length] - profile.mesh[0]);
    for (int i = 0; i < excesses.length; i++) {
      for (int k = 0; k < profile.size; k++) {
        double allowed =
            tolerance * Math.max(profile.peak(i, k), depth * peaks[k])
                + Math.min(
                    30 * root.noise().peak(i, k),
                    30 * root.noise().tail(i, k)
                        + 1e-15 * peaks[k]
                        + 1e-3 * root.noise().peak(i, k))
                + Double.MIN_NORMAL;
        excesses[i] = Math.max(excesses[i], profile.tail(i, k) / allowed);
      }
      boolean divisible = profile.mesh[i + 1] - profile.mesh[i] > narrowest;
      excesses[i] = divisible ? excesses[i] : Math.min(excesses[i], 1e-4 * excesses[i] + 1e-2);
    }
    return excesses;
  }

  /** How many intervals each should become, if its error falls with the power of the degree. */
  private static double[] counts(double[] excesses, double[] mesh) {
    double[] counts = new double[excesses.length];
    Arrays.setAll(
        counts, i -> Math.max(0.5, 1.3 * Math.pow(excesses[i], 1.0 / CollocationBasis.DEGREE)));
    // An estimate from an unresolved solution shows where to refine, but not how much.
    double shrink = Math.min(1, 2.0 * counts.length / Arrays.stream(counts).sum());
    double length = mesh[counts.length] - mesh[0];
    Arrays.setAll(
        counts,
        i ->
            Math.max(
                shrink * counts[i],
                Math.max(excesses[i] > 1 ? 1 : 0, 8 * (mesh[i + 1] - mesh[i]) / length)));
    return counts;
  }

  /**
   * Whether a solution is the earlier one, on the same mesh, within a part of each state's peak.
   */
  static boolean agree(MeshFunction earlier, Root root, double tolerance) {
    double[] changes = earlier.minus(1, root.profile().values).peaks();
    double[] peaks = root.profile().peaks();
    double[] noise = root.noise().peaks();
    double[] scales = DampedNewton.scales(root.profile());
    return IntStream.range(0, peaks.length)
        .allMatch(
            k -> changes[k] <= tolerance * peaks[k] + Math.min(30 * noise[k], 1e-6 * scales[k]));
  }
}
