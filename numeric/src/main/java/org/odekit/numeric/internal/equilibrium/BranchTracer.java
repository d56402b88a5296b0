package org.odekit.numeric.internal.equilibrium;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Follows one branch by pseudo-arclength continuation: a step along the tangent, and Newton's
 * method across it. The parameter is an unknown like the others, so a fold is no obstacle.
 */
final class BranchTracer {
  private static final double LONGEST_STEP = 0.02;

  /** A step that fails at this length has met a corner, or the edge of the equations' domain. */
  private static final double SHORTEST_STEP = 1e-9;

  /** The cosine of the most that the tangent may turn in a step, lest it change branches. */
  private static final double STRAIGHT = 0.995;

  /** An unknown that has no bounds is followed to so many times its usual size. */
  private static final double FARTHEST = 1e6;

  private final SolutionCurve curve;
  private final SearchBox box;
  private int stepsLeft;

  BranchTracer(SolutionCurve curve, int mostSteps) {
    this.curve = curve;
    this.box = curve.box;
    this.stepsLeft = mostSteps;
  }

  boolean isExhausted() {
    return stepsLeft <= 0;
  }

  /**
   * The whole branch through a point, as far as it stays in the box. A loop ends where it began.
   */
  List<BranchPoint> through(BranchPoint seed) {
    List<BranchPoint> onwards = from(seed);
    if (onwards.size() > 1 && onwards.get(onwards.size() - 1) == seed) {
      return onwards;
    }
    List<BranchPoint> whole = new ArrayList<>(from(seed.reversed()));
    whole.replaceAll(BranchPoint::reversed);
    Collections.reverse(whole);
    whole.addAll(onwards.subList(1, onwards.size()));
    return whole;
  }

  private List<BranchPoint> from(BranchPoint seed) {
    List<BranchPoint> points = new ArrayList<>(List.of(seed));
    BranchPoint last = seed;
    double step = LONGEST_STEP / 4;
    while (stepsLeft-- > 0 && !isFar(last.at())) {
      boolean stuck = step < SHORTEST_STEP;
      BranchPoint next = (stuck ? roundCorner(last) : advance(last, step)).orElse(null);
      if (next == null && !stuck) {
        step /= 3;
        continue;
      }
      if (next == null) {
        break;
      }
      if (!box.contains(next.at())) {
        exit(last, next).ifPresent(points::add);
        break;
      }
      if (curve.distance(last.at(), seed.at()) > 2 * SolutionCurve.SAME_POINT
          && curve.passes(last, next, seed.at())
          && cosine(seed, next) > 0.9) {
        points.add(seed);
        break;
      }
      points.add(next);
      last = next;
      step = Math.min(LONGEST_STEP, stuck ? SolutionCurve.SAME_POINT : 1.6 * step);
    }
    return points;
  }

  private boolean isFar(double[] point) {
    return IntStream.range(0, point.length)
        .anyMatch(i -> !box.isBounded(i) && Math.abs(point[i]) > FARTHEST * box.scale(i));
  }

  private Optional<BranchPoint> advance(BranchPoint from, double step) {
    double[] scales = box.scalesAt(from.at());
    double[] guess = curve.ahead(from, step);
    return curve
        .across(guess, from.tangent(), scales)
        .filter(point -> SearchBox.distance(guess, point, scales) < 0.1 * step)
        .map(point -> curve.oriented(point, from.tangent(), scales))
        .filter(next -> cosine(from, next) > STRAIGHT);
  }

  private double cosine(BranchPoint from, BranchPoint to) {
    double[] scales = box.scalesAt(from.at());
    double[] one = curve.unitTangent(from, scales);
    double[] other = curve.unitTangent(to, scales);
    return IntStream.range(0, scales.length).mapToDouble(i -> one[i] * other[i]).sum();
  }

  /** Past a clamp or a table's row, the branch goes on along the tangent of the other side. */
  private Optional<BranchPoint> roundCorner(BranchPoint last) {
    return curve.startingAt(curve.ahead(last, 10 * SHORTEST_STEP)).stream()
        .map(beyond -> new BranchPoint(last.at(), beyond.tangent(), last.spectrum()))
        .flatMap(turned -> Stream.of(turned, turned.reversed()))
        .filter(turned -> cosine(last, turned) > -1 + 1e-9)
        .flatMap(turned -> advance(turned, SolutionCurve.SAME_POINT / 2).stream())
        .findFirst();
  }

  /** Where the branch meets the first face of the box on the way to a point outside. */
  private Optional<BranchPoint> exit(BranchPoint inside, BranchPoint outside) {
    double first = 1;
    int face = 0;
    for (int i = 0; i < box.size(); i++) {
      double end = outside.at()[i];
      if (!box.padded(i).contains(end)) {
        Interval side = box.sides().get(i);
        double part =
            ((end < side.low() ? side.low() : side.high()) - inside.at()[i])
                / (end - inside.at()[i]);
        face = part <= first ? i : face;
        first = Math.min(first, part);
      }
    }
    double[] normal = new double[box.size()];
    normal[face] = 1;
    double[] scales = box.scalesAt(inside.at());
    double reach = curve.distance(inside.at(), outside.at());
    return curve
        .across(SearchBox.between(inside.at(), outside.at(), first), normal, scales)
        .filter(point -> curve.distance(inside.at(), point) > SHORTEST_STEP)
        .filter(point -> curve.distance(inside.at(), point) < reach)
        .map(point -> curve.oriented(point, inside.tangent(), scales));
  }
}
