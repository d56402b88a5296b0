package org.odekit.scenarios.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Band;
import org.odekit.scenarios.internal.figure.Layer.Dots;
import org.odekit.scenarios.internal.figure.Layer.Line;

/** A panel's lines, dots, bands and zones, as the series of an XChart chart. */
final class CurveSeries {
  private static final int MANY_DOTS = 300;

  /** XChart has only filled circles. */
  private static final class HollowCircle extends Marker {
    @Override
    public void paint(Graphics2D graphics, double x, double y, int size) {
      Ellipse2D circle = new Ellipse2D.Double(x - size / 2.0, y - size / 2.0, size, size);
      Color rim = graphics.getColor();
      graphics.setColor(Color.WHITE);
      graphics.fill(circle);
      graphics.setColor(rim);
      graphics.setStroke(Theme.RIM);
      graphics.draw(circle);
    }
  }

  /**
   * Joins a series' points into one path. XChart would stroke each segment alone, which starts the
   * dashes anew, blots pale lines at every joint, and makes an SVG five times as large.
   */
  private static final class Polyline extends Marker {
    private final Path2D path = new Path2D.Float();
    private final BasicStroke pen;
    private final double[] heights;
    private int next;

    /** XChart leaves out the points whose heights are NaN. */
    Polyline(double[] heights, BasicStroke pen) {
      this.heights = heights;
      this.pen = pen;
      passGap();
    }

    @Override
    public void paint(Graphics2D graphics, double x, double y, int size) {
      if (next == 0 || Double.isNaN(heights[next - 1])) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
      next++;
      passGap();
      if (next == heights.length) {
        graphics.setStroke(pen);
        graphics.draw(path);
      }
    }

    private void passGap() {
      while (next < heights.length && Double.isNaN(heights[next])) {
        next++;
      }
    }
  }

  private final XYChart chart = Theme.unitSquare();
  private final Scale x;
  private final Scale y;

  private CurveSeries(PanelFrame area) {
    this.x = area.x();
    this.y = area.y();
  }

  static void paint(Graphics2D graphics, List<Layer> layers, PanelFrame area) {
    CurveSeries series = new CurveSeries(area);
    layers.stream().sorted(Comparator.comparingInt(CurveSeries::depth)).forEach(series::add);
    area.fill(graphics, series.chart);
  }

  /** Areas stand behind pale lines, and those behind the rest. */
  private static int depth(Layer layer) {
    if (layer instanceof Band || layer instanceof Layer.Zones) {
      return 0;
    }
    return layer instanceof Line line && line.ink().touch() == Layer.Touch.FAINT ? 1 : 2;
  }

  static Marker marker(Layer.Ink ink) {
    return ink.touch() == Layer.Touch.DASHED ? new HollowCircle() : SeriesMarkers.CIRCLE;
  }

  private void add(Layer layer) {
    if (layer instanceof Line line) {
      double[] across = x.fractions(line.x());
      double[] up = y.fractions(line.y());
      series(across, up, Thinning.corners(across, up), XYSeriesRenderStyle.Scatter)
          .ifPresent(
              series ->
                  series
                      .setMarker(new Polyline(series.getYData(), Theme.stroke(line.ink())))
                      .setMarkerColor(Theme.color(line.ink())));
    } else if (layer instanceof Dots dots) {
      dots(dots);
    } else if (layer instanceof Band band) {
      band(band);
    } else if (layer instanceof Layer.Zones zones) {
      for (int i = 0; i < zones.from().length; i++) {
        double left = x.fraction(zones.from()[i]);
        double right = x.fraction(zones.to()[i]);
        polygon(new double[] {left, left, right, right}, new double[] {0, 1, 1, 0}, Theme.ZONE);
      }
    }
  }

  private void dots(Dots dots) {
    boolean many = dots.x().length > MANY_DOTS;
    chart.getStyler().setMarkerSize(many ? 3 : 6);
    double[] across = x.fractions(dots.x());

    series(
            across,
            y.fractions(dots.y()),
            IntStream.range(0, across.length).toArray(),
            XYSeriesRenderStyle.Scatter)
        .ifPresent(
            series ->
                series
                    .setMarker(marker(dots.ink()))
                    .setMarkerColor(many ? Theme.faint(dots.ink(), 130) : Theme.color(dots.ink())));
  }

  /** Out along the lower edge and back along the upper. A log axis's foot stands in for zero. */
  private void band(Band band) {
    int[] drawn =
        IntStream.range(0, band.x().length)
            .filter(
                i ->
                    x.axis.admits(band.x()[i])
                        && Double.isFinite(band.low()[i])
                        && y.axis.admits(band.high()[i]))
            .toArray();
    int n = drawn.length;
    double[] xs = new double[2 * n];
    double[] ys = new double[2 * n];
    for (int i = 0; i < n; i++) {
      xs[i] = x.fraction(band.x()[drawn[i]]);
      xs[2 * n - 1 - i] = xs[i];
      ys[i] = y.axis.admits(band.low()[drawn[i]]) ? y.fraction(band.low()[drawn[i]]) : 0;
      ys[2 * n - 1 - i] = y.fraction(band.high()[drawn[i]]);
    }
    polygon(xs, ys, Theme.shade(band.ink()));
  }

  private void polygon(double[] xs, double[] ys, Color fill) {
    series(xs, ys, Thinning.corners(xs, ys), XYSeriesRenderStyle.PolygonArea)
        .ifPresent(series -> series.setLineStyle(SeriesLines.NONE).setFillColor(fill));
  }

  /** Of the points that are kept, with NaN in y for each gap; empty if there are none. */
  private Optional<XYSeries> series(
      double[] xs, double[] ys, int[] kept, XYSeriesRenderStyle kind) {
    if (kept.length == 0) {
      return Optional.empty();
    }
    double[] across = picked(xs, kept);
    double[] up = picked(ys, kept);
    for (int i = 0; i < kept.length; i++) {
      if (Double.isNaN(across[i])) {
        across[i] = 0;
        up[i] = Double.NaN;
      }
    }
    XYSeries series =
        chart.addSeries(Integer.toString(chart.getSeriesCollection().size()), across, up);
    series.setXYSeriesRenderStyle(kind).setMarker(SeriesMarkers.NONE);
    return Optional.of(series);
  }

  private static double[] picked(double[] values, int[] kept) {
    return IntStream.of(kept).mapToDouble(i -> values[i]).toArray();
  }
}
