package org.odekit.numeric.internal.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.odekit.numeric.internal.progress.Progress;

/**
 * Looks for the best point in the whole cube: it takes a Sobol sample, and descends from each of
 * the best points that has no better one near it (multi-level single linkage). The result is a pure
 * function of the values.
 */
public final class OptimumSearch {
  private static final int BLOCK = 64;

  /** Optima nearer to each other than this are the same. */
  private static final double DISTINCT = 1e-2;

  /** Far enough to cross a constraint that the descent has converged on. */
  private static final double NEIGHBOUR = 1e-5;

  /** Objectives that differ by less than this part of their usual variation are equal. */
  private static final double TIE = 1e-7;

  /**
   * How far to look: the size of the sample, a power of two, the most descents, and about the most
   * evaluations in those.
   */
  public record Breadth(int samples, int descents, int evaluations) {}

  private final MeritFunction merit;
  private final List<DesignPoint> sample;
  private final boolean cutShort;
  private final List<DesignPoint> optima = new ArrayList<>();

  /** Searches; the guesses join the sample. The list says which constraints are equalities. */
  public OptimumSearch(
      DesignPoint.Source source,
      List<Boolean> equalities,
      List<double[]> guesses,
      Breadth breadth) {
    int variables = guesses.get(0).length;
    List<DesignPoint> taken = sample(source, guesses, breadth.samples());
    this.merit = new MeritFunction(source, equalities, taken, breadth.evaluations());
    this.sample = taken.stream().sorted(merit.order()).toList();
    // In one variable the sample is a grid. In more, a ball of this radius holds about a dozen
    // points.
    double radius =
        variables == 1
            ? 1.001 / breadth.samples()
            : Math.min(
                0.45,
                0.8 * Math.pow(Math.log(breadth.samples()) / breadth.samples(), 1.0 / variables));
    List<DesignPoint> starts = starts(radius, breadth.descents());
    List<DesignPoint> ends = new ArrayList<>();
    Progress.begin("refining the optimum");
    while (ends.size() < starts.size() && !merit.isExhausted() && !hasSeenAll(ends)) {
      Progress.counted(ends.size(), starts.size());
      ends.add(ConstrainedDescent.from(merit, starts.get(ends.size()), radius, List.copyOf(ends)));
    }
    // Two descents that arrive at one best point leave little doubt of it.
    ends.sort(merit.order());
    this.cutShort =
        merit.isExhausted() && (ends.size() < 2 || ends.get(0).distanceTo(ends.get(1)) > DISTINCT);

    for (DesignPoint end : ends) {
      if (optima.stream().allMatch(better -> better.distanceTo(end) > DISTINCT)) {
        optima.add(end);
      }
    }
  }

  /**
   * Boender and Rinnooy Kan's rule: so many descents have found so few optima that no more are
   * expected.
   */
  private static boolean hasSeenAll(List<DesignPoint> ends) {
    long found = ends.stream().distinct().count();
    return ends.size() > 2 * found * found + 3 * found + 2;
  }

  private static List<DesignPoint> sample(
      DesignPoint.Source source, List<double[]> guesses, int size) {
    int variables = guesses.get(0).length;
    List<double[]> places = new ArrayList<>(guesses);
    places.add(DoubleStream.generate(() -> 1).limit(variables).toArray());
    Stream.generate(new SobolSequenceGenerator(variables)::nextVector)
        .limit(size)
        .forEach(places::add);
    List<DesignPoint> points = new ArrayList<>();
    Progress.begin("searching for the optimum");
    while (points.size() < places.size()) {
      Progress.counted(points.size(), places.size());
      points.addAll(
          source.at(places.subList(points.size(), Math.min(places.size(), points.size() + BLOCK))));
    }
    return points;
  }

  private List<DesignPoint> starts(double radius, int most) {
    return IntStream.range(0, sample.size())
        .filter(i -> sample.get(i).exists())
        .filter(
            i ->
                sample.subList(0, i).stream()
                    .allMatch(better -> better.distanceTo(sample.get(i)) > radius))
        .limit(most)
        .mapToObj(sample::get)
        .toList();
  }

  public MeritFunction merit() {
    return merit;
  }

  public boolean wasCutShort() {
    return cutShort;
  }

  /** The first points that were tried, best first. */
  public List<DesignPoint> sample() {
    return sample;
  }

  /** Where the descents ended, best first; those that break a constraint come last. */
  public List<DesignPoint> optima() {
    return optima;
  }

  /** The points a short way off along each axis, within the cube. */
  public static List<DesignPoint> neighbours(MeritFunction merit, DesignPoint point) {
    List<DesignPoint> found = new ArrayList<>();
    for (int k = 0; k < 2 * point.place().length; k++) {
      double[] place = point.place().clone();
      place[k / 2] += k % 2 == 0 ? NEIGHBOUR : -NEIGHBOUR;
      found.add(merit.at(place));
    }
    return found;
  }

  /**
   * A point as good as the best and some way from it, which shows a plateau, a level valley or a
   * variable that does not matter. A descent from a displaced start would otherwise come back.
   */
  public Optional<DesignPoint> tie() {
    DesignPoint best = optima.get(0);
    for (int side : new int[] {1, -1}) {
      // Unequal shifts, so that they are not square to a valley between two like variables.
      double[] place = best.place().clone();
      Arrays.setAll(place, k -> place[k] + side * 3 * DISTINCT * Math.pow(-0.8, k % 4));
      DesignPoint start = merit.at(place);
      DesignPoint end =
          isTie(best, start) || !start.exists()
              ? start
              : ConstrainedDescent.from(merit, start, 4 * DISTINCT, List.of(best));
      if (isTie(best, end) && isOnOneValley(best, end)) {
        return Optional.of(end);
      }
    }
    return Optional.empty();
  }

  private boolean isTie(DesignPoint best, DesignPoint other) {
    return merit.isFeasible(other)
        && best.distanceTo(other) > DISTINCT / 2
        && merit.areAlike(best.objective(), other.objective(), TIE);
  }

  /** Two separate optima may be equal too; but then no third one lies between them. */
  private boolean isOnOneValley(DesignPoint one, DesignPoint other) {
    double[] middle = new double[one.place().length];
    Arrays.setAll(middle, k -> 0.62 * one.place()[k] + 0.38 * other.place()[k]);
    double length = one.distanceTo(other);
    DesignPoint start = merit.at(middle);
    DesignPoint end =
        start.exists()
            ? ConstrainedDescent.from(merit, start, Math.min(DISTINCT, length / 10), List.of())
            : start;
    return merit.isFeasible(end)
        && merit.areAlike(one.objective(), end.objective(), TIE)
        && Math.min(end.distanceTo(one), end.distanceTo(other)) > length / 100;
  }
}
