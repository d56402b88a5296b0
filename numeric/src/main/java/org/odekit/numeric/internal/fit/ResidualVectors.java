package org.odekit.numeric.internal.fit;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/** The arithmetic of vectors of values and residuals. */
final class ResidualVectors {
  private ResidualVectors() {}

  static double[] difference(double[] left, double[] right) {
    double[] difference = new double[left.length];
    Arrays.setAll(difference, i -> left[i] - right[i]);
    return difference;
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** The Euclidean length, scaled so that the squares neither overflow nor underflow. */
  static double length(double[] vector) {
    double largest = Double.MIN_NORMAL;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    double sum = 0;
    for (double value : vector) {
      sum += (value / largest) * (value / largest);
    }
    return largest * Math.sqrt(sum);
  }

  static double[] joined(List<double[]> pieces) {
    int length = 0;
    for (double[] piece : pieces) {
      length += piece.length;
    }
    DoubleBuffer all = DoubleBuffer.allocate(length);
    pieces.forEach(all::put);
    return all.array();
  }
}
