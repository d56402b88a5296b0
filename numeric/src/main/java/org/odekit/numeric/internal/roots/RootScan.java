package org.odekit.numeric.internal.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the roots of one equation in one unknown of any size, by its changes of sign. */
final class RootScan {
  /** The unknown is tried from 10^-DECADES to 10^DECADES, and at the ends of the doubles. */
  private static final int DECADES = 20;

  private static final int POINTS_IN_A_DECADE = 6;
  private static final double[] GRID = grid();

  /** An equation that oscillates has roots without end. */
  private static final int MOST_ROOTS = 40;

  private final DoubleUnaryOperator residual;
  private final List<Double> roots = new ArrayList<>();

  private RootScan(DoubleUnaryOperator residual) {
    this.residual = residual;
  }

  /** It avoids round numbers, where a root on a point would hide its neighbour. */
  private static double[] grid() {
    int half = DECADES * POINTS_IN_A_DECADE;
    DoubleStream middle =
        IntStream.rangeClosed(-half, half)
            .mapToDouble(k -> Math.pow(10, (k + 0.381966) / POINTS_IN_A_DECADE));
    return DoubleStream.concat(middle, DoubleStream.of(0, 1e-250, 1e-40, 1e40, 1e250))
        .sorted()
        .toArray();
  }

  /** Those on one side of zero, 1 or -1, with zero itself, in the order of their sizes. */
  static List<Double> of(DoubleUnaryOperator residual, int side) {
    RootScan scan = new RootScan(size -> residual.applyAsDouble(side * size));
    scan.run();
    return scan.roots.stream().sorted().map(size -> side * size + 0.0).toList();
  }

  private void run() {
    double[] values = Arrays.stream(GRID).map(residual).toArray();
    for (int k = 0; k < GRID.length && roots.size() < MOST_ROOTS; k++) {
      // A run of zeros is a term that has underflowed.
      if (values[k] == 0 && (k == 0 || (values[k - 1] != 0 && k + 1 < GRID.length))) {
        roots.add(GRID[k]);
      }
      if (k > 0) {
        between(GRID[k - 1], values[k - 1], GRID[k], values[k]);
      }
      if (k > 1 && dips(values[k - 2], values[k - 1], values[k])) {
        searchDip(GRID[k - 2], values[k - 2], GRID[k], values[k]);
      }
    }
  }

  private static boolean dips(double left, double middle, double right) {
    return left / middle > 1 + 1e-9 && right / middle > 1 + 1e-9;
  }

  /** Two close roots show only as a dip towards zero, whose bottom is found by thirds. */
  private void searchDip(double from, double first, double to, double last) {
    double low = from;
    double high = to;
    while (high - low > 1e-9 * high) {
      double left = low + (high - low) / 3;
      double right = high - (high - low) / 3;
      double atLeft = residual.applyAsDouble(left);
      if (atLeft / first < 0) {
        between(from, first, left, atLeft);
        between(left, atLeft, to, last);
        return;
      }
      if (atLeft / first < residual.applyAsDouble(right) / first) {
        high = right;
      } else {
        low = left;
      }
    }
  }

  /**
   * Bisects the doubles themselves, towards a change of sign or the edge of the domain. A root is
   * told from a pole or a jump by the residual's shrinking.
   */
  private void between(double from, double first, double to, double last) {
    boolean edge = Double.isNaN(first) != Double.isNaN(last);
    if (!edge && !(Math.signum(first) * Math.signum(last) < 0)) {
      return;
    }
    double low = from;
    double high = to;
    double atLow = first;
    double atHigh = last;
    while (Math.nextUp(low) < high) {
      long bits = (Double.doubleToLongBits(low) + Double.doubleToLongBits(high)) >>> 1;
      double middle = Double.longBitsToDouble(bits);
      double value = residual.applyAsDouble(middle);
      boolean likeLow =
          Double.isNaN(atLow)
              ? Double.isNaN(value) || Math.signum(value) != Math.signum(atHigh)
              : Math.signum(value) == Math.signum(atLow);
      if (likeLow) {
        low = middle;
        atLow = value;
      } else {
        high = middle;
        atHigh = value;
      }
    }
    boolean lower = Double.isNaN(atHigh) || Math.abs(atLow) < Math.abs(atHigh);
    double least = Math.abs(lower ? atLow : atHigh);
    double outer =
        Math.max(
            Double.isFinite(first) ? Math.abs(first) : 0,
            Double.isFinite(last) ? Math.abs(last) : 0);
    if (least == 0 || (atLow * atHigh <= 0 && least <= 1e-6 * outer)) {
      roots.add(lower ? low : high);
    }
  }
}
