package org.odekit.numeric.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A polynomial on [-1, 1] as a sum of Chebyshev polynomials. */
final class Chebyshev {
  static final int POINTS = 17;

  /** T_k at node j, the nodes being the zeros of T_POINTS in rising order. */
  private static final double[][] AT_NODES = new double[POINTS][POINTS];

  /** The same over the number of nodes: the weights of the values in each coefficient. */
  private static final double[][] WEIGHTS = new double[POINTS][POINTS];

  static {
    for (int k = 0; k < POINTS; k++) {
      for (int j = 0; j < POINTS; j++) {
        AT_NODES[k][j] = Math.cos(k * Math.PI * (POINTS - j - 0.5) / POINTS);
        WEIGHTS[k][j] = AT_NODES[k][j] / POINTS;
      }
    }
  }

  private final double[] coefficients;

  private Chebyshev(double[] coefficients) {
    this.coefficients = coefficients;
  }

  static double node(int index) {
    return AT_NODES[1][index];
  }

  /** The polynomial with these values at the nodes. */
  static Chebyshev through(double[] values) {
    // Taking the middle value out first keeps a constant exact.
    double middle = values[POINTS / 2];
    double[] coefficients = new double[POINTS];
    for (int k = 0; k < POINTS; k++) {
      double sum = 0;
      for (int j = 0; j < POINTS; j++) {
        sum += (values[j] - middle) * WEIGHTS[k][j];
      }
      coefficients[k] = k == 0 ? middle + sum : 2 * sum;
    }
    return new Chebyshev(coefficients);
  }

  /** Clenshaw's recurrence. */
  double value(double x) {
    double last = 0;
    double beforeLast = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double next = coefficients[k] + 2 * x * last - beforeLast;
      beforeLast = last;
      last = next;
    }
    return coefficients[0] + x * last - beforeLast;
  }

  double mean() {
    double mean = 0;
    for (int k = 0; k < coefficients.length; k += 2) {
      mean += coefficients[k] / (1 - k * k);
    }
    return mean;
  }

  /** The most that it can differ from its first term. */
  double swing() {
    double swing = 0;
    for (int k = 1; k < coefficients.length; k++) {
      swing += Math.abs(coefficients[k]);
    }
    return swing;
  }

  /** The size of the last terms, which is about the error of the fit. */
  double tail() {
    double tail = 0;
    for (int k = POINTS - 3; k < POINTS; k++) {
      tail = Math.max(tail, Math.abs(coefficients[k]));
    }
    return tail;
  }

  /** The turning points, rising, once the last terms that are only noise have been dropped. */
  List<Double> turns(double noise) {
    int length = coefficients.length;
    while (length > 1 && Math.abs(coefficients[length - 1]) <= noise) {
      length--;
    }
    return length <= 2
        ? List.of()
        : new Chebyshev(Arrays.copyOf(coefficients, length)).derivative().signChanges();
  }

  private Chebyshev derivative() {
    int degree = coefficients.length - 1;
    double[] slope = new double[degree + 2];
    for (int k = degree; k > 0; k--) {
      slope[k - 1] = slope[k + 1] + 2 * k * coefficients[k];
    }
    slope[0] /= 2;
    return new Chebyshev(Arrays.copyOf(slope, degree));
  }

  /** Between two turning points there is at most one. */
  private List<Double> signChanges() {
    List<Double> changes = new ArrayList<>();
    if (Math.abs(coefficients[0]) > swing()) {
      return changes;
    }
    List<Double> ends = new ArrayList<>(turns(0));
    ends.add(1.0);
    double low = -1;
    for (double high : ends) {
      double sign = -Math.signum(value(low));
      if (sign != 0 && sign * value(high) >= 0) {
        // Shifted, so that a root at zero is not chased through ever smaller doubles.
        changes.add(SignChange.rise(x -> sign * value(x - 2), low + 2, high + 2) - 2);
      }
      low = high;
    }
    return changes;
  }
}
