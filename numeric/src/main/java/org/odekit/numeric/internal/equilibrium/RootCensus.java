package org.odekit.numeric.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.number.Interval;

/** Finds the roots in a box: all of them if interval arithmetic can afford it, else by a search. */
public final class RootCensus {
  /** About a second of interval arithmetic. */
  private static final long OPERATIONS = 12_000_000;

  private static final int MOST_PARTS = 30_000;

  /** Parts of the scales within which two roots are surely one, and may be one multiple root. */
  private static final double SAME = 1e-9;

  private static final double NEAR = 1e-3;

  private final BalanceEquations equations;
  private final SearchBox box;
  private final List<double[]> isolated = new ArrayList<>();
  private final List<double[]> connected = new ArrayList<>();

  /**
   * What was found.
   *
   * @param isolated the roots that stand alone
   * @param continuum one of the roots that do not, if there are any
   * @param isProved whether the box is proved to hold no others
   * @param jump a point where the residuals jump across zero, rather than pass through it
   */
  public record Roots(
      List<double[]> isolated,
      Optional<double[]> continuum,
      boolean isProved,
      Optional<double[]> jump) {}

  private RootCensus(BalanceEquations equations, SearchBox box) {
    this.equations = equations;
    this.box = box;
  }

  /** The hints are points that may lie near a root. */
  public static Roots of(BalanceEquations equations, SearchBox box, List<double[]> hints) {
    return new RootCensus(equations, box).take(hints);
  }

  private Roots take(List<double[]> hints) {
    BranchAndPrune parts = new BranchAndPrune(equations, box);
    int seeds = NewtonSeeds.affordable(box);
    // Most proofs are short. A continuum would use up a long one, so it is looked for in between.
    parts.run(MOST_PARTS / 100, OPERATIONS / 100, this::refineRegular);
    if (!parts.isComplete()) {
      hints.forEach(this::refine);
      NewtonSeeds.spread(box, seeds).forEach(this::refine);
      parts.run(connected.isEmpty() ? MOST_PARTS : 0, OPERATIONS, this::refineRegular);
      NewtonSeeds.thinned(parts.unvisited(), seeds).forEach(this::refine);
    }
    List<double[]> stuck =
        NewtonSeeds.thinned(parts.undecided(), seeds).stream()
            .filter(point -> refine(point).filter(root -> distance(point, root) < NEAR).isEmpty())
            .toList();
    return new Roots(
        List.copyOf(isolated),
        connected.stream().findFirst(),
        parts.isComplete(),
        stuck.stream().filter(this::isJump).findFirst());
  }

  private Optional<double[]> refineRegular(double[] start) {
    return refine(start, root -> true);
  }

  private Optional<double[]> refine(double[] start) {
    return refine(start, this::standsAlone);
  }

  private Optional<double[]> refine(double[] start, Predicate<double[]> isIsolated) {
    Optional<double[]> found = new GaussNewton(equations, box.scales()).from(start);
    found
        .filter(
            root -> box.contains(root) && isolated.stream().noneMatch(known -> isSame(known, root)))
        .ifPresent(root -> (isIsolated.test(root) ? isolated : connected).add(root));
    return found;
  }

  private double distance(double[] from, double[] to) {
    return SearchBox.distance(from, to, box.scalesAt(from));
  }

  private boolean isSame(double[] known, double[] root) {
    double distance = distance(known, root);
    return distance < SAME
        || (distance < NEAR && new GaussNewton(equations, box.scales()).areJoined(known, root));
  }

  /** A root on a continuum has another at any small distance along the flattest direction. */
  private boolean standsAlone(double[] root) {
    double[] scales = box.scalesAt(root);
    double[] flat = new ScaledMatrix(equations.at(root).slopes(), scales).flattest().direction();
    double[] normal = new double[flat.length];
    Arrays.setAll(normal, i -> flat[i] / scales[i] / scales[i]);
    for (double step : new double[] {NEAR, -NEAR}) {
      double[] start = new double[flat.length];
      Arrays.setAll(start, i -> root[i] + step * flat[i]);
      if (new GaussNewton(equations, scales)
          .inPlane(start, normal)
          .filter(other -> distance(root, other) < 10 * NEAR)
          .isPresent()) {
        return false;
      }
    }
    return true;
  }

  /** Tells a switch from a pole or a point at infinity, where the residuals have no bounds. */
  private boolean isJump(double[] point) {
    IntervalProgram residuals = new IntervalProgram(equations.residuals, equations.unknowns);
    Interval[] around = new Interval[point.length];
    Arrays.setAll(
        around, i -> new Interval(point[i] - SAME * box.scale(i), point[i] + SAME * box.scale(i)));
    return Arrays.stream(residuals.over(around)).allMatch(range -> Double.isFinite(range.width()))
        && !residuals.isContinuous();
  }
}
