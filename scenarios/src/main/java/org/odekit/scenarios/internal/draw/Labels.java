package org.odekit.scenarios.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Places each label near its point, where it covers the least of the data and of other labels. */
final class Labels {
  private static final double LINE = 14;
  private static final double[] DISTANCES = {6, 20, 38, 60, 90, 130, 180};

  /** A dot within this of a label counts as covered. */
  private static final double DOT_RADIUS = 4;

  /** A label wider than this share of the panel is set in several lines. */
  private static final double WIDEST = 0.62;

  /** Directions from the point, the most readable first. */
  private static final int[][] SIDES = {
    {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}
  };

  private final Rectangle2D plot;
  private final List<Line2D> curves = new ArrayList<>();
  private final List<Point2D> dots = new ArrayList<>();
  private final List<Rectangle2D> taken = new ArrayList<>();

  Labels(Rectangle2D plot) {
    this.plot = plot;
  }

  void avoid(List<Point2D> curve) {
    Point2D last = null;
    for (Point2D next : curve) {
      boolean gap = Double.isNaN(next.getX() + next.getY());
      if (last != null && !gap && last.distance(next) >= 3) {
        curves.add(new Line2D.Double(last, next));
        last = next;
      } else if (last == null || gap) {
        last = gap ? null : next;
      }
    }
  }

  /** Measured points: a curve can be guessed under a label, but they cannot. */
  void spare(List<Point2D> points) {
    dots.addAll(points);
  }

  void occupy(Rectangle2D area) {
    taken.add(area);
  }

  /** Writes a label beside whichever of the points leaves it the most room. */
  void write(Graphics2D graphics, String label, List<Point2D> points) {
    List<String> lines =
        label
            .lines()
            .flatMap(
                line -> Lettering.wrapped(line, Theme.SMALL, WIDEST * plot.getWidth(), 3).stream())
            .toList();
    if (lines.isEmpty()) {
      return;
    }
    double width =
        lines.stream().mapToDouble(line -> Lettering.width(line, Theme.SMALL)).max().orElse(0) + 4;
    double height = LINE * lines.size() + 1;
    Rectangle2D best = new Rectangle2D.Double();
    Point2D anchor = points.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (double distance : DISTANCES) {
      for (Point2D point : points) {
        for (int[] side : SIDES) {
          double left = point.getX() + side[0] * (distance + width / 2) - width / 2;
          double top = point.getY() + side[1] * (distance / 2 + 1 + height / 2) - height / 2;
          double inside = Math.max(plot.getMinX() + 1, Math.min(plot.getMaxX() - width - 1, left));
          Rectangle2D box = new Rectangle2D.Double(inside, top, width, height);
          double cost = distance / 40 + Math.abs(inside - left) / 400;
          cost += cost < least ? cost(box, point) : 0;
          if (cost < least) {
            least = cost;
            best = box;
            anchor = point;
          }
        }
      }
    }
    draw(graphics, lines, best, anchor);
  }

  private double cost(Rectangle2D box, Point2D point) {
    if (!plot.contains(box)) {
      return 1000;
    }
    Rectangle2D wider =
        new Rectangle2D.Double(
            box.getX() - DOT_RADIUS,
            box.getY() - DOT_RADIUS,
            box.getWidth() + 2 * DOT_RADIUS,
            box.getHeight() + 2 * DOT_RADIUS);
    long covered = dots.stream().filter(wider::contains).limit(20).count();
    Line2D leader = leader(box, point);
    return (curves.stream().anyMatch(box::intersectsLine) ? 3 : 0)
        + (covered > 0 ? 6 + covered / 2.0 : 0)
        + 30 * taken.stream().filter(box::intersects).count()
        + 2
            * taken.stream()
                .filter(other -> !other.contains(point) && other.intersectsLine(leader))
                .count();
  }

  private static Line2D leader(Rectangle2D box, Point2D point) {
    return new Line2D.Double(
        point.getX(),
        point.getY(),
        Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
  }

  private void draw(Graphics2D graphics, List<String> lines, Rectangle2D box, Point2D anchor) {
    Line2D leader = leader(box, anchor);
    if (leader.getP2().distance(anchor) > 2 * DISTANCES[0]) {
      graphics.setColor(Theme.GUIDE);
      graphics.setStroke(Theme.THIN);
      graphics.draw(leader);
      curves.add(leader);
    }
    graphics.setColor(new Color(255, 255, 255, 215));
    graphics.fill(box);
    graphics.setColor(Theme.TEXT);
    // In a narrower font than was measured, the text stays next to its point.
    boolean before = box.getMaxX() <= anchor.getX();
    for (int i = 0; i < lines.size(); i++) {
      Lettering.write(
          graphics,
          lines.get(i),
          Theme.SMALL,
          before ? box.getMaxX() - 2 : box.getX() + 2,
          box.getY() + LINE * (i + 1) - 3,
          before ? Lettering.Anchor.END : Lettering.Anchor.START);
    }
    taken.add(box);
  }
}
