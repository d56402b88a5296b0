package org.odekit.symbolic.internal.definite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Numerical integration up to singular and infinite ends. Panels shrink geometrically towards a
 * finite end and grow towards an infinite one, so the partial sums of an algebraic or logarithmic
 * singularity approach their limit geometrically, and Wynn's epsilon algorithm finds it. A tail
 * that oscillates is faded out smoothly first, which removes the oscillation from the sums.
 */
final class Quadrature {
  private static final double TOLERANCE = 1e-10;
  private static final int FINITE_PANELS = 30;
  private static final int INFINITE_PANELS = 50;
  private static final int MOST_SPLITS = 1500;

  private static final int EXTRAPOLATED_SUMS = 11;

  /** The scale is about the integral of the absolute value, which errors are measured against. */
  record Estimate(double value, double scale) {}

  private double scale;

  private Quadrature() {}

  /** Over ascending points, between which f is smooth. Empty unless the sums converge. */
  static Optional<Estimate> of(DoubleUnaryOperator f, List<Double> points) {
    Quadrature quadrature = new Quadrature();
    double total = 0;
    for (int i = 1; i < points.size(); i++) {
      double a = points.get(i - 1);
      double b = points.get(i);
      double middle =
          Double.isFinite(a + b)
              ? (a + b) / 2
              : Double.isFinite(a) ? a + 1 : Double.isFinite(b) ? b - 1 : 0;
      total += quadrature.towards(f, middle, b) - quadrature.towards(f, middle, a);
    }
    return Double.isFinite(total) && quadrature.scale > 0
        ? Optional.of(new Estimate(total, quadrature.scale))
        : Optional.empty();
  }

  /** NaN if the sums do not converge. */
  private double towards(DoubleUnaryOperator f, double start, double end) {
    double before = scale;
    double plain = towards(f, start, end, false);
    if (!Double.isNaN(plain) || Double.isFinite(end)) {
      return plain;
    }
    scale = before;
    return towards(f, start, end, true);
  }

  private double towards(DoubleUnaryOperator f, double start, double end, boolean faded) {
    List<Double> sums = new ArrayList<>();
    List<Double> swings = new ArrayList<>();
    double sum = 0;

    double best = Double.NaN;
    for (int k = 0; k < (Double.isFinite(end) ? FINITE_PANELS : INFINITE_PANELS); k++) {
      double a = position(start, end, k);
      double b = position(start, end, k + 1);
      int splits = faded ? 4 * MOST_SPLITS : Double.isFinite(end) ? MOST_SPLITS : MOST_SPLITS / 10;
      QuadraturePanel panel = new QuadraturePanel(f, a, b, scale, splits, faded);
      if (!Double.isFinite(panel.value())) {
        break;
      }
      scale += panel.swing();
      swings.add(panel.swing());
      sums.add(sum + panel.fadedValue());
      sum += panel.value();
      double estimate = settled(sums);
      // Extrapolation also sums series that diverge, so the panels must be seen to die away.
      boolean dying = k >= 4 && swings.get(k) <= 0.9 * swings.get(k - 4);
      if (dying && !Double.isNaN(estimate)) {
        best = estimate;
        if (faded) {
          break;
        }
      } else if (!dying && swings.get(k) > 10 * TOLERANCE * scale) {
        best = Double.NaN;
      }
    }
    return best;
  }

  /** The limit of the sums, from as many of them as agree best on it three times running. */
  private double settled(List<Double> sums) {
    int end = sums.size();
    double best = Double.NaN;
    double leastError = TOLERANCE * scale;
    for (int count = 1; count <= Math.min(EXTRAPOLATED_SUMS, end - 2); count += 2) {
      double estimate = extrapolated(sums.subList(end - count, end));
      double error =
          Math.abs(estimate - extrapolated(sums.subList(end - count - 1, end - 1)))
              + Math.abs(estimate - extrapolated(sums.subList(end - count - 2, end - 2)));
      if (error <= leastError) {
        best = estimate;
        leastError = error;
      }
    }
    return best;
  }

  private static double position(double start, double end, int k) {
    return Double.isFinite(end)
        ? end + Math.scalb(start - end, -k)
        : start + Math.signum(end) * (Math.scalb(1.0, k) - 1);
  }

  /** The last entry of the highest even column of Wynn's table that can be computed. */
  private static double extrapolated(List<Double> sums) {
    double[] previous = new double[sums.size() + 1];
    double[] column = sums.stream().mapToDouble(Double::doubleValue).toArray();
    double best = column[column.length - 1];
    for (int order = 1; column.length > 1; order++) {
      double[] next = new double[column.length - 1];
      for (int i = 0; i < next.length; i++) {
        next[i] = previous[i + 1] + 1 / (column[i + 1] - column[i]);
      }
      double step = column[next.length] - column[next.length - 1];
      if (!Double.isFinite(next[next.length - 1])
          || Math.abs(step) < 1e-14 * Math.abs(column[next.length])) {
        break;
      }
      best = order % 2 == 0 ? next[next.length - 1] : best;
      previous = column;
      column = next;
    }
    return best;
  }
}
