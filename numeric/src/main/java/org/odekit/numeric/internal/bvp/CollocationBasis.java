package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The polynomials of one interval, given by their values at its start and at its Gauss points. */
final class CollocationBasis {
  static final int DEGREE = 8;
  static final int POINTS = DEGREE + 1;

  /** On [0, 1]. */
  private static final double[] NODES = new double[POINTS];

  /** Those of the barycentric formula; they also give the leading coefficient. */
  private static final double[] WEIGHTS = new double[POINTS];

  private static final double[][] SLOPES = new double[POINTS][POINTS];
  private static final double[] AT_END;

  static {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(DEGREE, 0, 1);
    Arrays.setAll(NODES, j -> j == 0 ? 0 : rule.getPoint(j - 1));
    for (int j = 0; j < POINTS; j++) {
      WEIGHTS[j] = 1;
      for (int k = 0; k < POINTS; k++) {
        WEIGHTS[j] /= k == j ? 1 : NODES[j] - NODES[k];
      }
    }
    for (int j = 0; j < POINTS; j++) {
      for (int k = 0; k < POINTS; k++) {
        if (k != j) {
          SLOPES[j][k] = WEIGHTS[k] / WEIGHTS[j] / (NODES[j] - NODES[k]);
          SLOPES[j][j] -= SLOPES[j][k];
        }
      }
    }
    AT_END = values(1);
  }

  private CollocationBasis() {}

  static double node(int point) {
    return NODES[point];
  }

  /** The weight of each point's value in the value at a part of the interval. */
  static double[] values(double part) {
    double[] values = WEIGHTS.clone();
    for (int j = 0; j < POINTS; j++) {
      for (int k = 0; k < POINTS; k++) {
        values[j] *= k == j ? 1 : part - NODES[k];
      }
    }
    return values;
  }

  static double atEnd(int point) {
    return AT_END[point];
  }

  /** The weight of the value at one point in the slope at another. */
  static double slope(int at, int of) {
    return SLOPES[at][of];
  }

  /** The weight of a point's value in the last Chebyshev coefficient. */
  static double tail(int point) {
    return Math.scalb(WEIGHTS[point], 1 - 2 * DEGREE);
  }
}
