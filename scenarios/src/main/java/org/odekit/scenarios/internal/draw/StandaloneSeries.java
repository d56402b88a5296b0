package org.odekit.scenarios.internal.draw;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.AnnotationLine;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;

/** A panel's layers as the named series and annotations of one XY chart. */
final class StandaloneSeries {
  /** The length of a direction field's strokes, as a part of the field's sides. */
  private static final double STROKE = 0.03;

  private final XYChart chart;
  private final Axis x;
  private final Axis y;

  private StandaloneSeries(XYChart chart, Panel panel) {
    this.chart = chart;
    this.x = panel.x();
    this.y = panel.y();
  }

  static XYChart fill(XYChart chart, Panel panel) {
    StandaloneSeries series = new StandaloneSeries(chart, panel);
    panel.layers().forEach(series::add);
    XYStyler style = chart.getStyler();
    if (chart.getSeriesCollection().isEmpty()) {
      // XChart cannot paint a chart without a series.
      chart
          .addSeries("none", new double[] {1}, new double[] {1})
          .setMarker(SeriesMarkers.NONE)
          .setShowInLegend(false);
    }
    style.setLegendVisible(chart.getSeriesCollection().stream().anyMatch(XYSeries::isShowInLegend));
    style.setXAxisLogarithmic(series.x.log()).setYAxisLogarithmic(series.y.log());
    style.setAnnotationLineColor(Theme.GUIDE).setAnnotationLineStroke(Theme.dashed(1));

    style.setMarkerSize(6);
    style.setXAxisMin(end(series.x.low())).setXAxisMax(end(series.x.high()));
    style.setYAxisMin(end(series.y.low())).setYAxisMax(end(series.y.high()));
    series
        .x
        .dates()
        .ifPresent(
            dates ->
                style.setXAxisTickLabelsFormattingFunction(
                    at -> dates.at(at).toString().replace('T', ' ')));
    return chart;
  }

  /** XChart fits an end that is null to the data. */
  private static @Nullable Double end(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private void add(Layer layer) {
    if (layer instanceof Layer.Line line) {
      line(line.name(), line.x(), line.y(), line.ink());
    } else if (layer instanceof Layer.Dots dots) {
      dots(dots.name(), dots.x(), dots.y(), dots.ink());
    } else if (layer instanceof Layer.Mark mark) {
      dots(
          mark.label(),
          new double[] {mark.x()},
          new double[] {mark.y()},
          Layer.Ink.of(chart.getSeriesCollection().size()));
    } else if (layer instanceof Layer.Band band) {
      band(band);
    } else if (layer instanceof Layer.Distribution values) {
      histogram(HistogramBins.of(values, x));
    } else if (layer instanceof Layer.Strokes strokes) {
      strokes(strokes);
    } else if (layer instanceof Layer.Level level && y.admits(level.y())) {
      chart.addAnnotation(new AnnotationLine(level.y(), false, false));
    } else if (layer instanceof Layer.Instants instants) {
      uprights(instants.x());
    } else if (layer instanceof Layer.Zones zones) {
      uprights(zones.from());
      uprights(zones.to());
    }
  }

  private void uprights(double[] places) {
    DoubleStream.of(places)
        .filter(x::admits)
        .forEach(at -> chart.addAnnotation(new AnnotationLine(at, true, false)));
  }

  private void line(String name, double[] xs, double[] ys, Layer.Ink ink) {
    series(name, xs, ys, XYSeriesRenderStyle.Line)
        .ifPresent(series -> series.setLineStyle(Theme.stroke(ink)).setLineColor(Theme.color(ink)));
  }

  private void dots(String name, double[] xs, double[] ys, Layer.Ink ink) {
    series(name, xs, ys, XYSeriesRenderStyle.Scatter)
        .ifPresent(
            series ->
                series
                    .setMarker(CurveSeries.marker(ink))
                    .setMarkerColor(Theme.color(ink))
                    .setLineColor(Theme.color(ink)));
  }

  /** Out along the lower edge and back along the upper. */
  private void band(Layer.Band band) {
    int[] drawn =
        IntStream.range(0, band.x().length)
            .filter(
                i -> x.admits(band.x()[i]) && y.admits(band.low()[i]) && y.admits(band.high()[i]))
            .toArray();
    int n = drawn.length;
    double[] xs = new double[2 * n];
    double[] ys = new double[2 * n];
    for (int i = 0; i < n; i++) {
      xs[i] = band.x()[drawn[i]];
      xs[2 * n - 1 - i] = xs[i];
      ys[i] = band.low()[drawn[i]];
      ys[2 * n - 1 - i] = band.high()[drawn[i]];
    }
    area(band.name(), xs, ys, Theme.shade(band.ink()));
  }

  private void histogram(HistogramBins bins) {
    int n = bins.shares().length;
    double[] xs = new double[2 * n + 2];
    double[] ys = new double[2 * n + 2];
    for (int i = 0; i < xs.length; i++) {
      double part = Math.floorDiv(i, 2) / (double) n;
      xs[i] =
          x.log()
              ? bins.from() * Math.pow(bins.to() / bins.from(), part)
              : bins.from() + part * (bins.to() - bins.from());
      ys[i] = i == 0 || i > 2 * n ? 0 : bins.shares()[(i - 1) / 2];
    }
    area("", xs, ys, Theme.bar(Layer.Ink.of(0)));
  }

  private void area(String name, double[] xs, double[] ys, Color fill) {
    series(name, xs, ys, XYSeriesRenderStyle.PolygonArea)
        .ifPresent(
            series -> series.setLineStyle(SeriesLines.NONE).setLineColor(fill).setFillColor(fill));
  }

  /** One line, with a gap after each stroke. */
  private void strokes(Layer.Strokes field) {
    double wide = extent(field.x());
    double high = extent(field.y());
    double[] xs = new double[3 * field.x().length];
    double[] ys = new double[xs.length];
    for (int i = 0; i < field.x().length; i++) {
      double half = STROKE / 2 / Math.hypot(field.dx()[i] / wide, field.dy()[i] / high);
      for (int end = 0; end < 3; end++) {
        double along = end == 0 ? -half : half;
        xs[3 * i + end] = field.x()[i] + along * field.dx()[i];
        ys[3 * i + end] = end == 2 ? Double.NaN : field.y()[i] + along * field.dy()[i];
      }
    }
    line("", xs, ys, new Layer.Ink(-1, Double.NaN, Layer.Touch.FAINT));
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /** A point with no place on the axes leaves a gap; empty if no point has a place. */
  private Optional<XYSeries> series(
      String name, double[] xs, double[] ys, XYSeriesRenderStyle kind) {
    IntPredicate shown = i -> x.admits(xs[i]) && y.admits(ys[i]);
    OptionalInt first = IntStream.range(0, xs.length).filter(shown).findFirst();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    double[] across = new double[xs.length];
    double[] up = new double[xs.length];
    Arrays.setAll(across, i -> xs[shown.test(i) ? i : first.getAsInt()]);
    Arrays.setAll(up, i -> shown.test(i) ? ys[i] : Double.NaN);
    String wanted = name.isEmpty() ? "series" : StandaloneCharts.plain(name);
    String key = wanted;
    for (int copy = 2; chart.getSeries(key) != null; copy++) {
      key = wanted + " " + copy;
    }
    XYSeries series = chart.addSeries(key, across, up);
    series.setXYSeriesRenderStyle(kind).setMarker(SeriesMarkers.NONE);
    series.setShowInLegend(!name.isEmpty() && key.equals(wanted));
    return Optional.of(series);
  }
}
