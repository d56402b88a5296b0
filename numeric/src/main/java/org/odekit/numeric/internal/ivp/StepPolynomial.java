package org.odekit.numeric.internal.ivp;

import java.util.function.DoubleFunction;

/** The dense output of one step in Newton's form, which takes far less room than its stages. */
final class StepPolynomial implements DoubleFunction<double[]> {
  /** The ends, then the inner Chebyshev-Lobatto points of degree 7 in Leja's order. */
  private static final double[] NODES = {0, 1, 0.3887, 0.8117, 0.1883, 0.6113, 0.0495, 0.9505};

  private final double from;
  private final double width;
  private final int size;

  /** Divided differences: all the states' first, then all their second, and so on. */
  private final double[] differences;

  /** Through the two ends, and through what {@code inside} gives at parts of the way. */
  StepPolynomial(
      double from,
      double to,
      double[] start,
      double[] end,
      int degree,
      DoubleFunction<double[]> inside) {
    this.from = from;
    width = to - from;
    size = start.length;
    differences = new double[(degree + 1) * size];
    for (int k = 0; k <= degree; k++) {
      double[] values = k == 0 ? start : k == 1 ? end : inside.apply(NODES[k]);
      System.arraycopy(values, 0, differences, k * size, size);
      for (int j = 0; j < k; j++) {
        for (int i = 0; i < size; i++) {
          differences[k * size + i] =
              (differences[k * size + i] - differences[j * size + i]) / (NODES[k] - NODES[j]);
        }
      }
    }
  }

  /** Draws a state straight from end to end: what is within its tolerance has no shape to keep. */
  void straighten(int state) {
    for (int k = 2 * size + state; k < differences.length; k += size) {
      differences[k] = 0;
    }
  }

  @Override
  public double[] apply(double time) {
    double s = (time - from) / width;
    double[] state = new double[size];
    for (int k = differences.length / size - 1; k >= 0; k--) {
      for (int i = 0; i < size; i++) {
        state[i] = state[i] * (s - NODES[k]) + differences[k * size + i];
      }
    }
    return state;
  }
}
