package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.util.stream.DoubleStream;
import org.knowm.xchart.AnnotationLine;
import org.knowm.xchart.XYChart;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Cells;
import org.odekit.scenarios.internal.figure.Layer.Instants;
import org.odekit.scenarios.internal.figure.Layer.Level;
import org.odekit.scenarios.internal.figure.Panel;

/** Paints what is inside a panel's rectangle, from the back to the front. */
final class PanelPainter {
  /** XChart puts annotation lines on whole units, so they are drawn this much larger and shrunk. */
  private static final int FINE = 10;

  private PanelPainter() {}

  static void paint(Graphics2D graphics, Panel panel, PanelFrame area) {
    AxisLabels.grid(graphics, area);
    for (Cells cells : panel.layers(Cells.class)) {
      HeatMapImage.paint(graphics, cells, HeatMapImage.colours(cells), area);
    }
    for (Layer.Distribution values : panel.layers(Layer.Distribution.class)) {
      BarSeries.columns(graphics, HistogramBins.of(values, area.x().axis), area);
    }
    if (!panel.layers(Bars.class).isEmpty()) {
      BarSeries.bars(graphics, panel.layers(Bars.class), area);
    }
    guides(
        graphics,
        area,
        panel.layers(Instants.class).stream()
            .flatMapToDouble(instants -> DoubleStream.of(instants.x()))
            .toArray(),
        true);
    guides(
        graphics, area, panel.layers(Level.class).stream().mapToDouble(Level::y).toArray(), false);
    Overlay overlay = new Overlay(panel, area);
    overlay.strokes(graphics);
    CurveSeries.paint(graphics, panel.layers(), area);
    graphics.setColor(Theme.FRAME);
    graphics.setStroke(Theme.THIN);
    graphics.draw(area.box());
    overlay.marks(graphics);
  }

  private static void guides(
      Graphics2D graphics, PanelFrame area, double[] values, boolean upright) {
    Scale scale = upright ? area.x() : area.y();
    double[] places = DoubleStream.of(values).filter(scale::shows).map(scale::fraction).toArray();
    if (places.length == 0) {
      return;
    }
    XYChart chart = Theme.unitSquare();
    chart
        .getStyler()
        .setAnnotationLineColor(Theme.GUIDE)
        .setAnnotationLineStroke(upright ? Theme.dotted(FINE) : Theme.dashed(FINE));
    DoubleStream.of(places)
        .forEach(at -> chart.addAnnotation(new AnnotationLine(at, upright, false)));
    Graphics2D shrunk = (Graphics2D) graphics.create();
    shrunk.translate(area.box().x, area.box().y);
    shrunk.scale(1.0 / FINE, 1.0 / FINE);
    chart.paint(shrunk, FINE * area.box().width, FINE * area.box().height);
    shrunk.dispose();
  }
}
