package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;

/**
 * The polynomial that describes a quantity within a step, in Hairer's nested form {@code y0 + s (y1
 * - y0 + (1 - s)(d0 + s (d1 + (1 - s)(d2 + s (d3 + (1 - s)(d4 + s d5))))))} for s from 0 to 1. The
 * d's are its bulges: with all of them zero it is the straight line between its ends.
 */
public final class DenseOutput {
  public static final int BULGES = 6;

  /** The inner Chebyshev-Lobatto points of degree 7. */
  static final double[] NODES = {0.0495, 0.1883, 0.3887, 0.6113, 0.8117, 0.9505};

  /** No bulge's term has a steeper slope than this, or a larger value than a quarter of it. */
  static final double[] STEEPEST = {1, 1, 0.25, 0.25, 0.0625, 0.0625};

  private DenseOutput() {}

  /** Inverted when first needed. */
  private static final class Fit {
    static final double[][] MATRIX =
        MatrixUtils.inverse(
                MatrixUtils.createRealMatrix(
                    Arrays.stream(NODES).mapToObj(DenseOutput::terms).toArray(double[][]::new)))
            .getData();
  }

  /** The value, given the ends and the place in an array of the first bulge. */
  public static double value(double start, double end, double[] bulges, int first, double s) {
    double r = 1 - s;
    double high = bulges[first + 3] + r * (bulges[first + 4] + s * bulges[first + 5]);
    double low = bulges[first] + s * (bulges[first + 1] + r * (bulges[first + 2] + s * high));
    return start + s * (end - start + r * low);
  }

  /** The derivative by s. */
  public static double slope(double start, double end, double[] bulges, int first, double s) {
    double p = s * (1 - s);
    double a = bulges[first] + s * bulges[first + 1];
    double b = bulges[first + 2] + s * bulges[first + 3];
    double c = bulges[first + 4] + s * bulges[first + 5];
    return end
        - start
        + (1 - 2 * s) * (a + p * (2 * b + 3 * p * c))
        + p * (bulges[first + 1] + p * (bulges[first + 3] + p * bulges[first + 5]));
  }

  /** What each bulge is multiplied by at a part of the step. */
  static double[] terms(double s) {
    double p = s * (1 - s);
    return new double[] {p, s * p, p * p, s * p * p, p * p * p, s * p * p * p};
  }

  /** The weights that give a bulge from the distances to the straight line at the nodes. */
  static double[] fitting(int bulge) {
    return Fit.MATRIX[bulge].clone();
  }
}
