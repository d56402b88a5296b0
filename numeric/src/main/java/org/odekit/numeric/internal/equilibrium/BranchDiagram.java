package org.odekit.numeric.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.linear.Spectrum;
import org.odekit.numeric.internal.progress.Progress;

/**
 * The branches of steady states in a box whose last side is a parameter's range.
 *
 * @param bifurcations ascending in the parameter
 * @param isComplete false if the work ran out before every branch that was found had been followed
 */
public record BranchDiagram(
    List<List<BranchPoint>> branches, List<Bifurcation> bifurcations, boolean isComplete) {
  private static final int MOST_STEPS = 40_000;

  /** The floating-point operations for all the steps, of which each takes about 40 n^3. */
  private static final double OPERATIONS = 1e11;

  /** A coarse cover of the curve is enough to give each of its pieces a start. */
  private static final int COVERING_PARTS = 600;

  private static final long COVERING_OPERATIONS = 1_000_000;

  /**
   * Follows the branch through each known point, and then any other that Newton's method reaches
   * from the parts of the box that interval arithmetic cannot rule out, and from a spread of
   * starts.
   *
   * @param spectra gives the eigenvalues at a point
   */
  public static BranchDiagram of(
      BalanceEquations equations,
      SearchBox box,
      List<double[]> known,
      Function<double[], Optional<Spectrum>> spectra) {
    SolutionCurve curve = new SolutionCurve(equations, box, spectra);
    BranchTracer tracer =
        new BranchTracer(
            curve, (int) Math.min(MOST_STEPS, OPERATIONS / (40 * Math.pow(box.size(), 3))));
    List<double[]> starts = new ArrayList<>(known);
    starts.addAll(starts(equations, box));
    List<List<BranchPoint>> branches = new ArrayList<>();
    List<Bifurcation> found = new ArrayList<>();
    for (int k = 0; k < starts.size() && !tracer.isExhausted(); k++) {
      Progress.reached((double) k / starts.size());
      new GaussNewton(equations, box.scales())
          .from(starts.get(k))
          .filter(point -> box.contains(point) && !isOnAny(curve, branches, point))
          .flatMap(curve::startingAt)
          .map(tracer::through)
          .filter(branch -> branch.size() > 1)
          .ifPresent(
              branch -> {
                found.addAll(new BifurcationLocator(curve, branch).bifurcations());
                branches.add(branch);
              });
    }
    return new BranchDiagram(branches, distinct(curve, found), !tracer.isExhausted());
  }

  private static List<double[]> starts(BalanceEquations equations, SearchBox box) {
    BranchAndPrune cover = new BranchAndPrune(equations, box);
    cover.run(COVERING_PARTS, COVERING_OPERATIONS, point -> Optional.empty());
    int affordable = NewtonSeeds.affordable(box);
    List<double[]> starts = new ArrayList<>(NewtonSeeds.thinned(cover.unvisited(), affordable));
    starts.addAll(NewtonSeeds.thinned(cover.undecided(), affordable));
    starts.addAll(cover.isComplete() ? List.of() : NewtonSeeds.spread(box, affordable / 2));
    return starts;
  }

  private static boolean isOnAny(
      SolutionCurve curve, List<List<BranchPoint>> branches, double[] point) {
    return branches.stream()
        .anyMatch(
            branch ->
                IntStream.range(1, branch.size())
                    .anyMatch(i -> curve.passes(branch.get(i - 1), branch.get(i), point)));
  }

  /** A crossing is singular, so a state that vanishes there is found only to about seven digits. */
  private static Bifurcation withZeros(Bifurcation crossing, SearchBox box) {
    double[] at = crossing.at().clone();
    Arrays.setAll(at, i -> Math.abs(at[i]) < 1e-8 * box.scale(i) ? 0 : at[i]);
    return new Bifurcation(crossing.kind(), at, 0);
  }

  /** A crossing is found on each of its branches. */
  private static List<Bifurcation> distinct(SolutionCurve curve, List<Bifurcation> found) {
    List<Bifurcation> kept = new ArrayList<>();
    for (Bifurcation each : found) {
      if (curve.box.contains(each.at())
          && kept.stream()
              .noneMatch(
                  other ->
                      other.kind() == each.kind()
                          && curve.distance(other.at(), each.at())
                              < BifurcationLocator.ONE_EVENT)) {
        kept.add(each.kind() == Bifurcation.Kind.CROSSING ? withZeros(each, curve.box) : each);
      }
    }
    kept.sort(Comparator.comparingDouble(Bifurcation::parameter));
    return kept;
  }
}
