package org.odekit.symbolic.internal.definite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.Erf;

/**
 * Numerical integration up to singular and infinite ends. Panels shrink geometrically towards a
 * finite end and grow towards an infinite one, so the partial sums of an algebraic or logarithmic
 * singularity approach their limit geometrically, and Wynn's epsilon algorithm finds it. A tail
 * that oscillates is faded out smoothly first, which removes the oscillation from the sums.
 */
final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
  private static final double PANEL_TOLERANCE = 1e-12;
  private static final double TOLERANCE = 1e-10;
  private static final int FINITE_PANELS = 30;
  private static final int INFINITE_PANELS = 50;
  private static final int MOST_SPLITS = 1500;
  private static final int DEEPEST_SPLIT = 45;
  private static final int EXTRAPOLATED_SUMS = 11;

  /** The scale is about the integral of the absolute value, which errors are measured against. */
  record Estimate(double value, double scale) {}

  private double scale;
  private int splits;

  /** The running sum within a panel, and its extremes. */
  private double running;

  private double least;
  private double most;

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
    double[] last = {Double.NaN, Double.NaN};
    double best = Double.NaN;
    for (int k = 0; k < (Double.isFinite(end) ? FINITE_PANELS : INFINITE_PANELS); k++) {
      double a = position(start, end, k);
      double b = position(start, end, k + 1);
      double fading = faded ? panel(t -> f.applyAsDouble(t) * fade((t - a) / (b - a)), a, b) : 0;
      double part = panel(f, a, b);
      if (!Double.isFinite(part + fading)) {
        break;
      }
      scale += most - least;
      swings.add(most - least);
      sums.add(sum + (faded ? fading : part));
      sum += part;
      double estimate = swings.get(k) <= 1e-3 * PANEL_TOLERANCE * scale ? sum : extrapolated(sums);
      double error = Math.abs(estimate - last[0]) + Math.abs(estimate - last[1]);
      last = new double[] {estimate, last[0]};
      // Extrapolation also sums series that diverge, so the panels must be seen to die away.
      boolean dying = k >= 4 && swings.get(k) <= 0.9 * swings.get(k - 4);
      if (dying && error <= TOLERANCE * scale) {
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

  private static double position(double start, double end, int k) {
    return Double.isFinite(end)
        ? end + Math.scalb(start - end, -k)
        : start + Math.signum(end) * (Math.scalb(1.0, k) - 1);
  }

  private static double fade(double fraction) {
    return Erf.erfc(11 * (fraction - 0.5)) / 2;
  }

  /** NaN if the panel is too rough. */
  private double panel(DoubleUnaryOperator f, double a, double b) {
    splits = 0;
    running = 0;
    least = 0;
    most = 0;
    double whole = gauss(f, a, b);
    refine(f, a, b, whole, Math.abs(whole), 0);
    return running;
  }

  private void refine(
      DoubleUnaryOperator f, double a, double b, double whole, double size, int depth) {
    double middle = (a + b) / 2;
    double left = gauss(f, a, middle);
    double right = gauss(f, middle, b);
    double known = Math.max(size, Math.abs(left) + Math.abs(right));
    if (Math.abs(left + right - whole) <= PANEL_TOLERANCE * (scale + known)) {
      least = Math.min(least, running + Math.min(left, left + right));
      most = Math.max(most, running + Math.max(left, left + right));
      running += left + right;
    } else if (Double.isFinite(running + known)
        && ++splits < MOST_SPLITS
        && depth < DEEPEST_SPLIT) {
      refine(f, a, middle, left, known, depth + 1);
      refine(f, middle, b, right, known, depth + 1);
    } else {
      running = Double.NaN;
    }
  }

  private static double gauss(DoubleUnaryOperator f, double a, double b) {
    double half = (b - a) / 2;
    return half * RULE.integrate(t -> f.applyAsDouble(a + half + half * t));
  }

  /** The last entry of the highest even column of Wynn's table that can be computed. */
  private static double extrapolated(List<Double> sums) {
    int count = Math.min(sums.size(), EXTRAPOLATED_SUMS);
    double[] previous = new double[count + 1];
    double[] column =
        sums.stream().skip(sums.size() - count).mapToDouble(Double::doubleValue).toArray();
    double best = column[count - 1];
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
