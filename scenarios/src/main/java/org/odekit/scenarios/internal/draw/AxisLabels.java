package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.odekit.scenarios.internal.draw.Lettering.Anchor;

/**
 * The grid, and tick labels and axis titles as real text. XChart would draw those as outlines,
 * which an SVG's reader can neither search nor edit, and would drop a label that overhangs the
 * plot.
 */
final class AxisLabels {
  /** The room taken by a row of tick labels, and by a title. */
  static final int LINE = 20;

  private static final int GAP = 6;
  private static final int TITLE_LINE = 15;

  /** The share of the figure's width that the names of categories may take. */
  private static final double FOR_CATEGORIES = 0.35;

  private AxisLabels() {}

  /** The width that an upright axis of some length takes beside its plot, on a page this wide. */
  static int width(Scale scale, int length, int page) {
    return (int) Math.ceil(Math.min(widest(scale), FOR_CATEGORIES * page))
        + GAP
        + titleWidth(scale, length);
  }

  static int titleWidth(Scale scale, int length) {
    int lines = title(scale, length).size();
    return lines == 0 ? 0 : GAP + TITLE_LINE * lines;
  }

  private static List<String> title(Scale scale, int length) {
    return Lettering.wrapped(scale.axis.label(), Theme.LABEL, length + GAP, 3);
  }

  private static double widest(Scale scale) {
    return scale.ticks().stream()
        .mapToDouble(tick -> Lettering.width(tick.label(), Theme.SMALL))
        .max()
        .orElse(0);
  }

  static void grid(Graphics2D graphics, PanelFrame area) {
    Rectangle plot = area.box();
    Path2D lines = new Path2D.Double();
    for (double fraction : area.x().gridLines()) {
      double at = plot.x + plot.width * fraction;
      lines.append(new Line2D.Double(at, plot.y, at, plot.getMaxY()), false);
    }
    if (area.y().axis.categories().isEmpty()) {
      for (double fraction : area.y().gridLines()) {
        double at = plot.getMaxY() - plot.height * fraction;
        lines.append(new Line2D.Double(plot.x, at, plot.getMaxX(), at), false);
      }
    }
    graphics.setColor(Theme.GRID);
    graphics.setStroke(Theme.THIN);
    graphics.draw(lines);
  }

  /** Labels that would touch are thinned out evenly, and none leaves a page this wide. */
  static void below(Graphics2D graphics, Scale scale, Rectangle plot, boolean titled, int page) {
    List<Scale.Tick> ticks = scale.ticks();
    int stride = 1;
    while (!fit(ticks, stride, plot.width)) {
      stride++;
    }
    graphics.setColor(Theme.TEXT);
    for (int i = 0; i < ticks.size(); i += stride) {
      String label = ticks.get(i).label();
      double at = plot.x + plot.width * ticks.get(i).fraction();
      double last = page - 1 - Lettering.width(label, Theme.SMALL) / 2;
      Lettering.write(
          graphics, label, Theme.SMALL, Math.min(at, last), plot.getMaxY() + 15, Anchor.MIDDLE);
    }
    if (titled) {
      Lettering.write(
          graphics,
          Lettering.shortened(scale.axis.label(), Theme.LABEL, plot.width + 2 * LINE),
          Theme.LABEL,
          plot.getCenterX(),
          plot.getMaxY() + LINE + 14,
          Anchor.MIDDLE);
    }
  }

  private static boolean fit(List<Scale.Tick> ticks, int stride, int length) {
    for (int i = stride; i < ticks.size(); i += stride) {
      Scale.Tick left = ticks.get(i - stride);
      Scale.Tick right = ticks.get(i);
      if (length * (right.fraction() - left.fraction())
          < GAP + Lettering.width(left.label() + right.label(), Theme.SMALL) / 2) {
        return false;
      }
    }
    return true;
  }

  /** On the right of the plot or on its left, within so much room. */
  static void beside(Graphics2D graphics, Scale scale, Rectangle plot, int room, boolean right) {
    graphics.setColor(Theme.TEXT);
    for (Scale.Tick tick : scale.ticks()) {
      Lettering.write(
          graphics,
          Lettering.shortened(tick.label(), Theme.SMALL, room - GAP),
          Theme.SMALL,
          right ? plot.getMaxX() + GAP : plot.x - GAP,
          plot.getMaxY() - plot.height * tick.fraction() + 4,
          right ? Anchor.START : Anchor.END);
    }
    List<String> lines = title(scale, plot.height);
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.translate(
        right ? plot.getMaxX() + room - TITLE_LINE * lines.size() : plot.x - room,
        plot.getCenterY());
    turned.rotate(-Math.PI / 2);
    for (int i = 0; i < lines.size(); i++) {
      Lettering.write(turned, lines.get(i), Theme.LABEL, 0, 11 + TITLE_LINE * i, Anchor.MIDDLE);
    }
    turned.dispose();
  }
}
