package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The count, range, mean and spread of one answer, in a form that merges. */
final class Moments {
  long count;
  double lowest = Double.POSITIVE_INFINITY;
  double highest = Double.NEGATIVE_INFINITY;
  double mean;

  /** The sum of squared distances from the mean. */
  private double squares;

  /**
   * Takes in the first values, skipping NaN. They are summed about the first, so nothing cancels.
   */
  void addAll(double[] values, int length) {
    int start = 0;
    while (start < length && Double.isNaN(values[start])) {
      start++;
    }
    if (start == length) {
      return;
    }
    double origin = values[start];
    double low = origin;
    double high = origin;
    double sum = 0;
    double sumOfSquares = 0;
    int missing = start;
    for (int i = start; i < length; i++) {
      double value = values[i];
      // One test covers the rare cases: a new extreme, or NaN.
      if (!(value >= low && value <= high)) {
        if (Double.isNaN(value)) {
          missing++;
          continue;
        }
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      double offset = value - origin;
      sum += offset;
      sumOfSquares += offset * offset;
    }
    int found = length - missing;
    include(found, low, high, origin + sum / found, Math.max(0, sumOfSquares - sum * sum / found));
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
