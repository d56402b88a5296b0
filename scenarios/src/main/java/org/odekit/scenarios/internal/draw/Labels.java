package org.odekit.scenarios.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Places each label near its point, where it covers the least of the curves and of other labels.
 */
final class Labels {
  private static final double HEIGHT = 15;
  private static final double[] DISTANCES = {6, 20, 38, 60, 90};

  /** Directions from the point, the most readable first. */
  private static final int[][] SIDES = {
    {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}
  };

  private final Rectangle2D plot;
  private final List<Line2D> curves = new ArrayList<>();
  private final List<Rectangle2D> taken = new ArrayList<>();

  Labels(Rectangle2D plot) {
    this.plot = plot;
  }

  void avoid(List<Point2D> curve) {
    Point2D last = null;
    for (Point2D next : curve) {
      boolean gap = Double.isNaN(next.getX() + next.getY());
      if (last != null && !gap && last.distance(next) >= 2) {
        curves.add(new Line2D.Double(last, next));
        last = next;
      } else if (last == null || gap) {
        last = gap ? null : next;
      }
    }
  }

  void occupy(Rectangle2D area) {
    taken.add(area);
  }

  /** Writes a label beside whichever of the points leaves it the most room. */
  void write(Graphics2D graphics, String label, List<Point2D> points) {
    String text = Lettering.shortened(label, Theme.SMALL, 0.9 * plot.getWidth());
    double width = Lettering.width(text, Theme.SMALL) + 4;
    Rectangle2D best = new Rectangle2D.Double();
    Point2D anchor = points.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (double distance : DISTANCES) {
      for (Point2D point : points) {
        for (int[] side : SIDES) {
          double left = point.getX() + side[0] * (distance + width / 2) - width / 2;
          double top = point.getY() + side[1] * (distance / 2 + 1 + HEIGHT / 2) - HEIGHT / 2;
          Rectangle2D box =
              new Rectangle2D.Double(
                  Math.max(plot.getMinX() + 1, Math.min(plot.getMaxX() - width - 1, left)),
                  top,
                  width,
                  HEIGHT);
          double cost = cost(box) + distance / 40 + Math.abs(box.getX() - left) / 400;
          if (cost < least) {
            least = cost;
            best = box;
            anchor = point;
          }
        }
      }
    }
    if (!text.isEmpty()) {
      draw(graphics, text, best, anchor);
    }
  }

  private double cost(Rectangle2D box) {
    double crossed = curves.stream().anyMatch(box::intersectsLine) ? 3 : 0;
    return crossed
        + 10 * taken.stream().filter(box::intersects).count()
        + (plot.contains(box) ? 0 : 100);
  }

  private void draw(Graphics2D graphics, String text, Rectangle2D box, Point2D anchor) {
    Point2D nearest =
        new Point2D.Double(
            Math.max(box.getMinX(), Math.min(box.getMaxX(), anchor.getX())),
            Math.max(box.getMinY(), Math.min(box.getMaxY(), anchor.getY())));
    if (nearest.distance(anchor) > 2 * DISTANCES[0]) {
      graphics.setColor(Theme.GUIDE);
      graphics.setStroke(Theme.THIN);
      graphics.draw(new Line2D.Double(anchor, nearest));
    }
    graphics.setColor(new Color(255, 255, 255, 215));
    graphics.fill(box);
    graphics.setColor(Theme.TEXT);
    graphics.setFont(Theme.SMALL);
    graphics.drawString(text, (float) box.getX() + 2, (float) box.getMaxY() - 4);
    taken.add(box);
  }
}
