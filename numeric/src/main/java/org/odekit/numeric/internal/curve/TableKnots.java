package org.odekit.numeric.internal.curve;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The distinct places of a table's rows, which may repeat for ever. They cut the line into pieces:
 * piece p runs from knot p - 1 up to knot p.
 */
public final class TableKnots {
  /** Numbers this close, as a part of themselves, are one: three periods of 0.1 end at 0.3. */
  public static final double SAME_PLACE = 1e-15;

  /** Rounding moves a knot by far less than this part of its distance from zero. */
  private static final double CLEAR_OF_A_KNOT = 1e-12;

  /** The powers of ten that are exact as doubles. */
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

  private final double[] places;
  private final boolean repeats;
  private final int perCycle;
  private final double period;
  private final long fingerprint;

  /** The places rise; those that repeat do so from the last, and are at least two. */
  TableKnots(double[] places, boolean repeats) {
    this.places = places;
    this.repeats = repeats;
    perCycle = places.length - 1;
    period = tidied(places[perCycle] - places[0]);
    fingerprint = mixed(repeats ? 1 : 0, places);
  }

  /** A 64-bit hash: each bit of a generator's first number depends on every bit of its seed. */
  static long mixed(long start, double[] values) {
    long hash = start;
    for (double value : values) {
      hash = new SplittableRandom(hash ^ Double.doubleToLongBits(value)).nextLong();
    }
    return hash;
  }

  long fingerprint() {
    return fingerprint;
  }

  /** The decimal of about 13 digits that a number stands for but for rounding; else the number. */
  public static double tidied(double x) {
    double decimal = nearestDecimal(x);
    return Math.abs(decimal - x) <= SAME_PLACE * Math.abs(x) ? decimal + 0.0 : x;
  }

  /** A number rounded to about 13 digits. */
  public static double nearestDecimal(double x) {
    int decimals = 12 - (int) Math.floor(Math.getExponent(x) * Math.log10(2));
    double scale = POWERS_OF_TEN[Math.max(0, Math.min(POWERS_OF_TEN.length - 1, decimals))];
    return Math.rint(x * scale) / scale;
  }

  public double first() {
    return places[0];
  }

  public double last() {
    return places[perCycle];
  }

  public int count() {
    return places.length;
  }

  public boolean repeats() {
    return repeats;
  }

  /** Infinite past the ends of a table that does not repeat. */
  public double knot(long index) {
    if (repeats) {
      double shift = Math.floorDiv(index, perCycle) * period;
      return tidied(places[Math.floorMod(index, perCycle)] + shift);
    }
    return index < 0
        ? Double.NEGATIVE_INFINITY
        : index > perCycle ? Double.POSITIVE_INFINITY : places[(int) index];
  }

  /** The piece that begins at or runs through a place. */
  public long piece(double x) {
    if (!repeats) {
      return placesUpTo(x);
    }
    double cycles = Math.floor((x - places[0]) / period);
    double within = x - cycles * period;
    int passed = placesUpTo(within);
    long piece = (long) cycles * perCycle + passed;
    double clear = CLEAR_OF_A_KNOT * (Math.abs(x) + Math.abs(places[0]) + period);
    if (passed > 0
        && passed <= perCycle
        && within - places[passed - 1] > clear
        && places[passed] - within > clear) {
      return piece;
    }
    // Taking the cycles off may have rounded the place across a knot.
    return knot(piece) <= x ? piece + 1 : knot(piece - 1) > x ? piece - 1 : piece;
  }

  private int placesUpTo(double x) {
    int low = 0;
    int high = places.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      low = places[middle] <= x ? middle + 1 : low;
      high = places[middle] <= x ? high : middle;
    }
    return low;
  }

  /** The index of the knot that is nearest to a place. */
  public long nearest(double x) {
    long piece = piece(x);
    return knot(piece) - x < x - knot(piece - 1) ? piece : piece - 1;
  }

  /** The piece of the first cycle that has the same shape. */
  public int inFirstCycle(long piece) {
    return repeats
        ? Math.floorMod(piece - 1, perCycle) + 1
        : (int) Math.max(0, Math.min(places.length, piece));
  }

  /** The knot from which a piece's polynomial counts. */
  public double origin(long piece) {
    return knot(repeats ? piece - 1 : Math.max(0, inFirstCycle(piece) - 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableKnots that
        && repeats == that.repeats
        && Arrays.equals(places, that.places);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(period) * 31 + places.length;
  }
}
