package org.odekit.numeric.internal.fit;

/**
 * Where the search for one parameter starts, and where it may go.
 *
 * @param start moved to the nearer bound if it lies outside them
 * @param size what would be a large value, for a parameter that starts at zero
 * @param low the lower bound or minus infinity, as {@code high} is the upper
 */
public record ParameterRange(double start, double size, double low, double high) {
  /** Scaling a parameter and back can move it this far, relatively, off a bound. */
  private static final double ROUNDING = 1e-13;

  public ParameterRange {
    start = Math.max(low, Math.min(high, start));
    size = start != 0 ? Math.abs(start) : Double.isFinite(high - low) ? high - low : size;
  }

  /** The nearest value within the bounds. */
  double confined(double value) {
    if (value <= low || Math.abs(value - low) <= ROUNDING * Math.abs(value)) {
      return low;
    }
    return value >= high || Math.abs(value - high) <= ROUNDING * Math.abs(value) ? high : value;
  }

  /** Whether a value lies on a bound, which a move with this sign would cross. */
  boolean blocks(double value, double move) {
    return (value == low && move < 0) || (value == high && move > 0);
  }

  /** Whether it is sought over a whole interval: it has both bounds, or no start to stay near. */
  boolean isWide() {
    return start == 0 || Double.isFinite(high - low);
  }

  /** The sign that the user chose usually carries meaning, unless a bound lies across zero. */
  boolean allowsSignOf(double value) {
    return value * start >= 0 || Double.isFinite(start > 0 ? low : high);
  }

  /**
   * The value at a share of the way through a wide range.
   *
   * @param byFactors whether the values are spread over the powers of ten, rather than evenly
   */
  double across(double share, boolean byFactors) {
    double from = Double.isFinite(low) ? low : -size;
    double to = Double.isFinite(high) ? high : size;
    if (byFactors && from * to > 0) {
      return confined(from * Math.pow(to / from, share));
    }
    double even = from + share * (to - from);
    double end = even < 0 ? from : to;
    // Zero has no logarithm; the fourth power gives a third of the values to the lowest hundredth.
    return confined(byFactors && end != 0 ? end * Math.pow(even / end, 4) : even);
  }
}
