package org.odekit.numeric.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;

/** Further points to descend from: those of a Sobol sequence that fit best as they stand. */
final class ScatteredStarts {
  private static final int POINTS_NEARBY = 48;

  /** The nearby points lie within this many powers of ten of the start, most much nearer. */
  private static final double DECADES = 3;

  /** The points through the wide ranges come in four lots of this size. */
  private static final int LOT = 64;

  /** A coordinate of the n-th point, from that of the sequence. */
  private interface Placing {
    double of(int n, int k, double share);
  }

  private ScatteredStarts() {}

  /** Points about the start, the best fitting first. */
  static List<double[]> nearby(FitProblem problem) {
    // The first two points of the sequence are a corner and the centre.
    return ranked(
        problem,
        1,
        POINTS_NEARBY,
        (n, k, share) -> {
          ParameterRange range = problem.ranges().get(k);
          double decades = DECADES * Math.pow((double) n / POINTS_NEARBY, 2) + 0.1;
          return range.start() == 0
              ? range.across(share, true)
              : range.confined(range.start() * Math.pow(10, decades * (2 * share - 1)));
        });
  }

  /**
   * Points through the wide ranges, from four lots by turns: spread evenly or by factors, with the
   * other parameters as at the start or as in the best fit so far. Either of those may be so far
   * off that it decides which points look good, so each lot is ranked on its own.
   */
  static List<double[]> across(FitProblem problem, double[] best) {
    List<List<double[]>> lots = new ArrayList<>();
    for (double[] others : List.of(problem.start(), best)) {
      for (boolean byFactors : new boolean[] {false, true}) {
        Placing placing =
            (n, k, share) ->
                problem.ranges().get(k).isWide()
                    ? problem.ranges().get(k).across(share, byFactors)
                    : others[k];
        lots.add(ranked(problem, lots.size() * LOT, LOT, placing));
      }
    }
    return IntStream.range(0, LOT)
        .boxed()
        .flatMap(rank -> lots.stream().filter(lot -> rank < lot.size()).map(lot -> lot.get(rank)))
        .toList();
  }

  /** Those of a stretch of the sequence at which the model has values. */
  private static List<double[]> ranked(FitProblem problem, int after, int count, Placing placing) {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(problem.ranges().size());
    sobol.skipTo(after);
    TreeMap<Double, double[]> byMisfit = new TreeMap<>();
    for (int n = 1; n <= count; n++) {
      double[] point = sobol.nextVector();
      for (int k = 0; k < point.length; k++) {
        point[k] = placing.of(n, k, point[k]);
      }
      byMisfit.putIfAbsent(problem.misfit(point), point);
    }
    return List.copyOf(byMisfit.headMap(Double.POSITIVE_INFINITY).values());
  }
}
