package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Band;
import org.odekit.scenarios.internal.figure.Layer.Dots;
import org.odekit.scenarios.internal.figure.Layer.Instants;
import org.odekit.scenarios.internal.figure.Layer.Line;

/**
 * A legend above its panel, of the layers that can be seen there. It wraps, which XChart's does
 * not, and so never covers data or leaves the page.
 */
final class Legend {
  private static final int ROW = 17;
  private static final int SAMPLE = 20;
  private static final int GAP = 16;

  private record Entry(Layer layer, String text, double left, int row) {}

  private final List<Entry> entries = new ArrayList<>();

  /** A name that comes again is listed once. */
  Legend(List<Layer> layers, Scale x, double room) {
    double left = 0;
    int row = 0;
    Set<String> listed = new HashSet<>();
    for (Layer layer : layers) {
      if (!layer.name().isEmpty() && Extents.isSeen(layer, x) && listed.add(layer.name())) {
        String text = Lettering.shortened(layer.name(), Theme.SMALL, room - SAMPLE - 5);
        double width = SAMPLE + 5 + Lettering.width(text, Theme.SMALL);
        if (left > 0 && left + width > room) {
          left = 0;
          row++;
        }
        entries.add(new Entry(layer, text, left, row));
        left += width + GAP;
      }
    }
  }

  int height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row() + 1);
  }

  void paint(Graphics2D graphics, int left, int top) {
    for (Entry entry : entries) {
      double x = left + entry.left();
      double y = top + ROW * (entry.row() + 0.5) + 2;
      sample(graphics, entry.layer(), x, y);
      graphics.setColor(Theme.TEXT);
      Lettering.write(
          graphics, entry.text(), Theme.SMALL, x + SAMPLE + 5, y + 4, Lettering.Anchor.START);
    }
  }

  private static void sample(Graphics2D graphics, Layer layer, double x, double y) {
    if (layer instanceof Line line) {
      graphics.setColor(Theme.color(line.ink()));
      graphics.setStroke(Theme.stroke(line.ink()));
      graphics.draw(new Line2D.Double(x, y, x + SAMPLE, y));
    } else if (layer instanceof Dots dots) {
      graphics.setColor(Theme.color(dots.ink()));
      CurveSeries.marker(dots.ink()).paint(graphics, x + SAMPLE - 6, y, 6);
    } else if (layer instanceof Instants) {
      graphics.setColor(Theme.GUIDE);
      graphics.setStroke(Theme.dotted(1));
      graphics.draw(new Line2D.Double(x + SAMPLE - 5, y - 6, x + SAMPLE - 5, y + 6));
    } else {
      graphics.setColor(
          layer instanceof Band band
              ? Theme.shade(band.ink())
              : layer instanceof Layer.Bars bars ? Theme.bar(bars.ink()) : Theme.ZONE);
      graphics.fill(new Rectangle2D.Double(x, y - 5, SAMPLE, 10));
    }
  }
}
