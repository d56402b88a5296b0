package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The count, range, mean and spread of one answer, in a form that merges. */
final class Moments {
  long count;
  double lowest = Double.POSITIVE_INFINITY;
  double highest = Double.NEGATIVE_INFINITY;
  double mean;

  /** The sum of squared distances from the mean. */
  private double squares;

  /** Takes in the first values, skipping NaN, and returns how many were numbers. */
  int addAll(double[] values, int length) {
    if (addAllIfNumbers(values, length)) {
      return length;
    }
    double[] numbers = new double[length];
    int found = 0;
    for (int i = 0; i < length; i++) {
      numbers[found] = values[i];
      found += Double.isNaN(values[i]) ? 0 : 1;
    }
    if (found > 0 && !addAllIfNumbers(numbers, found)) {
      // An infinite answer has a place in the range, but leaves no mean.
      DoubleSummaryStatistics range = Arrays.stream(numbers, 0, found).summaryStatistics();
      include(found, range.getMin(), range.getMax(), Double.NaN, Double.NaN);
    }
    return found;
  }

  /**
   * The values are summed about the first, so that nothing cancels, and in two chains, so that the
   * processor need not wait for each addition.
   */
  private boolean addAllIfNumbers(double[] values, int length) {
    double origin = values[0];
    double evenSum = 0;
    double oddSum = 0;
    double evenSquares = 0;
    double oddSquares = 0;
    double low = origin;
    double high = origin;
    // With an odd length the first value, whose offset is zero, is left out.
    for (int i = length % 2; i < length - 1; i += 2) {
      double even = values[i];
      double odd = values[i + 1];
      if (even < low || odd < low) {
        low = even < odd ? even : odd;
      }
      if (even > high || odd > high) {
        high = even > odd ? even : odd;
      }
      even -= origin;
      odd -= origin;
      evenSum += even;
      oddSum += odd;
      evenSquares += even * even;
      oddSquares += odd * odd;
    }
    double sum = evenSum + oddSum;
    if (!Double.isFinite(origin + sum)) {
      return false;
    }
    include(
        length,
        low,
        high,
        origin + sum / length,
        Math.max(0, evenSquares + oddSquares - sum * sum / length));
    return true;
  }

  void merge(Moments other) {
    if (other.count > 0) {
      include(other.count, other.lowest, other.highest, other.mean, other.squares);
    }
  }

  /** Chan's update for joining two groups. */
  private void include(long more, double low, double high, double theirMean, double theirSquares) {
    double gap = theirMean - mean;
    double share = (double) more / (count + more);
    squares += theirSquares + (count == 0 ? 0 : gap * gap * count * share);
    mean += gap * share;
    count += more;
    lowest = Math.min(lowest, low);
    highest = Math.max(highest, high);
  }

  double sd() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(count);
    for (double value : new double[] {lowest, highest, mean, squares}) {
      out.writeDouble(value);
    }
  }

  void read(DataInput in) throws IOException {
    count = in.readLong();
    lowest = in.readDouble();
    highest = in.readDouble();
    mean = in.readDouble();
    squares = in.readDouble();
  }
}
