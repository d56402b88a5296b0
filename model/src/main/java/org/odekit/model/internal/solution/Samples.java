package org.odekit.model.internal.solution;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.curve.Curve;

/**
 * A formula's values, as finely as a chart can show them. A time that comes twice is a jump: the
 * value before it, then the value after.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Samples(double[] times, double[] values) {
  /** More points than this are reduced to the lowest and the highest of each narrow column. */
  private static final int MOST_POINTS = 5000;

  private static final int COLUMNS = 700;

  /** Of a solution with more steps, only every few are looked at. */
  private static final int MOST_CELLS = 60_000;

  private static final int POINTS_A_CELL = 4;
  private static final int MOST_REFINEMENTS = 5;

  /** A line may miss the curve by this part of the chart's height, which is under a pixel. */
  private static final double VISIBLE = 1e-3;

  private static final double SMALLEST_JUMP = 1e-6;

  /** Gathers points in order. */
  private static final class Builder {
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();

    void add(double time, double value) {
      times.add(time);
      values.add(value);
    }

    Samples build() {
      return new Samples(times.build().toArray(), values.build().toArray());
    }
  }

  /** At so many even times, and wherever else the curve needs them. The work is bounded. */
  public static Samples of(Curve curve, int points) {
    Samples samples = onMesh(curve, points);
    for (int pass = 0; pass < MOST_REFINEMENTS && samples.times.length < MOST_POINTS; pass++) {
      Samples finer = samples.refined(curve);
      if (finer.times.length == samples.times.length) {
        break;
      }
      samples = finer;
    }
    return samples.times.length > MOST_POINTS ? samples.envelope() : samples;
  }

  private static Samples onMesh(Curve curve, int points) {
    double[] mesh = curve.roughMesh(MOST_POINTS / POINTS_A_CELL);
    int least = Math.max(1, Math.min(POINTS_A_CELL, MOST_CELLS / mesh.length));
    int stride = 1 + mesh.length / MOST_CELLS;
    double spacing = (curve.to() - curve.from()) / Math.max(1, points - 1);
    Builder found = new Builder();
    found.add(curve.from(), curve.value(curve.from()));
    for (int cell = 0; cell + 1 < mesh.length; cell += stride) {
      double end = mesh[Math.min(mesh.length - 1, cell + stride)];
      int parts = Math.max(least, (int) Math.ceil((end - mesh[cell]) / spacing));
      for (int part = 1; part < parts; part++) {
        double time = mesh[cell] + (end - mesh[cell]) * part / parts;
        found.add(time, curve.value(time));
      }
      double after = curve.value(end);
      double before = stride > 1 ? after : curve.value(Math.nextDown(end));
      if (Math.abs(after - before) > SMALLEST_JUMP * Math.abs(after)) {
        found.add(end, before);
      }
      found.add(end, after);
    }
    return found.build();
  }

  /** With the middle of each line that visibly misses the curve. */
  private Samples refined(Curve curve) {
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    double visible = VISIBLE * (range.getMax() - range.getMin()) + 1e-9 * Math.abs(range.getMax());
    Builder found = new Builder();
    for (int i = 0; i < times.length; i++) {
      double middle = i == 0 ? times[0] : (times[i - 1] + times[i]) / 2;
      if (middle < times[i] && middle > times[i - 1]) {
        double value = curve.value(middle);
        if (Math.abs(value - (values[i - 1] + values[i]) / 2) > visible) {
          found.add(middle, value);
        }
      }
      found.add(times[i], values[i]);
    }
    return found.build();
  }

  /** Columns are also narrow where the points crowd, for a logarithmic axis. */
  private Samples envelope() {
    double width = (times[times.length - 1] - times[0]) / COLUMNS;
    int most = times.length / COLUMNS + 1;
    Builder found = new Builder();
    for (int first = 0, end = 0; first < times.length; first = end) {
      int lowest = first;
      int highest = first;
      for (;
          end < times.length && end - first < most && times[end] - times[first] <= width;
          end++) {
        lowest = values[end] < values[lowest] ? end : lowest;
        highest = values[end] > values[highest] ? end : highest;
      }
      IntStream.of(
              first == 0 ? 0 : lowest, lowest, highest, end == times.length ? end - 1 : highest)
          .sorted()
          .distinct()
          .forEach(i -> found.add(times[i], values[i]));
    }
    return found.build();
  }
}
