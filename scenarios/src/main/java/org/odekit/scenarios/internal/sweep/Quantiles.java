package org.odekit.scenarios.internal.sweep;

/** Sample quantiles, interpolated between order statistics as R and NumPy do by default. */
public final class Quantiles {
  private Quantiles() {}

  /**
   * The quantiles at rising probabilities, of the values that are not NaN. The array is reordered.
   */
  public static double[] of(double[] values, double... probabilities) {
    int count = 0;
    for (double value : values) {
      values[count] = value;
      count += Double.isNaN(value) ? 0 : 1;
    }
    double[] quantiles = new double[probabilities.length];
    int settled = 0;
    for (int k = 0; k < quantiles.length; k++) {
      double rank = probabilities[k] * (count - 1);
      int below = (int) rank;
      quantiles[k] = count == 0 ? Double.NaN : select(values, settled, count, below);
      if (rank > below) {
        quantiles[k] +=
            (rank - below) * (select(values, below + 1, count, below + 1) - quantiles[k]);
      }
      settled = below;
    }
    return quantiles;
  }

  /** Hoare's selection: moves the value of a rank into its place, with none larger before it. */
  private static double select(double[] values, int from, int to, int rank) {
    int left = from;
    int right = to - 1;
    while (left < right) {
      double pivot =
          values[
              left
                  + (int) Long.remainderUnsigned(Sample.mix(31L * left + right), right - left + 1)];
      int i = left;
      int j = right;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      left = j < rank ? i : left;
      right = rank < i ? j : right;
    }
    return values[rank];
  }
}
