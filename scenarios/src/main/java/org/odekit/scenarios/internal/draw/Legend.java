package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Band;
import org.odekit.scenarios.internal.figure.Layer.Dots;
import org.odekit.scenarios.internal.figure.Layer.Instants;
import org.odekit.scenarios.internal.figure.Layer.Line;

/**
 * A legend above its panel. It wraps, which XChart's does not, and so never covers data or leaves
 * the page.
 */
final class Legend {
  private static final int ROW = 17;
  private static final int SAMPLE = 20;
  private static final int GAP = 16;

  private record Entry(Layer layer, String text, double left, int row) {}

  private final List<Entry> entries = new ArrayList<>();

  Legend(List<Layer> layers, double room) {
    double left = 0;
    int row = 0;
    for (Layer layer : layers) {
      String text = Lettering.shortened(name(layer), Theme.SMALL, room - SAMPLE - GAP);
      if (!text.isEmpty()) {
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

  private static String name(Layer layer) {
    if (layer instanceof Line line) {
      return line.name();
    } else if (layer instanceof Dots dots) {
      return dots.name();
    } else if (layer instanceof Band band) {
      return band.name();
    }
    return layer instanceof Instants instants ? instants.name() : "";
  }

  int height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row() + 1);
  }

  void paint(Graphics2D graphics, int left, int top) {
    graphics.setFont(Theme.SMALL);
    for (Entry entry : entries) {
      double x = left + entry.left();
      double y = top + ROW * (entry.row() + 0.5);
      if (entry.layer() instanceof Line line) {
        graphics.setColor(Theme.color(line.ink()));
        graphics.setStroke(Theme.stroke(line.ink()));
        graphics.draw(new Line2D.Double(x, y, x + SAMPLE, y));
      } else if (entry.layer() instanceof Dots dots) {
        graphics.setColor(Theme.color(dots.ink()));
        graphics.fill(new Ellipse2D.Double(x + SAMPLE - 9, y - 3, 6, 6));
      } else if (entry.layer() instanceof Band band) {
        graphics.setColor(Theme.faint(band.ink(), 60));
        graphics.fill(new Rectangle2D.Double(x, y - 5, SAMPLE, 10));
      } else {
        graphics.setColor(Theme.GUIDE);
        graphics.setStroke(Theme.DOTTED);
        graphics.draw(new Line2D.Double(x + SAMPLE - 5, y - 6, x + SAMPLE - 5, y + 6));
      }
      graphics.setColor(Theme.TEXT);
      graphics.drawString(entry.text(), (float) x + SAMPLE + 5, (float) y + 4);
    }
  }
}
