package org.odekit.symbolic.internal.definite.quadrature;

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
public final class Quadrature {
  private static final double TOLERANCE = 1e-10;

  /** An error that rounding causes anyway, as a fraction of the scale. */
  private static final double ROUNDING = 1e-14;

  private static final int FINITE_PANELS = 30;
  private static final int INFINITE_PANELS = 50;

  /** A guard may have to wait for a distant feature to pass. */
  private static final int GUARDED_PANELS = 250;

  private static final int MOST_SPLITS = 1500;
  private static final int EXTRAPOLATED_SUMS = 11;

  /** The scale is about the integral of the absolute value, which errors are measured against. */
  public record Estimate(double value, double scale, double error) {}

  /** The limit of some sums. */
  private record Limit(double value, double error) {
    static final Limit NONE = new Limit(Double.NaN, Double.POSITIVE_INFINITY);
  }

  private double total;
  private double scale;
  private double error;

  /** Over ascending points, between which f is smooth. Empty unless the sums converge. */
  static Optional<Estimate> of(DoubleUnaryOperator f, List<Double> points) {
    Quadrature quadrature = new Quadrature();
    for (int i = 1; i < points.size(); i++) {
      double a = points.get(i - 1);
      double b = points.get(i);
      double middle =
          Double.isFinite(a + b)
              ? (a + b) / 2
              : Double.isFinite(a) ? a + 1 : Double.isFinite(b) ? b - 1 : 0;
      quadrature.addTowards(f, QuadratureGuard.NONE, middle, b);
      quadrature.addTowards(f, QuadratureGuard.NONE, middle, a);
    }
    return quadrature.estimate();
  }

  /** Of the parts added so far; empty unless each converged. */
  Optional<Estimate> estimate() {
    return Double.isFinite(total) && scale > 0
        ? Optional.of(new Estimate(total, scale, error + ROUNDING * scale))
        : Optional.empty();
  }

  /** Adds the part between two points, at neither of which f is singular. */
  void addBetween(DoubleUnaryOperator f, QuadratureGuard guard, double a, double b) {
    QuadraturePanel panel = new QuadraturePanel(f, guard, a, b, scale, 20 * MOST_SPLITS, false);
    total += panel.value();
    scale += panel.swing();
    error += panel.error();
  }

  /** Adds the part between a regular point and an end on either side of it. */
  void addTowards(DoubleUnaryOperator f, QuadratureGuard guard, double start, double end) {
    double before = scale;
    Limit limit = towards(f, guard, start, end, false);
    if (limit.error > (guard.equals(QuadratureGuard.NONE) ? TOLERANCE : TOLERANCE / 10) * scale
        && !Double.isFinite(end)) {
      double plainScale = scale;
      scale = before;
      Limit faded = towards(f, guard, start, end, true);
      scale = faded.error < limit.error ? scale : plainScale;
      limit = faded.error < limit.error ? faded : limit;
    }
    total += Math.signum(end - start) * limit.value;
    error += limit.error;
  }

  private Limit towards(
      DoubleUnaryOperator f, QuadratureGuard guard, double start, double end, boolean faded) {
    List<Double> sums = new ArrayList<>();
    List<Double> swings = new ArrayList<>();
    double sum = 0;
    double bounds = 0;
    Limit best = Limit.NONE;
    boolean guarded = !guard.equals(QuadratureGuard.NONE);
    for (int k = 0;
        k < (guarded ? GUARDED_PANELS : Double.isFinite(end) ? FINITE_PANELS : INFINITE_PANELS);
        k++) {
      double a = position(start, end, k);
      double b = position(start, end, k + 1);
      boolean settled = !sums.isEmpty() || guard.isSettledFrom(a);
      int splits =
          faded || !settled
              ? 4 * MOST_SPLITS
              : Double.isFinite(end) ? MOST_SPLITS : MOST_SPLITS / 10;
      QuadraturePanel panel = new QuadraturePanel(f, guard, a, b, scale, splits, faded);
      if (!Double.isFinite(panel.value())) {
        break;
      }
      scale += panel.swing();
      swings.add(panel.swing());
      if (settled) {
        sums.add(sum + panel.fadedValue());
      }
      sum += panel.value();
      bounds += panel.error();
      if (panel.swing() <= TOLERANCE * scale && guard.integralBeyond(b) <= ROUNDING * scale) {
        return new Limit(sum, bounds);
      }
      Limit estimate = settled(sums);
      // Extrapolation also sums series that diverge, so the panels must be seen to die away.
      boolean dying = k >= 4 && swings.get(k) <= 0.9 * swings.get(k - 4);
      if (dying && !Double.isNaN(estimate.value)) {
        // Without a guard, a later estimate may have seen a peak that the earlier ones missed.
        best =
            !guarded || estimate.error + bounds < best.error
                ? new Limit(estimate.value, estimate.error + bounds)
                : best;
        if (guarded ? estimate.error <= (faded ? TOLERANCE / 10 : ROUNDING) * scale : faded) {
          break;
        }
      } else if (!dying && swings.get(k) > 10 * TOLERANCE * scale) {
        best = Limit.NONE;
      }
    }
    return best;
  }

  /** The limit of the sums, from as many of them as agree best on it three times running. */
  private Limit settled(List<Double> sums) {
    int end = sums.size();
    Limit best = Limit.NONE;
    for (int count = 1; count <= Math.min(EXTRAPOLATED_SUMS, end - 2); count += 2) {
      double estimate = extrapolated(sums.subList(end - count, end));
      double change =
          Math.abs(estimate - extrapolated(sums.subList(end - count - 1, end - 1)))
              + Math.abs(estimate - extrapolated(sums.subList(end - count - 2, end - 2)));
      if (change <= Math.min(best.error, TOLERANCE * scale)) {
        best = new Limit(estimate, change);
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
