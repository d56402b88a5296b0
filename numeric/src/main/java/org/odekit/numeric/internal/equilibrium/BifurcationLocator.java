package org.odekit.numeric.internal.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Finds the bifurcations of a branch, by bisecting wherever it turns back or the number of growing
 * eigenvalues changes. Counting them, unlike the usual test function, takes no neutral saddle for a
 * Hopf point. At a fold the branch turns and one eigenvalue changes sign; where just one of those
 * happens, branches cross.
 */
final class BifurcationLocator {
  /** Changes this close are one event: near a crossing, rounding makes the signs flicker. */
  static final double ONE_EVENT = 2e-4;

  /** A branch whose tangent has less of the parameter than this is upright. */
  private static final double UPRIGHT = 1e-10;

  /** At a Hopf point the pair is this near the axis on both sides; at a switch it jumps. */
  private static final double ON_THE_AXIS = 1e-2;

  /** No smooth branch turns this much between two points that bisection has brought together. */
  private static final double CORNER = 1e-2;

  private static final int MOST_PASSES = 24;

  private final SolutionCurve curve;
  private final List<BranchPoint> points;

  /** Adds points to the branch about each bifurcation. */
  BifurcationLocator(SolutionCurve curve, List<BranchPoint> points) {
    this.curve = curve;
    this.points = points;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      int[] coarse = IntStream.range(0, points.size() - 1).filter(this::needsCut).toArray();
      for (int k = coarse.length - 1; k >= 0; k--) {
        int i = coarse[k];
        curve
            .between(points.get(i), points.get(i + 1), 0.5)
            .ifPresent(point -> points.add(i + 1, point));
      }
    }
  }

  private boolean needsCut(int i) {
    double length = length(i, i + 1);
    return changes(i)
        ? length > SolutionCurve.SAME_POINT
        : length > ONE_EVENT && (dips(i) || dips(i + 1));
  }

  private double length(int from, int to) {
    return curve.distance(points.get(from).at(), points.get(to).at());
  }

  private boolean changes(int i) {
    return Math.signum(advance(i)) != Math.signum(advance(i + 1)) || gained(i, i + 1) != 0;
  }

  /** Whether a test dips towards zero at a point so steeply that it may cross twice beside it. */
  private boolean dips(int i) {
    return i > 0
        && i < points.size() - 1
        && Stream.<IntToDoubleFunction>of(this::advance, k -> critical(k).re())
            .map(
                test ->
                    IntStream.rangeClosed(i - 1, i + 1).mapToDouble(test).map(Math::abs).toArray())
            .anyMatch(
                size ->
                    size[1] < Math.min(size[0], size[2])
                        && size[1] < Math.max(size[0], size[2]) / 2);
  }

  /** The parameter's part of the unit tangent. */
  private double advance(int i) {
    double[] unit = curve.unitTangent(points.get(i), curve.box.scalesAt(points.get(i).at()));
    return Math.abs(unit[unit.length - 1]) > UPRIGHT ? unit[unit.length - 1] : 0;
  }

  /** How many more eigenvalues grow at one point than at another. */
  private int gained(int from, int to) {
    return points
        .get(from)
        .spectrum()
        .flatMap(first -> points.get(to).spectrum().map(last -> last.growing() - first.growing()))
        .orElse(0);
  }

  private Stream<Complex> eigenvalues(int i) {
    return points.get(i).spectrum().stream().flatMap(spectrum -> spectrum.values().stream());
  }

  /** The eigenvalue nearest to the imaginary axis. */
  private Complex critical(int i) {
    return eigenvalues(i)
        .min(Comparator.comparingDouble(value -> Math.abs(value.re())))
        .orElse(Complex.ZERO);
  }

  List<Bifurcation> bifurcations() {
    List<Bifurcation> found = new ArrayList<>();
    List<Integer> event = new ArrayList<>();
    for (int i = 0; i < points.size() - 1; i++) {
      if (!changes(i)) {
        continue;
      }
      if (!event.isEmpty() && length(event.get(event.size() - 1) + 1, i) > ONE_EVENT) {
        classified(event).ifPresent(found::add);
        event.clear();
      }
      hopf(i).ifPresent(found::add);
      event.add(i);
    }
    if (!event.isEmpty()) {
      classified(event).ifPresent(found::add);
    }
    return found;
  }

  private Optional<Bifurcation> hopf(int i) {
    int gained = gained(i, i + 1);
    if (Math.abs(gained) < 2) {
      return Optional.empty();
    }
    Complex growing =
        eigenvalues(gained > 0 ? i + 1 : i)
            .filter(value -> value.re() > 0)
            .reduce((a, b) -> b)
            .orElseThrow();
    Complex other =
        eigenvalues(gained > 0 ? i : i + 1)
            .min(Comparator.comparingDouble(value -> value.minus(growing).abs()))
            .orElse(Complex.ZERO);
    if (other.re() > 0 || !(growing.minus(other).abs() < ON_THE_AXIS * Math.abs(growing.im()))) {
      return Optional.empty();
    }
    double part = growing.re() / (growing.re() - other.re());
    double frequency = Math.abs(growing.im() + part * (other.im() - growing.im()));
    return Optional.of(
        new Bifurcation(Bifurcation.Kind.HOPF, within(i, gained > 0 ? 1 - part : part), frequency));
  }

  /** The fold or the crossing that some neighbouring changes amount to. */
  private Optional<Bifurcation> classified(List<Integer> changes) {
    int first = changes.get(0);
    int last = changes.get(changes.size() - 1) + 1;
    boolean turns = advance(first) * advance(last) < 0;
    int gained = gained(first, last);
    if (turns) {
      int i =
          changes.stream()
              .filter(k -> advance(k + 1) * advance(first) <= 0)
              .findFirst()
              .orElseThrow();
      Bifurcation.Kind kind = gained % 2 == 0 ? Bifurcation.Kind.CROSSING : Bifurcation.Kind.FOLD;
      // At a corner the tangent jumps, and the turn is at whichever neighbour lies further out.
      boolean atCorner = Math.abs(advance(i) - advance(i + 1)) > CORNER;
      boolean goesOn =
          (points.get(i + 1).parameter() - points.get(i).parameter()) * advance(first) > 0;
      return Optional.of(
          new Bifurcation(
              kind, atCorner ? points.get(goesOn ? i + 1 : i).at() : zeroOf(i, this::advance), 0));
    }
    return changes.stream()
        .filter(
            i -> gained != 0 && gained(i, i + 1) != 0 && critical(i).isReal() && hopf(i).isEmpty())
        .findFirst()
        .map(i -> new Bifurcation(Bifurcation.Kind.CROSSING, zeroOf(i, k -> critical(k).re()), 0));
  }

  /** By the secant. */
  private double[] zeroOf(int i, IntToDoubleFunction test) {
    double before = test.applyAsDouble(i);
    double after = test.applyAsDouble(i + 1);
    return within(i, before * after <= 0 && before != after ? before / (before - after) : 0);
  }

  private double[] within(int i, double part) {
    return curve
        .between(points.get(i), points.get(i + 1), part)
        .map(BranchPoint::at)
        .orElseGet(() -> SearchBox.between(points.get(i).at(), points.get(i + 1).at(), part));
  }
}
