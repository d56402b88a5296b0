package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.IntStream;

/** The count, range, mean and spread of one answer, in a form that merges. */
final class Moments {
  long count;
  double lowest = Double.POSITIVE_INFINITY;
  double highest = Double.NEGATIVE_INFINITY;

  /** The first cases with those values. */
  long lowestCase;

  long highestCase;
  double mean;

  /** The sum of squared distances from the mean. */
  private double squares;

  /**
   * Takes in the values of some cases in a row, skipping NaN, and returns how many were numbers.
   */
  int addAll(long firstCase, double[] values, int length) {
    Moments block = new Moments();
    if (!block.takeIfNumbers(values, length)) {
      int[] rows = IntStream.range(0, length).filter(i -> !Double.isNaN(values[i])).toArray();
      if (rows.length == 0) {
        return 0;
      }
      block.takeIfNumbers(IntStream.of(rows).mapToDouble(i -> values[i]).toArray(), rows.length);
      block.lowestCase = rows[(int) block.lowestCase];
      block.highestCase = rows[(int) block.highestCase];
    }
    block.lowestCase += firstCase;
    block.highestCase += firstCase;
    merge(block);
    return (int) block.count;
  }

  /**
   * The values are summed about the first, so that nothing cancels, and in two chains, so that the
   * processor need not wait for each addition.
   */
  private boolean takeIfNumbers(double[] values, int length) {
    double origin = values[0];
    double evenSum = 0;
    double oddSum = 0;
    double evenSquares = 0;
    double oddSquares = 0;
    long low = rank(origin);
    long high = low;
    int lowAt = 0;
    int highAt = 0;
    // With an odd length the first value, whose offset is zero, is left out.
    for (int i = length % 2; i < length - 1; i += 2) {
      double even = values[i];
      double odd = values[i + 1];
      long evenRank = rank(values[i]);
      long oddRank = rank(values[i + 1]);
      if (evenRank < low || oddRank < low) {
        lowAt = evenRank <= oddRank ? i : i + 1;
        low = Math.min(evenRank, oddRank);
      }
      if (evenRank > high || oddRank > high) {
        highAt = evenRank >= oddRank ? i : i + 1;
        high = Math.max(evenRank, oddRank);
      }
      even -= origin;
      odd -= origin;
      evenSum += even;
      oddSum += odd;
      evenSquares += even * even;
      oddSquares += odd * odd;
    }
    double sum = evenSum + oddSum;
    boolean finite = Double.isFinite(origin + sum);
    count = length;
    lowest = values[lowAt];
    highest = values[highAt];
    lowestCase = lowAt;
    highestCase = highAt;
    // An infinite answer has a place in the range, but leaves no mean.
    mean = finite ? origin + sum / length : Double.NaN;
    squares = Math.max(0, evenSquares + oddSquares - sum * sum / length);
    return finite;
  }

  /**
   * A whole number that rises with the value. Comparing those leaves the floating-point units to
   * the sums.
   */
  private static long rank(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return bits ^ (bits >> 63 >>> 1);
  }

  /** Takes in later cases, by Chan's update for joining two groups. */
  void merge(Moments later) {
    if (later.count == 0) {
      return;
    }
    double gap = later.mean - mean;
    double share = (double) later.count / (count + later.count);
    squares += later.squares + (count == 0 ? 0 : gap * gap * count * share);
    mean += gap * share;
    if (count == 0 || later.lowest < lowest) {
      lowest = later.lowest;
      lowestCase = later.lowestCase;
    }
    if (count == 0 || later.highest > highest) {
      highest = later.highest;
      highestCase = later.highestCase;
    }
    count += later.count;
  }

  double sd() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(count);
    out.writeLong(lowestCase);
    out.writeLong(highestCase);
    for (double value : new double[] {lowest, highest, mean, squares}) {
      out.writeDouble(value);
    }
  }

  void read(DataInput in) throws IOException {
    count = in.readLong();
    lowestCase = in.readLong();
    highestCase = in.readLong();
    lowest = in.readDouble();
    highest = in.readDouble();
    mean = in.readDouble();
    squares = in.readDouble();
  }
}
