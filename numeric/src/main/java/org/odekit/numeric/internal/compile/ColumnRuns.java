package org.odekit.numeric.internal.compile;

import java.util.Arrays;

/**
 * Finds how far along a column its values stay alike, in vector instructions. The JIT makes none of
 * a loop that compares, but it does of arithmetic, and {@link Arrays#mismatch} has its own.
 */
public final class ColumnRuns {
  /** Adding this rounds to a whole number, and leaves that in the lowest bits. */
  static final double ROUNDER = 0x1.8p52;

  /** A range is narrowed by this part, which is far more than rounding can widen it. */
  private static final double MARGIN = 1e-6;

  private ColumnRuns() {}

  /** The end of the run of equal values that begins at a place. */
  static int endOfEqual(double[] column, int from, int to) {
    int differs = Arrays.mismatch(column, from, to - 1, column, from + 1, to);
    return differs < 0 ? to : from + differs + 1;
  }

  /**
   * The first place from which a value is not surely between two bounds; one within a millionth of
   * the width from a bound may count as outside. The scratch column is overwritten.
   */
  public static int endOfWithin(
      double[] column, int from, int to, double low, double high, double[] scratch) {
    double middle = (low + high) / 2;
    double scale = (1 + MARGIN) / (high - low);
    if (!(high - low > MARGIN * Math.abs(middle) && scale > 0)) {
      return low == high && column[from] == low ? endOfEqual(column, from, to) : from;
    }
    for (int i = from; i < to; i++) {
      scratch[i] = (column[i] - middle) * scale + ROUNDER;
    }
    return scratch[from] == ROUNDER ? endOfEqual(scratch, from, to) : from;
  }
}
