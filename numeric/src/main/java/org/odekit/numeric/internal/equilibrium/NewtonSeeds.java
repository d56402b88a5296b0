package org.odekit.numeric.internal.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Starts for Newton's method that cover a box, the same ones every time. */
final class NewtonSeeds {
  private static final int MOST = 300;

  /** The floating-point operations that all the starts may take, at some ten steps each. */
  private static final double OPERATIONS = 4e9;

  private NewtonSeeds() {}

  /** As many as can be afforded for a system of this size. */
  static int affordable(SearchBox box) {
    return (int) Math.max(3, Math.min(MOST, OPERATIONS / (30 * Math.pow(box.size(), 3))));
  }

  /**
   * In turn on the diagonal, where the smooth profiles of a chain lie; anywhere; and crowded
   * towards the lower ends, where small concentrations do.
   */
  static List<double[]> spread(SearchBox box, int count) {
    SplittableRandom random = new SplittableRandom(box.size());
    List<double[]> seeds = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] seed = new double[box.size()];
      double diagonal = (0.55 + 0.618034 * k / 3) % 1;
      for (int i = 0; i < seed.length; i++) {
        double part = k % 3 == 0 ? diagonal : random.nextDouble();
        seed[i] =
            box.along(
                i,
                k % 3 == 2 && box.isBounded(i)
                    ? Math.pow(1e-4 * box.scale(i) / box.extent(i), part)
                    : part);
      }
      seeds.add(seed);
    }
    return seeds;
  }

  /** At most so many of the points, evenly picked. */
  static List<double[]> thinned(List<double[]> points, int most) {
    int count = Math.min(most, points.size());
    return IntStream.range(0, count)
        .mapToObj(k -> points.get((int) ((long) k * points.size() / count)))
        .toList();
  }
}
