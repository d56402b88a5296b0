package org.odekit.scenarios.internal.draw;

import java.awt.geom.Line2D;
import java.util.stream.IntStream;

/** Finds the points that a curve needs to keep its shape, so that its files stay small. */
final class Thinning {
  /** As a share of the panel: a third of a pixel in a PNG. */
  private static final double TOLERANCE = 2e-4;

  private static final int LONGEST_RUN = 64;

  private Thinning() {}

  /**
   * A point is dropped while all since the last one kept lie along one segment. A gap (NaN) is kept
   * once.
   */
  static int[] corners(double[] x, double[] y) {
    IntStream.Builder kept = IntStream.builder();
    int anchor = 0;
    for (int i = 0; i < x.length; i++) {
      boolean inGap = i > 0 && Double.isNaN(x[i] + y[i]) && Double.isNaN(x[i - 1] + y[i - 1]);
      if (!inGap
          && (i == 0
              || i == x.length - 1
              || i - anchor >= LONGEST_RUN
              || !isStraight(x, y, anchor, i + 1))) {
        kept.add(i);
        anchor = i;
      }
    }
    return kept.build().toArray();
  }

  private static boolean isStraight(double[] x, double[] y, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (!(Line2D.ptSegDistSq(x[from], y[from], x[to], y[to], x[i], y[i])
          < TOLERANCE * TOLERANCE)) {
        return false;
      }
    }
    return true;
  }
}
