package org.odekit.scenarios.internal.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.scenarios.internal.solved.Solved;

/** A logarithmic axis along the span, for a solution that changes over many decades of it. */
final class LogarithmicSpan {
  /** A change over less than this share of the span would look like a jump at its start. */
  private static final double SUDDEN = 3e-4;

  /** The decades before the first sudden change that show the curves at rest. */
  private static final double LEAD = 1.3;

  private LogarithmicSpan() {}

  /**
   * Where the axis should start, if a curve does half of its changing almost at once; else NaN.
   * Points of a profile do not count: next to a boundary, they are as sudden as the grid is fine.
   */
  static double start(Solved solved, List<CurveGroup> groups, ShownUnit unit) {
    double earliest =
        groups.stream()
            .flatMap(
                group ->
                    group.traces().stream()
                        .filter(trace -> group.log() || !trace.name().contains("[")))
            .filter(trace -> !trace.isInput(solved.problem()))
            .mapToDouble(trace -> changed(trace, 0.5))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    Solution solution = solved.solution();
    boolean fits =
        solution.from() == 0
            && solution.firings().isEmpty()
            && earliest > 0
            && earliest < SUDDEN * solution.to()
            && groups.stream()
                .flatMap(group -> group.traces().stream())
                .noneMatch(trace -> isBusyLate(trace, solution.to()));
    return fits
        ? unit.toSi(Math.pow(10, Math.floor(Math.log10(unit.fromSi(earliest)) - LEAD)))
        : Double.NaN;
  }

  /** Whether it swings, or first starts to move, in the last decade, which a log axis squeezes. */
  private static boolean isBusyLate(Trace trace, double end) {
    double half = changed(trace, 0.5);
    return DoubleStream.of(Envelope.turns(trace.samples())).filter(at -> at > end / 10).count() > 2
        || (half > end / 10 && half < end / 2 && changed(trace, 0.01) > 0.8 * half);
  }

  /** When it has first moved by a share of its range. */
  private static double changed(Trace trace, double share) {
    double[] values = trace.what().fromSi(trace.samples().values());
    double step = share * (trace.range().getMax() - trace.range().getMin());
    return IntStream.range(0, values.length)
        .filter(i -> Math.abs(values[i] - values[0]) > step)
        .mapToDouble(i -> trace.samples().times()[i])
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** With further samples, even over the decades. */
  static Trace resampled(Trace trace, Curve curve, double from, double to) {
    double last = DoubleStream.of(trace.samples().times()).max().orElse(to);
    DoubleStream spread =
        IntStream.range(0, Drawable.POINTS)
            .mapToDouble(i -> from * Math.pow(to / from, (double) i / Drawable.POINTS));
    double[] times =
        DoubleStream.concat(
                spread.filter(at -> at < last), DoubleStream.of(trace.samples().times()))
            .sorted()
            .toArray();
    return new Trace(
        trace.what(),
        trace.formula(),
        new Samples(times, DoubleStream.of(times).map(curve::value).toArray()));
  }
}
