package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * The sums behind Sobol's indices of one answer by one parameter, in a form that merges.
 *
 * <p>Each case gives three values: a at its own sample, b at an independent one, and m at its own
 * with only this parameter taken from the other. The means of (a - b)²/2, (m - a)(b - (a + m)/2)
 * and (m - a)²/2 are the variance, the parameter's own part of it, and its part with all
 * interactions (Jansen's estimators). They hold only differences, so a large mean costs no digits.
 */
final class VarianceShares {
  /** An answer that varies by less than this part of itself shows only the integrator's noise. */
  private static final double NOISE = 1e-9;

  /**
   * The places of the sums. Each part has three: of its term, its square, and its product with the
   * variance's.
   */
  private static final int COUNT = 0;

  private static final int SQUARES = 1;
  private static final int VARIANCE = 2;
  private static final int FIRST = 5;
  private static final int TOTAL = 8;

  private final double[] sums = new double[TOTAL + 3];

  /** Leaves out the cases in which a value is missing. */
  void addAll(double[] own, double[] other, double[] mixed, int length) {
    for (int i = 0; i < length; i++) {
      double apart = own[i] - other[i];
      double change = mixed[i] - own[i];
      if (Double.isFinite(apart + change)) {
        double term = apart * apart / 2;
        sums[COUNT]++;
        sums[SQUARES] += own[i] * own[i];
        add(VARIANCE, term, term);
        add(FIRST, -change * (apart + change / 2), term);
        add(TOTAL, change * change / 2, term);
      }
    }
  }

  private void add(int part, double term, double variance) {
    sums[part] += term;
    sums[part + 1] += term * term;
    sums[part + 2] += term * variance;
  }

  long count() {
    return (long) sums[COUNT];
  }

  SobolIndex index(String parameter) {
    return new SobolIndex(parameter, share(FIRST), share(TOTAL));
  }

  /** A ratio of means, with its standard error by the delta method. NaN if nothing varies. */
  private SobolIndex.Share share(int part) {
    double variance = sums[VARIANCE];
    if (count() < 2 || !(variance > NOISE * NOISE * sums[SQUARES])) {
      return new SobolIndex.Share(Double.NaN, Double.NaN);
    }
    double ratio = sums[part] / variance;
    double scatter =
        sums[part + 1] - 2 * ratio * sums[part + 2] + ratio * ratio * sums[VARIANCE + 1];
    return new SobolIndex.Share(ratio, Math.sqrt(Math.max(0, scatter)) / variance);
  }

  void merge(VarianceShares later) {
    Arrays.setAll(sums, i -> sums[i] + later.sums[i]);
  }

  void write(DataOutput out) throws IOException {
    for (double sum : sums) {
      out.writeDouble(sum);
    }
  }

  void read(DataInput in) throws IOException {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = in.readDouble();
    }
  }
}
