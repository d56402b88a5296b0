package org.odekit.scenarios.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Cells;
import org.odekit.scenarios.internal.figure.Layer.Ink;
import org.odekit.scenarios.internal.figure.Layer.Instants;
import org.odekit.scenarios.internal.figure.Layer.Level;
import org.odekit.scenarios.internal.figure.Layer.Line;
import org.odekit.scenarios.internal.figure.Layer.Mark;
import org.odekit.scenarios.internal.figure.Layer.Strokes;

/** The layers that XChart has no series for, painted over its plot. */
final class Overlay {
  private static final double STROKE_LENGTH = 13;
  private static final double DOT = 7;
  private static final double MOST_INSTANTS = 150;

  private final List<Layer> layers;
  private final Scale x;
  private final Scale y;
  private Rectangle2D plot = new Rectangle2D.Double();

  Overlay(List<Layer> layers, Scale x, Scale y) {

    this.layers = layers;
    this.x = x;
    this.y = y;
  }

  void paint(Graphics2D graphics, Rectangle2D area) {
    plot = area;
    Labels labels = new Labels(plot);
    Graphics2D inside = (Graphics2D) graphics.create();
    inside.clip(plot);
    for (Layer layer : layers) {
      if (layer instanceof Cells cells) {
        cells(inside, cells);
      } else if (layer instanceof Strokes strokes) {
        strokes(inside, strokes);
      } else if (layer instanceof Instants instants && instants.x().length <= MOST_INSTANTS) {
        inside.setColor(Theme.GUIDE);
        inside.setStroke(Theme.DOTTED);
        DoubleStream.of(instants.x())
            .filter(x.axis::admits)
            .forEach(
                at ->
                    inside.draw(
                        new Line2D.Double(across(at), plot.getMinY(), across(at), plot.getMaxY())));
      } else if (layer instanceof Line line) {
        labels.avoid(
            IntStream.range(0, line.x().length)
                .mapToObj(i -> point(line.x()[i], line.y()[i]))
                .toList());
      } else if (layer instanceof Level level && y.axis.admits(level.y())) {
        Line2D line =
            new Line2D.Double(plot.getMinX(), up(level.y()), plot.getMaxX(), up(level.y()));
        inside.setColor(Theme.GUIDE);
        inside.setStroke(Theme.DASHED);
        inside.draw(line);
        labels.avoid(List.of(line.getP1(), line.getP2()));
      }
    }
    inside.dispose();
    marks(graphics, labels);
  }

  private void marks(Graphics2D graphics, Labels labels) {
    Map<Mark, Point2D> shown = new LinkedHashMap<>();
    for (Layer layer : layers) {
      if (layer instanceof Mark mark && isInView(point(mark.x(), mark.y()))) {
        Point2D at = point(mark.x(), mark.y());
        Ellipse2D dot = new Ellipse2D.Double(at.getX() - DOT / 2, at.getY() - DOT / 2, DOT, DOT);
        graphics.setColor(Theme.TEXT);
        graphics.fill(dot);
        graphics.setColor(Color.WHITE);
        graphics.setStroke(Theme.THIN);
        graphics.draw(dot);
        labels.occupy(dot.getBounds2D());
        shown.put(mark, at);
      }
    }
    shown.forEach((mark, at) -> labels.write(graphics, mark.label(), List.of(at)));
    for (Layer layer : layers) {
      if (layer instanceof Level level
          && isInView(new Point2D.Double(plot.getCenterX(), up(level.y())))) {
        labels.write(
            graphics,
            level.label(),
            DoubleStream.of(1, 0, 0.5)
                .<Point2D>mapToObj(
                    at -> new Point2D.Double(plot.getMinX() + at * plot.getWidth(), up(level.y())))
                .toList());
      } else if (layer instanceof Bars bars) {
        barValues(graphics, bars);
      }
    }
  }

  private void barValues(Graphics2D graphics, Bars bars) {
    graphics.setFont(Theme.SMALL);
    graphics.setColor(Theme.TEXT);
    for (int i = 0; i < bars.length().length; i++) {
      double end = across(Math.max(0, bars.length()[i]));
      double start = Double.isNaN(end) ? plot.getMinX() : end;
      graphics.drawString(bars.labels().get(i), (float) start + 5, (float) up(i) + 4);
    }
  }

  private boolean isInView(Point2D at) {
    return plot.intersects(at.getX() - 1, at.getY() - 1, 2, 2);
  }

  /** Each cell reaches halfway to its neighbours, and a little further so that no seam shows. */
  private void cells(Graphics2D graphics, Cells cells) {
    Scale colours = FigurePainter.colourScale(cells);
    double[] columns = edges(DoubleStream.of(cells.x()).map(this::across).toArray());
    double[] rows = edges(DoubleStream.of(cells.y()).map(this::up).toArray());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (int i = 0; i < cells.x().length; i++) {
      for (int j = 0; j < cells.y().length; j++) {
        double shade = colours.fraction(cells.values()[i][j]);
        Rectangle2D cell = new Rectangle2D.Double();
        cell.setFrameFromDiagonal(columns[i], rows[j], columns[i + 1] + 0.5, rows[j + 1] - 0.5);
        graphics.setColor(Double.isNaN(shade) ? Theme.MISSING : Theme.ramp(shade));
        if (!Double.isNaN(cell.getWidth() + cell.getHeight())) {
          graphics.fill(cell);
        }
      }
    }
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  private static double[] edges(double[] centres) {
    int last = centres.length - 1;
    return IntStream.rangeClosed(0, centres.length)
        .mapToDouble(i -> (centres[Math.max(0, i - 1)] + centres[Math.min(last, i)]) / 2)
        .toArray();
  }

  private void strokes(Graphics2D graphics, Strokes strokes) {
    Path2D path = new Path2D.Float();
    for (int i = 0; i < strokes.x().length; i++) {
      Point2D at = point(strokes.x()[i], strokes.y()[i]);
      double angle =
          Math.atan2(
              -plot.getHeight() * y.stretch(strokes.y()[i], strokes.dy()[i]),
              plot.getWidth() * x.stretch(strokes.x()[i], strokes.dx()[i]));
      if (Double.isNaN(angle + at.getX() + at.getY())
          || (strokes.dx()[i] == 0 && strokes.dy()[i] == 0)) {
        continue;
      }
      double tipX = at.getX() + STROKE_LENGTH / 2 * Math.cos(angle);
      double tipY = at.getY() + STROKE_LENGTH / 2 * Math.sin(angle);
      path.append(new Line2D.Double(2 * at.getX() - tipX, 2 * at.getY() - tipY, tipX, tipY), false);
      for (int side = -1; strokes.arrows() && side <= 1; side += 2) {
        path.append(
            new Line2D.Double(
                tipX,
                tipY,
                tipX - 4 * Math.cos(angle + side * 0.45),
                tipY - 4 * Math.sin(angle + side * 0.45)),
            false);
      }
    }
    graphics.setColor(Theme.faint(Ink.GUIDE, 170));
    graphics.setStroke(Theme.THIN);
    graphics.draw(path);
  }

  private Point2D point(double atX, double atY) {
    return new Point2D.Double(across(atX), up(atY));
  }

  private double across(double value) {
    return plot.getMinX() + x.fraction(value) * plot.getWidth();
  }

  private double up(double value) {
    return plot.getMaxY() - y.fraction(value) * plot.getHeight();
  }
}
