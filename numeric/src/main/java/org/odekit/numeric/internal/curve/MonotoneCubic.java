package org.odekit.numeric.internal.curve;

/**
 * Slopes at a table's rows that keep a cubic monotone between them: the weighted harmonic mean of
 * Fritsch and Butland, with a three-point formula at an end or a jump. This is known as PCHIP.
 */
final class MonotoneCubic {
  private final double[] widths;
  private final double[] chords;
  private final boolean[] joined;

  /**
   * @param joined for each interval, whether the one before runs into it without a jump; the last
   *     comes before the first
   */
  MonotoneCubic(double[] widths, double[] chords, boolean[] joined) {
    this.widths = widths;
    this.chords = chords;
    this.joined = joined;
  }

  /** The slope at the start (side -1) or the end (side 1) of an interval. */
  double slope(int interval, int side) {
    int outer = neighbour(interval, side);
    double chord = chords[interval];
    double width = widths[interval];
    if (outer >= 0) {
      double own = width + 2 * widths[outer];
      double other = widths[outer] + 2 * width;
      return Math.signum(chord) * chords[outer] > 0
          ? (own + other) / (own / chord + other / chords[outer])
          : 0;
    }
    int inner = neighbour(interval, -side);
    if (inner < 0) {
      return chord;
    }
    double slope = chord + (chord - chords[inner]) * width / (width + widths[inner]);
    return Math.signum(chord) * slope > 0
        ? Math.copySign(Math.min(Math.abs(slope), 3 * Math.abs(chord)), chord)
        : 0;
  }

  /** -1 if there is none on that side, or a jump lies between. */
  private int neighbour(int interval, int side) {
    int other = Math.floorMod(interval + side, widths.length);
    return joined[side < 0 ? interval : other] ? other : -1;
  }
}
