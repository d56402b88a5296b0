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
  /** Points closer than this fraction of the panel to the last one drawn add nothing. */
  private static final double FINEST_DETAIL = 1.0 / 2500;

  private static final int BAND_OPACITY = 60;
  private static final int MANY_DOTS = 300;

  /** A little under one step, so that XChart rounds its own choice of step up to exactly one. */
  private static final double SPACING_HINT = 0.9;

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
    style.setPlotGridHorizontalLinesVisible(panel.y().categories().isEmpty());
    // XChart draws no axes without a series, and takes evenly spaced data for its ticks.
    series(
        new double[] {x.start(), 0.9 * x.start() + 0.1 * x.end(), x.end()},
        new double[] {y.start(), 0.9 * y.start() + 0.1 * y.end(), y.end()},
        XYSeriesRenderStyle.Scatter);
    panel.layers().forEach(this::addLayer);
    this.overlay = new Overlay(panel.layers(), x, y);
  }

  void paint(Graphics2D graphics, Rectangle plot) {
    chart
        .getStyler()
        .setXAxisTickMarkSpacingHint((int) (SPACING_HINT * plot.width / (x.end() - x.start())));
    chart
        .getStyler()
        .setYAxisTickMarkSpacingHint((int) (SPACING_HINT * plot.height / (y.end() - y.start())));
    Graphics2D moved = (Graphics2D) graphics.create();
    moved.translate(plot.x, plot.y);
    chart.paint(moved, plot.width, plot.height);
    moved.dispose();
    overlay.paint(graphics, plot);
  }

  private void addLayer(Layer layer) {
    if (layer instanceof Line line) {
      XYSeries series = thinned(line.x(), line.y(), XYSeriesRenderStyle.Line);
      series.setLineColor(Theme.color(line.ink())).setLineStyle(Theme.stroke(line.ink()));
    } else if (layer instanceof Dots dots) {
      boolean many = dots.x().length > MANY_DOTS;
      chart.getStyler().setMarkerSize(many ? 3 : 6);
      thinned(dots.x(), dots.y(), XYSeriesRenderStyle.Scatter)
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
          Theme.color(Ink.of(0)));
    }
  }

  private void polygon(double[] xs, double[] ys, Color fill) {
    series(xs, ys, XYSeriesRenderStyle.PolygonArea)
        .setLineColor(new Color(0, true))
        .setFillColor(fill);
  }

  /** Positions, with NaN in y for each gap, and without points too close together to see. */
  private XYSeries thinned(double[] xs, double[] ys, XYSeriesRenderStyle kind) {
    DoubleStream.Builder across = DoubleStream.builder();
    DoubleStream.Builder up = DoubleStream.builder();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int i = 0; i < xs.length; i++) {
      double px = x.position(xs[i]);
      double py = Double.isNaN(px) ? px : y.position(ys[i]);
      boolean near =
          Math.abs(px - lastX) < FINEST_DETAIL * (x.end() - x.start())
              && Math.abs(py - lastY) < FINEST_DETAIL * (y.end() - y.start());
      if (!near && !(Double.isNaN(py) && Double.isNaN(lastY))) {
        across.add(Double.isNaN(px) ? x.start() : px);
        up.add(py);
        lastX = px;
        lastY = py;
      }
    }
    return series(across.build().toArray(), up.build().toArray(), kind);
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
