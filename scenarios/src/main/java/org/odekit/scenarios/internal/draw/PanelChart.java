package org.odekit.scenarios.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Band;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Columns;
import org.odekit.scenarios.internal.figure.Layer.Dots;
import org.odekit.scenarios.internal.figure.Layer.Ink;
import org.odekit.scenarios.internal.figure.Layer.Line;
import org.odekit.scenarios.internal.figure.Panel;

/** One panel as an XChart chart. */
final class PanelChart {
  private static final int BAND_OPACITY = 60;
  private static final int BAR_OPACITY = 170;
  private static final int MANY_DOTS = 300;

  private final XYChart chart = new XYChart(1, 1);
  private final Scale x;
  private final Scale y;
  private final Overlay overlay;

  PanelChart(Panel panel, Scale x, Scale y) {
    this.x = x;
    this.y = y;
    XYStyler style = chart.getStyler();
    Theme.apply(style);
    style.setXAxisMin(x.start()).setXAxisMax(x.end()).setYAxisMin(y.start()).setYAxisMax(y.end());
    // XChart needs a series, even where there is nothing but overlays.
    series(new double[0], new double[0], XYSeriesRenderStyle.Scatter);
    panel.layers().forEach(this::addLayer);
    this.overlay = new Overlay(panel.layers(), x, y);
  }

  void paint(Graphics2D graphics, Rectangle plot) {
    AxisLabels.grid(graphics, x, y, plot);
    Graphics2D moved = (Graphics2D) graphics.create();
    moved.translate(plot.x, plot.y);
    chart.paint(moved, plot.width, plot.height);
    moved.dispose();
    overlay.paint(graphics, plot);
  }

  private void addLayer(Layer layer) {
    if (layer instanceof Line line) {
      XYSeries series = placed(line.x(), line.y(), XYSeriesRenderStyle.Line);
      series.setLineColor(Theme.color(line.ink())).setLineStyle(Theme.stroke(line.ink()));
    } else if (layer instanceof Dots dots) {
      boolean many = dots.x().length > MANY_DOTS;
      chart.getStyler().setMarkerSize(many ? 3 : 6);
      placed(dots.x(), dots.y(), XYSeriesRenderStyle.Scatter)
          .setMarker(SeriesMarkers.CIRCLE)
          .setMarkerColor(Theme.faint(dots.ink(), many ? 130 : 255));
    } else if (layer instanceof Band band) {
      int[] drawn =
          IntStream.range(0, band.x().length)
              .filter(
                  i ->
                      x.axis.admits(band.x()[i])
                          && y.axis.admits(band.low()[i])
                          && y.axis.admits(band.high()[i]))
              .toArray();
      int n = drawn.length;
      double[] xs =
          IntStream.range(0, 2 * n)
              .mapToDouble(i -> x.position(band.x()[drawn[Math.min(i, 2 * n - 1 - i)]]))
              .toArray();
      double[] ys =
          IntStream.range(0, 2 * n)
              .mapToDouble(
                  i -> y.position(i < n ? band.low()[drawn[i]] : band.high()[drawn[2 * n - 1 - i]]))
              .toArray();
      polygon(xs, ys, Theme.faint(band.ink(), BAND_OPACITY));
    } else if (layer instanceof Columns columns) {
      for (int i = 0; i < columns.height().length; i++) {
        double gap = 0.04 * (columns.right()[i] - columns.left()[i]);
        box(
            x.position(columns.left()[i] + gap),
            x.position(columns.right()[i] - gap),
            base(y),
            y.position(columns.height()[i]));
      }
    } else if (layer instanceof Bars bars) {
      for (int i = 0; i < bars.length().length; i++) {
        box(base(x), x.position(bars.length()[i]), y.position(i - 0.32), y.position(i + 0.32));
      }
    }
  }

  private static double base(Scale scale) {
    return scale.axis.log() ? scale.start() : scale.position(0);
  }

  private void box(double left, double right, double bottom, double top) {
    if (!Double.isNaN(left + right + bottom + top)) {
      polygon(
          new double[] {left, left, right, right},
          new double[] {bottom, top, top, bottom},
          Theme.faint(Ink.of(0), BAR_OPACITY));
    }
  }

  private void polygon(double[] xs, double[] ys, Color fill) {
    series(xs, ys, XYSeriesRenderStyle.PolygonArea).setLineColor(Theme.CLEAR).setFillColor(fill);
  }

  /**
   * Positions, with NaN in y for each gap. A curve loses the points that add nothing to its shape.
   */
  private XYSeries placed(double[] xs, double[] ys, XYSeriesRenderStyle kind) {
    double[] across = DoubleStream.of(xs).map(x::fraction).toArray();
    double[] up = DoubleStream.of(ys).map(y::fraction).toArray();
    int[] kept =
        kind == XYSeriesRenderStyle.Line
            ? Thinning.corners(across, up)
            : IntStream.range(0, xs.length).toArray();
    return series(
        IntStream.of(kept)
            .mapToDouble(i -> Double.isNaN(across[i]) ? x.start() : x.position(xs[i]))
            .toArray(),
        IntStream.of(kept)
            .mapToDouble(i -> Double.isNaN(across[i]) ? Double.NaN : y.position(ys[i]))
            .toArray(),
        kind);
  }

  private XYSeries series(double[] xs, double[] ys, XYSeriesRenderStyle kind) {
    String key = Integer.toString(chart.getSeriesCollection().size());
    XYSeries series =
        xs.length == 0
            ? chart.addSeries(key, new double[1], new double[] {Double.NaN})
            : chart.addSeries(key, xs, ys);
    series.setXYSeriesRenderStyle(kind).setMarker(SeriesMarkers.NONE);
    return series;
  }
}
