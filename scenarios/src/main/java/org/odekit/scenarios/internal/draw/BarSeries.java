package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.HorizontalBarChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.odekit.scenarios.internal.draw.Lettering.Anchor;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Ink;

/** Level bars and a histogram's columns, as XChart's bar charts. */
final class BarSeries {
  /** The share of a category's height that its bars fill. */
  private static final double FILLED = 0.7;

  private BarSeries() {}

  /** One group for each category, with the first layer's bar on top. */
  static void bars(Graphics2D graphics, List<Bars> layers, PanelFrame area) {
    Scale x = area.x();
    double base = base(x);
    int count = layers.get(0).length().length;
    HorizontalBarChart chart = new HorizontalBarChart(1, 1);
    Theme.apply(chart.getStyler());
    chart.getStyler().setAvailableSpaceFill(FILLED).setXAxisMin(-base).setXAxisMax(1 - base);
    XYChart errors = Theme.unitSquare();
    for (int k = 0; k < layers.size(); k++) {
      Bars bars = layers.get(k);
      double[] lengths = new double[count];

      for (int i = 0; i < count; i++) {
        double end = x.fraction(bars.length()[i]);
        lengths[count - 1 - i] = Double.isNaN(end) ? 0 : end - base;
        double reach = x.fraction(bars.length()[i] + bars.error(i)) - end;
        if (reach > 0) {
          double[] middle = {area.y().fraction(place(i, k, layers.size()))};
          errors
              .addSeries(k + " " + i, middle, new double[] {end}, new double[] {reach})
              .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter)
              .setMarker(SeriesMarkers.NONE)
              .setLineColor(Theme.TEXT);
        }
      }
      chart
          .addSeries(
              Integer.toString(k), lengths, IntStream.range(0, count).asDoubleStream().toArray())
          .setFillColor(Theme.bar(bars.ink()));
    }
    area.fill(graphics, chart);
    if (layers.stream().anyMatch(bars -> bars.error().length > 0)) {
      // XChart's error bars are upright, so they are drawn with the two axes exchanged.
      Graphics2D turned = (Graphics2D) graphics.create();
      turned.transform(
          new AffineTransform(0, -1, -1, 0, area.box().getMaxX(), area.box().getMaxY()));
      errors.paint(turned, area.box().height, area.box().width);
      turned.dispose();
    }
    labels(graphics, layers, area);
  }

  /** Where on the axis of categories one bar of a group has its middle. */
  private static double place(int category, int bar, int bars) {
    return category + FILLED * (0.5 - (bar + 0.5) / bars);
  }

  private static void labels(Graphics2D graphics, List<Bars> layers, PanelFrame area) {
    graphics.setColor(Theme.TEXT);
    for (int k = 0; k < layers.size(); k++) {
      Bars bars = layers.get(k);
      for (int i = 0; i < bars.labels().size(); i++) {
        double end = area.x().fraction(bars.length()[i] + bars.error(i));
        double start = end > base(area.x()) ? Math.min(1, end) : base(area.x());
        Lettering.write(
            graphics,
            bars.labels().get(i),
            Theme.SMALL,
            area.box().x + start * area.box().width + 5,
            area.up(place(i, k, layers.size())) + 4,
            Anchor.START);
      }
    }
  }

  static void columns(Graphics2D graphics, HistogramBins columns, PanelFrame area) {
    double left = area.across(columns.from());
    double width = area.across(columns.to()) - left;
    if (!(width > 0) || columns.shares().length == 0) {
      return;
    }
    double base = base(area.y());
    CategoryChart chart = new CategoryChart(1, 1);
    Theme.apply(chart.getStyler());
    chart.getStyler().setAvailableSpaceFill(0.92).setYAxisMin(-base).setYAxisMax(1 - base);
    chart
        .addSeries(
            "columns",
            IntStream.range(0, columns.shares().length).asDoubleStream().toArray(),
            DoubleStream.of(area.y().fractions(columns.shares()))
                .map(top -> Double.isNaN(top) ? 0 : top - base)
                .toArray())
        .setFillColor(Theme.bar(Ink.of(0)));
    Graphics2D moved = (Graphics2D) graphics.create();
    moved.clip(area.box());
    moved.translate(left, area.box().y);
    moved.scale(width / area.box().width, 1);
    chart.paint(moved, area.box().width, area.box().height);
    moved.dispose();
  }

  /** Where bars start: at zero, or at the end of an axis that does not reach it. */
  private static double base(Scale scale) {
    return scale.axis.log() ? 0 : Math.max(0, Math.min(1, scale.fraction(0)));
  }
}
