package org.odekit.scenarios.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.solution.Samples;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.scenarios.internal.figure.Layer;

/**
 * The range and the mean of curves that swing too often to be drawn, which would be solid blocks.
 *
 * @param width of the stretches over which both are taken, in SI units
 * @param stretch "hour", "day" or "week" if they are those, or else empty
 */
record Envelope(double from, double to, double width, String stretch) {
  /** A curve with more turns than this in a tenth of the chart has under six points for a swing. */
  private static final int MOST_TURNS_IN_A_TENTH = 20;

  /** With few turns in all, a crowded stretch is only a detail. */
  private static final int FEWEST_TURNS = 120;

  /** A turn counts if the curve comes back by this share of its range. */
  private static final double TURN = 0.04;

  private static final int USUAL_STRETCHES = 240;
  private static final int FEWEST_STRETCHES = 45;
  private static final int MOST_STRETCHES = 400;
  private static final int POINTS_A_STRETCH = 96;
  private static final List<String> CALENDAR = List.of("hour", "day", "week");
  private static final double[] CALENDAR_SECONDS = {3600, 86_400, 604_800};

  static boolean isNeeded(Trace trace, double from, double to) {
    double[] turns = turns(trace.samples());
    return turns.length >= FEWEST_TURNS
        && IntStream.range(MOST_TURNS_IN_A_TENTH, turns.length)
            .anyMatch(i -> turns[i] - turns[i - MOST_TURNS_IN_A_TENTH] < (to - from) / 10);
  }

  /** With stretches that hold at least one swing of each of the curves. */
  static Envelope of(List<Trace> dense, double from, double to, boolean overTime) {
    double period =
        dense.stream().mapToDouble(trace -> period(trace.samples())).max().orElseThrow();
    for (int i = 0; overTime && i < CALENDAR.size(); i++) {
      double count = (to - from) / CALENDAR_SECONDS[i];
      if (count >= FEWEST_STRETCHES
          && count <= MOST_STRETCHES
          && period < 1.1 * CALENDAR_SECONDS[i]) {
        return new Envelope(from, to, CALENDAR_SECONDS[i], CALENDAR.get(i));
      }
    }
    return new Envelope(from, to, Math.max((to - from) / USUAL_STRETCHES, 1.3 * period), "");
  }

  /** The median time from a turn to the next of its kind. */
  private static double period(Samples samples) {
    double[] turns = turns(samples);
    double[] periods =
        IntStream.range(2, turns.length)
            .mapToDouble(i -> turns[i] - turns[i - 2])
            .sorted()
            .toArray();
    return periods[periods.length / 2];
  }

  /** The times of the peaks and troughs. */
  static double[] turns(Samples samples) {
    double[] values = samples.values();
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    double least =
        Math.max(TURN * (range.getMax() - range.getMin()), 1e-7 * Math.abs(range.getMax()));
    DoubleStream.Builder turns = DoubleStream.builder();
    int extreme = 0;
    int direction = 1;
    for (int i = 1; i < values.length; i++) {
      double onward = direction * (values[i] - values[extreme]);
      if (onward < -least) {
        turns.add(samples.times()[extreme]);
        direction = -direction;
      }
      extreme = onward > 0 || onward < -least || Double.isNaN(values[extreme]) ? i : extreme;
    }
    return turns.build().toArray();
  }

  String remark() {
    return stretch.isEmpty()
        ? "Where a curve swings too fast to draw, a band shows its range and a line its mean."
        : "Bands show each " + stretch + "'s range, and lines its mean.";
  }

  /** A band, and the mean if the swings are slow enough for the samples to tell it. */
  List<Layer> layers(Trace trace, Curve curve, Plotted time, String name, Layer.Ink ink) {
    int count = Math.max(1, (int) Math.floor((to - from) / width + 1e-6));
    double[] fine = new double[count * POINTS_A_STRETCH];
    Arrays.setAll(
        fine, k -> curve.value(Math.min(to, from + width * (k + 0.5) / POINTS_A_STRETCH)));
    DoubleSummaryStatistics[] ranges = new DoubleSummaryStatistics[count];
    Arrays.setAll(
        ranges,
        i ->
            Arrays.stream(fine, i * POINTS_A_STRETCH, (i + 1) * POINTS_A_STRETCH)
                .summaryStatistics());
    double[] means = new double[count];
    Arrays.setAll(means, i -> stretch.isEmpty() ? smoothMean(fine, i) : ranges[i].getAverage());
    double[] times = trace.samples().times();
    for (int k = 0; k < times.length; k++) {
      ranges[Math.max(0, Math.min(count - 1, (int) ((times[k] - from) / width)))].accept(
          trace.samples().values()[k]);
    }
    double[] middles = new double[count];
    Arrays.setAll(middles, i -> i == 0 ? from : i == count - 1 ? to : from + width * (i + 0.5));
    double[] x = time.fromSi(middles);
    Plotted what = trace.what();
    double[] low =
        what.fromSi(Stream.of(ranges).mapToDouble(DoubleSummaryStatistics::getMin).toArray());
    double[] high =
        what.fromSi(Stream.of(ranges).mapToDouble(DoubleSummaryStatistics::getMax).toArray());
    boolean resolved = turns(new Samples(fine, fine)).length < fine.length / 4;
    return resolved
        ? List.of(
            new Layer.Band("", x, low, high, ink), new Layer.Line(name, x, what.fromSi(means), ink))
        : List.of(new Layer.Band(name, x, low, high, ink));
  }

  /**
   * Under a Hann window three stretches wide, so not at the ends. A plain mean over a broken number
   * of swings would itself swing.
   */
  private static double smoothMean(double[] fine, int stretch) {
    int length = 3 * POINTS_A_STRETCH;
    int first = (stretch - 1) * POINTS_A_STRETCH;
    if (first < 0 || first + length > fine.length) {
      return Double.NaN;
    }
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += fine[first + k] * (1 - Math.cos(2 * Math.PI * (k + 0.5) / length));
    }
    return sum / length;
  }
}
