package org.odekit.model.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * How closely a closed form follows a numerical run.
 *
 * @param difference the largest, relative to the size of the state, up to the first failure
 * @param agreedTo the last time compared before that
 * @param failedAt infinite if they agree throughout
 */
record Agreement(double difference, double agreedTo, double failedAt) {
  private static final double TOLERANCE = 2e-6;
  private static final int MOST_POINTS = 48;
  private static final int COSTLY_STRIDE = 6;

  /** A state this far below its peak is compared against that, unless the peak is at a pole. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Where a state is steep, the integrator's error is a shift in time; this weighs it. */
  private static final double SHIFT = 0.1;

  /** The two place a pole or an event slightly differently, so its surroundings are left out. */
  private static final double MARGIN = 1e-6;

  boolean holds() {
    return failedAt == Double.POSITIVE_INFINITY;
  }

  /**
   * Compares every state between two times.
   *
   * @param sizes the size that each state has had so far; it is brought up to date
   */
  static Agreement of(
      Piece piece, NumericalSolution numerical, double from, double to, double[] sizes) {
    Values values = numerical.values();
    double begin = numerical.beginning().isPresent() ? from + MARGIN * (to - from) : from;
    double[] times = times(numerical.run().mesh(), begin, to);
    double[] differences = new double[times.length];
    List<Sym> states = piece.system().states();
    double anchor = numerical.beginning().isPresent() ? to : numerical.from();
    for (int i = 0; i < sizes.length; i++) {
      Sym state = states.get(i);
      double[] expected = numerical.at(state, times);
      double[] slopes = numerical.at(state.primed(1), times);
      Evaluated formula = piece.evaluated(state, values);
      List<Estimate> estimates = Arrays.stream(times).mapToObj(formula::estimate).toList();
      double floor =
          numerical.ending().or(numerical::beginning).isPresent()
              ? 0
              : NEGLIGIBLE * peak(estimates, expected);
      double[] found = values(formula, estimates, times, expected, floor);
      double typical = Arrays.stream(found).map(Math::abs).sorted().toArray()[times.length / 2];
      double size = Math.max(Math.max(sizes[i], floor), Double.isFinite(typical) ? typical : 0);
      for (int k = 0; k < times.length; k++) {
        double shift = Double.isFinite(slopes[k]) ? Math.abs(slopes[k] * (times[k] - anchor)) : 0;
        size = Math.max(size, Math.min(Math.abs(found[k]), Math.abs(expected[k])));
        double gap = Math.abs(found[k] - expected[k]);
        differences[k] = Math.max(differences[k], gap == 0 ? 0 : gap / (size + SHIFT * shift));
        sizes[i] = differences[k] <= TOLERANCE ? size : sizes[i];
      }
    }
    double largest = 0;
    for (int k = 0; k < times.length; k++) {
      if (!(differences[k] <= TOLERANCE)) {
        return new Agreement(largest, k == 0 ? from : times[k - 1], times[k]);
      }
      largest = Math.max(largest, differences[k]);
    }
    return new Agreement(largest, to, Double.POSITIVE_INFINITY);
  }

  /**
   * The formula's values. Where doubles are too rough to tell, only every few are worked out with
   * more digits, and the others are taken to agree.
   */
  private static double[] values(
      Evaluated formula,
      List<Estimate> estimates,
      double[] times,
      double[] expected,
      double floor) {
    double[] found = new double[times.length];
    int costly = 0;
    for (int k = times.length - 1; k >= 0; k--) {
      Estimate estimate = estimates.get(k);
      double size = Math.max(floor, Math.abs(expected[k]));
      double error = estimate.value().isFinite() ? estimate.error() : Double.NaN;
      if (error <= 1e-9 * Math.max(size, estimate.value().abs()) + 1e-290) {
        found[k] = estimate.real();
      } else {
        boolean agrees = error + Math.abs(estimate.real() - expected[k]) <= TOLERANCE / 4 * size;
        found[k] = !agrees && costly++ % COSTLY_STRIDE == 0 ? formula.value(times[k]) : expected[k];
      }
    }
    return found;
  }

  /** The largest size that the formula and the run both reach. */
  private static double peak(List<Estimate> estimates, double[] expected) {
    return IntStream.range(0, expected.length)
        .filter(k -> estimates.get(k).isWithin(0.1))
        .mapToDouble(k -> Math.min(estimates.get(k).value().abs(), Math.abs(expected[k])))
        .max()
        .orElse(0);
  }

  /** Some of the run's own steps, which crowd where much happens, and some even times. */
  private static double[] times(double[] mesh, double from, double to) {
    double margin = MARGIN * (to - from);
    double[] steps = Arrays.stream(mesh).filter(t -> t > from && t < to - margin).toArray();
    int stride = 1 + steps.length / MOST_POINTS;
    return DoubleStream.concat(
            IntStream.range(0, steps.length)
                .filter(k -> k % stride == 0)
                .mapToDouble(k -> steps[k]),
            IntStream.rangeClosed(1, 7).mapToDouble(k -> from + (to - margin - from) * k / 7))
        .sorted()
        .toArray();
  }
}
