package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells whether a linear problem is singular. It then answers an arbitrary load with its free mode,
 * in an amount that is all rounding: the shape is the same on any mesh, but the size is not.
 */
final class ResonanceCheck {
  private static final int[] INTERVALS = {12, 48, 192};
  private static final double RESOLVED = 1e-7;

  private final Collocation equations;

  /** The answers to the problem's own load and to an arbitrary one of the same size. */
  private record Response(MeshFunction own, MeshFunction arbitrary) {}

  ResonanceCheck(Collocation equations) {
    this.equations = equations;
  }

  /** No solution or many; empty if the problem is regular, or too fine-grained to tell. */
  Optional<BoundaryResult.Kind> find(MeshBuilder mesher) {
    for (int intervals : INTERVALS) {
      double[] mesh = mesher.even(intervals);
      Response coarse = respond(mesh);
      if (isResolved(coarse.arbitrary())) {
        Response fine = respond(MeshBuilder.halved(mesh));
        Response other = respond(mesher.even(3 * intervals));
        double size = size(fine.arbitrary());
        if (Math.abs(size(coarse.arbitrary()) / size - 1) < 0.01
            || Math.abs(size(other.arbitrary()) / size - 1) < 0.01) {
          return Optional.empty();
        }
        boolean consistent = size(fine.own()) <= 1e-8 * size;
        return Optional.of(
            consistent ? BoundaryResult.Kind.MANY_SOLUTIONS : BoundaryResult.Kind.NO_SOLUTION);
      }
    }
    return Optional.empty();
  }

  /** Whether zero solves the problem. */
  boolean isUnloaded(double[] mesh) {
    return Arrays.stream(equations.residuals(MeshFunction.zero(mesh, equations.problem.size)))
        .allMatch(r -> r == 0);
  }

  private Response respond(double[] mesh) {
    MeshFunction zero = MeshFunction.zero(mesh, equations.problem.size);
    double[] scales = DampedNewton.scales(zero);
    FactoredMatrix matrix = new FactoredMatrix(equations.matrix(zero), scales);
    double[] load = equations.residuals(zero);
    double[] arbitrary = new double[load.length];
    double length = mesh[mesh.length - 1] - mesh[0];
    double heaviest = Double.MIN_NORMAL;
    for (int row = 0; row < load.length; row++) {
      int point = row / zero.size;
      int state = row % zero.size;
      if (point == 0) {
        arbitrary[row] = matrix.rowSize(row) * Math.sqrt(2 + state);
      } else if (point % CollocationBasis.POINTS != 0) {
        double width =
            mesh[point / CollocationBasis.POINTS + 1] - mesh[point / CollocationBasis.POINTS];
        arbitrary[row] =
            scales[state]
                * width
                / length
                * Math.exp((zero.place(point) - mesh[0]) / length / (1 + state));
      }
      heaviest = Math.max(heaviest, arbitrary[row] == 0 ? 0 : Math.abs(load[row] / arbitrary[row]));
    }
    double unit = heaviest;
    Arrays.setAll(load, row -> load[row] / unit);
    return new Response(zero.with(matrix.solve(load)), zero.with(matrix.solve(arbitrary)));
  }

  private static boolean isResolved(MeshFunction profile) {
    double[] scales = DampedNewton.scales(MeshFunction.zero(profile.mesh, profile.size));
    double size = size(profile);
    return IntStream.range(0, profile.intervals() * profile.size)
        .allMatch(
            i ->
                profile.tail(i / profile.size, i % profile.size)
                    <= RESOLVED * size * scales[i % profile.size]);
  }

  private static double size(MeshFunction profile) {
    double[] scales = DampedNewton.scales(MeshFunction.zero(profile.mesh, profile.size));
    double[] peaks = profile.peaks();
    return IntStream.range(0, peaks.length).mapToDouble(k -> peaks[k] / scales[k]).max().orElse(0);
  }
}
