package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;

/**
 * The grid, and tick labels and axis titles as real text. XChart would draw those as outlines,
 * which an SVG's reader can neither search nor edit, and would drop a label that overhangs the
 * plot.
 */
final class AxisLabels {
  /** The room taken by a row of tick labels, and by a title. */
  static final int LINE = 20;

  private static final int GAP = 6;

  private AxisLabels() {}

  /** The width that an upright axis takes beside its plot. */
  static int width(Scale scale) {
    return (int) widest(scale) + GAP + (scale.axis.label().isEmpty() ? 0 : LINE + 2);
  }

  private static double widest(Scale scale) {
    return scale.ticks().stream()
        .mapToDouble(tick -> Lettering.width(tick.label(), Theme.SMALL))
        .max()
        .orElse(0);
  }

  static void grid(Graphics2D graphics, Scale x, Scale y, Rectangle plot) {
    graphics.setColor(Theme.GRID);
    graphics.setStroke(Theme.THIN);
    x.ticks().stream()
        .mapToDouble(tick -> plot.x + plot.width * tick.fraction())
        .forEach(at -> graphics.draw(new Line2D.Double(at, plot.y, at, plot.getMaxY())));
    if (y.axis.categories().isEmpty()) {
      y.ticks().stream()
          .mapToDouble(tick -> plot.getMaxY() - plot.height * tick.fraction())
          .forEach(at -> graphics.draw(new Line2D.Double(plot.x, at, plot.getMaxX(), at)));
    }
  }

  /** Labels that would touch are thinned out. */
  static void below(Graphics2D graphics, Scale scale, Rectangle plot, boolean titled) {
    double room = widest(scale) + GAP;
    graphics.setColor(Theme.TEXT);
    graphics.setFont(Theme.SMALL);
    double last = Double.NEGATIVE_INFINITY;
    for (Scale.Tick tick : scale.ticks()) {
      double at = plot.x + plot.width * tick.fraction();
      if (at - last >= room) {
        centred(graphics, tick.label(), at, plot.getMaxY() + 15);
        last = at;
      }
    }
    if (titled) {
      graphics.setFont(Theme.LABEL);
      centred(
          graphics,
          Lettering.shortened(scale.axis.label(), Theme.LABEL, plot.width),
          plot.getCenterX(),
          plot.getMaxY() + LINE + 14);
    }
  }

  /** On the right of the plot, or on its left with the title at the given distance. */
  static void beside(Graphics2D graphics, Scale scale, Rectangle plot, int room, boolean right) {
    graphics.setColor(Theme.TEXT);
    graphics.setFont(Theme.SMALL);
    scale
        .ticks()
        .forEach(
            tick -> {
              String text = tick.label();
              double left =
                  right ? plot.getMaxX() + GAP : plot.x - GAP - Lettering.width(text, Theme.SMALL);
              graphics.drawString(
                  text, (float) left, (float) (plot.getMaxY() - plot.height * tick.fraction() + 4));
            });
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.translate(right ? plot.getMaxX() + room - 5 : plot.x - room + 12, plot.getCenterY());
    turned.rotate(-Math.PI / 2);
    turned.setFont(Theme.LABEL);
    centred(turned, Lettering.shortened(scale.axis.label(), Theme.LABEL, plot.height + LINE), 0, 0);
    turned.dispose();
  }

  private static void centred(Graphics2D graphics, String text, double x, double baseline) {
    graphics.drawString(
        text, (float) (x - Lettering.width(text, graphics.getFont()) / 2), (float) baseline);
  }
}
