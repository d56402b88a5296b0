package org.odekit.numeric.internal.ivp.history;

import java.util.Arrays;

/**
 * The times at which one case's solution is not smooth. A delay carries each forward, where it
 * shows in the next higher derivative.
 */
final class Breakpoints {
  private final int highestOrder;
  private double[] times = new double[16];

  /** The lowest derivative that may jump at each. */
  private int[] orders = new int[16];

  private int count;

  /** With many lags the breakpoints multiply, so the faint ones are left to the error control. */
  Breakpoints(int lags) {
    highestOrder = lags <= 2 ? 5 : lags <= 5 ? 3 : 2;
  }

  void reset() {
    count = 0;
  }

  void add(double time, int order) {
    if (count > 0 && time <= times[count - 1]) {
      orders[count - 1] = Math.min(orders[count - 1], order);
    } else if (order <= highestOrder) {
      if (count == times.length) {
        times = Arrays.copyOf(times, 2 * count);
        orders = Arrays.copyOf(orders, 2 * count);
      }
      times[count] = time;
      orders[count++] = order;
    }
  }

  /** The segment that holds a time, numbered by the breakpoints up to there. */
  int segment(double time) {
    int found = Arrays.binarySearch(times, 0, count, time);
    return found < 0 ? -found - 1 : found + 1;
  }

  double low(int segment) {
    return segment == 0 ? Double.NEGATIVE_INFINITY : times[segment - 1];
  }

  double high(int segment) {
    return segment == count ? Double.POSITIVE_INFINITY : times[segment];
  }

  /** The lowest order among the breakpoints between two segments; very high if they are one. */
  int orderBetween(int one, int other) {
    int order = Integer.MAX_VALUE - 1;
    for (int k = Math.min(one, other); k < Math.max(one, other); k++) {
      order = Math.min(order, orders[k]);
    }
    return order;
  }
}
