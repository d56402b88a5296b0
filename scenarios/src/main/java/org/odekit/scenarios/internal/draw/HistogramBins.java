package org.odekit.scenarios.internal.draw;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.knowm.xchart.Histogram;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Layer;

/** Bins that are even on the axis that shows them, each with its share of the values in percent. */
@SuppressWarnings("ArrayRecordComponent")
record HistogramBins(double from, double to, double[] shares) {
  static HistogramBins of(Layer.Distribution layer, Axis axis) {
    boolean log = axis.log();
    List<Double> places =
        DoubleStream.of(layer.values())
            .filter(axis::admits)
            .map(x -> log ? Math.log(x) : x)
            .boxed()
            .toList();
    if (places.isEmpty()) {
      return new HistogramBins(Double.NaN, Double.NaN, new double[0]);
    }
    double low = Collections.min(places);
    double most = Collections.max(places);
    double high = most > low ? most : low + (low == 0 ? 1 : Math.abs(low) / 50);
    int count = (int) Math.max(5, Math.min(40, Math.sqrt(places.size())));
    List<Double> counts = new Histogram(places, count, low, high).getyAxisData();
    return new HistogramBins(
        log ? Math.exp(low) : low,
        log ? Math.exp(high) : high,
        counts.stream().mapToDouble(each -> 100 * each / layer.values().length).toArray());
  }
}
