package org.odekit.numeric.internal.compile;

import java.util.Arrays;

/**
 * The exponential and the logarithm of whole columns, to a few units in the last place. {@link
 * Math} takes one number at a time. Here only the handling of exponent bits does, and the series
 * are in loops short enough for the JIT to turn into vector instructions. Along a grid, long runs
 * of cases share one exponent, and then that is handled for the whole run, with the same bits.
 */
final class ColumnFunctions {
  /** ln(2) in two parts; the first is exact when multiplied by any exponent. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  private static final double LOG2_E = 1.4426950408889634;

  private static final double ROUNDER = ColumnRuns.ROUNDER;

  /** Up to this power of two, nothing overflows or loses digits to underflow. */
  private static final double LARGEST_PLAIN_EXPONENT = 1000;

  /** A shorter run does not repay starting a vector loop. */
  private static final int SHORTEST_RUN = 48;

  private static final long BITS_OF_ROUNDER = Double.doubleToRawLongBits(ROUNDER);
  private static final long BITS_OF_ONE = 0x3ffL << 52;
  private static final long BITS_OF_ROOT_HALF = 0x3fe6a09e667f3bcdL;

  private static final double[] EXP_SERIES = {
    1 / 6227020800.0,
    1 / 479001600.0,
    1 / 39916800.0,
    1 / 3628800.0,
    1 / 362880.0,
    1 / 40320.0,
    1 / 5040.0,
    1 / 720.0,
    1 / 120.0,
    1 / 24.0,
    1 / 6.0,
    0.5,
    1,
    1
  };

  /** Of 2 atanh(s)/s, in the square of s. */
  private static final double[] ATANH_SERIES = {
    2 / 19.0, 2 / 17.0, 2 / 15.0, 2 / 13.0, 2 / 11.0, 2 / 9.0, 2 / 7.0, 2 / 5.0, 2 / 3.0, 2
  };

  private ColumnFunctions() {}

  /** exp(x) = 2^k exp(r) with |r| at most ln(2)/2. All four columns must be different. */
  static void exp(double[] x, double[] y, double[] k, double[] r, int count) {
    for (int i = 0; i < count; i++) {
      k[i] = x[i] * LOG2_E + ROUNDER;
    }
    for (int i = 0; i < count; i++) {
      double whole = k[i] - ROUNDER;
      r[i] = mulAdd(whole, -LN2_LOW, mulAdd(whole, -LN2_HIGH, x[i]));
    }
    polynomial(EXP_SERIES, r, y, count);
    int stride = SHORTEST_RUN;
    for (int from = 0, to; from < count; from = to) {
      to = ColumnRuns.endOfEqual(k, from, count);
      if (to - from >= SHORTEST_RUN && Math.abs(k[from] - ROUNDER) < LARGEST_PLAIN_EXPONENT) {
        multiply(y, powerOfTwo(k[from]), y, from, to);
      } else {
        to = Math.min(count, from + stride);
        stride *= 8;
        scale(x, y, k, from, to);
      }
    }
  }

  /**
   * ln(2^k m) = k ln(2) + 2 atanh(s) with s = (m - 1)/(m + 1) and m within a factor sqrt(2) of 1.
   * All the columns must be different.
   */
  static void ln(double[] x, double[] y, double[] k, double[] s, double[] square, int count) {
    boolean plain = true;
    int stride = SHORTEST_RUN;
    for (int from = 0, to; from < count; from = to) {
      to = splitRun(x, k, s, from, count);
      if (to - from < SHORTEST_RUN) {
        to = Math.min(count, from + stride);
        stride *= 8;
        plain &= split(x, k, s, from, to);
      }
    }
    for (int i = 0; i < count; i++) {
      s[i] = (s[i] - 1) / (s[i] + 1);
    }
    for (int i = 0; i < count; i++) {
      square[i] = s[i] * s[i];
    }
    polynomial(ATANH_SERIES, square, y, count);
    for (int i = 0; i < count; i++) {
      y[i] = mulAdd(y[i], s[i], (k[i] - ROUNDER) * (LN2_HIGH + LN2_LOW));
    }
    for (int i = 0; !plain && i < count; i++) {
      y[i] = x[i] >= Double.MIN_NORMAL && x[i] <= Double.MAX_VALUE ? y[i] : Math.log(x[i]);
    }
  }

  /** Not {@link Math#fma}, which is a thousand times slower on a processor that lacks it. */
  private static double mulAdd(double a, double b, double c) {
    return a * b + c;
  }

  /** Horner's rule, two coefficients to a loop: a longer one is not vectorised. */
  private static void polynomial(double[] falling, double[] x, double[] y, int count) {
    line(y, x, count, falling[0], falling[1]);
    for (int k = 2; k < falling.length; k += 2) {
      horner(y, x, count, falling[k], falling[k + 1]);
    }
  }

  private static void line(double[] y, double[] x, int count, double a, double b) {
    for (int i = 0; i < count; i++) {
      y[i] = a * x[i] + b;
    }
  }

  private static void horner(double[] y, double[] x, int count, double a, double b) {
    for (int i = 0; i < count; i++) {
      double z = x[i];
      y[i] = (y[i] * z + a) * z + b;
    }
  }

  private static void multiply(double[] x, double factor, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = x[i] * factor;
    }
  }

  /** The exponent comes with {@link #ROUNDER} added. */
  private static double powerOfTwo(double exponent) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(exponent) << 52) + BITS_OF_ONE);
  }

  private static void scale(double[] x, double[] y, double[] k, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] =
          Math.abs(k[i] - ROUNDER) < LARGEST_PLAIN_EXPONENT
              ? y[i] * powerOfTwo(k[i])
              : Math.exp(x[i]);
    }
  }

  /** As {@link #split}, for as far as the first number's exponent serves; gives the end of that. */
  private static int splitRun(double[] x, double[] k, double[] m, int from, int count) {
    long exponent = (Double.doubleToRawLongBits(x[from]) - BITS_OF_ROOT_HALF) >> 52;
    double low = powerOfTwo(ROUNDER + exponent) * Double.longBitsToDouble(BITS_OF_ROOT_HALF);
    double ahead = x[Math.min(from + SHORTEST_RUN, count) - 1];
    if (Math.abs(exponent) >= LARGEST_PLAIN_EXPONENT || !(ahead > low && ahead < 2 * low)) {
      return from;
    }
    int to = ColumnRuns.endOfWithin(x, from, count, low, 2 * low, k);
    multiply(x, powerOfTwo(ROUNDER - exponent), m, from, to);
    Arrays.fill(k, from, to, ROUNDER + exponent);
    return to;
  }

  /**
   * Leaves each exponent plus {@link #ROUNDER}. False if some number is not positive, finite and
   * normal.
   */
  private static boolean split(double[] x, double[] k, double[] m, int from, int to) {
    long outside = 0;
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(x[i]);
      long exponent = (bits - BITS_OF_ROOT_HALF) >> 52;
      outside |= (bits - (1L << 52)) | (bits + (1L << 52));
      k[i] = Double.longBitsToDouble(BITS_OF_ROUNDER + exponent);
      m[i] = Double.longBitsToDouble(bits - (exponent << 52));
    }
    return outside >= 0;
  }
}
