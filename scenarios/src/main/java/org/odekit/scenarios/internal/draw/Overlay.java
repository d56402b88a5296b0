package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Band;
import org.odekit.scenarios.internal.figure.Layer.Dots;
import org.odekit.scenarios.internal.figure.Layer.Ink;
import org.odekit.scenarios.internal.figure.Layer.Level;
import org.odekit.scenarios.internal.figure.Layer.Line;
import org.odekit.scenarios.internal.figure.Layer.Mark;
import org.odekit.scenarios.internal.figure.Layer.Strokes;
import org.odekit.scenarios.internal.figure.Panel;

/**
 * What XChart has nothing for: a field's strokes, and marks whose labels keep clear of the data.
 */
final class Overlay {
  private static final double STROKE_LENGTH = 13;
  private static final double DOT = 6.5;
  private static final double RING = 9;

  private final Panel panel;
  private final PanelFrame area;

  Overlay(Panel panel, PanelFrame area) {
    this.panel = panel;
    this.area = area;
  }

  void marks(Graphics2D graphics) {
    List<Mark> marks =
        panel.layers(Mark.class).stream()
            .filter(mark -> area.x().shows(mark.x()) && area.y().shows(mark.y()))
            .toList();
    List<Level> levels =
        panel.layers(Level.class).stream()
            .filter(level -> !level.label().isEmpty() && area.y().shows(level.y()))
            .toList();
    if (marks.isEmpty() && levels.isEmpty()) {
      return;
    }
    Labels labels = labels();
    // Among measured points a dot could hide one, or pass for one.
    boolean ringed = !panel.layers(Dots.class).isEmpty();
    for (Mark mark : marks) {
      Point2D at = area.point(mark.x(), mark.y());
      double size = ringed ? RING : DOT;
      Ellipse2D dot = new Ellipse2D.Double(at.getX() - size / 2, at.getY() - size / 2, size, size);
      graphics.setColor(Theme.TEXT);
      graphics.setStroke(Theme.RIM);
      if (ringed) {
        graphics.draw(dot);
      } else {
        graphics.fill(dot);
      }
      labels.occupy(dot.getBounds2D());
    }
    marks.forEach(
        mark -> labels.write(graphics, mark.label(), List.of(area.point(mark.x(), mark.y()))));
    levels.forEach(level -> labels.write(graphics, level.label(), along(level, 1, 0, 0.5)));
  }

  /** Knows what its labels should not cover. */
  private Labels labels() {
    Labels labels = new Labels(area.box());
    for (Layer layer : panel.layers()) {
      if (layer instanceof Line line) {
        labels.avoid(area.points(line.x(), line.y()));
      } else if (layer instanceof Band band) {
        labels.avoid(area.points(band.x(), band.low()));
        labels.avoid(area.points(band.x(), band.high()));
      } else if (layer instanceof Dots dots) {
        labels.spare(area.points(dots.x(), dots.y()));
      } else if (layer instanceof Level level) {
        labels.avoid(along(level, 0, 1));
      }
    }
    return labels;
  }

  private List<Point2D> along(Level level, double... fractions) {
    return DoubleStream.of(fractions)
        .mapToObj(at -> area.point(area.x().valueAt(at), level.y()))
        .toList();
  }

  void strokes(Graphics2D graphics) {
    panel.layers(Strokes.class).forEach(strokes -> strokes(graphics, strokes));
  }

  private void strokes(Graphics2D graphics, Strokes strokes) {
    Path2D path = new Path2D.Float();
    double half = Math.min(STROKE_LENGTH, area.box().width / 36.0 + 2) / 2;
    for (int i = 0; i < strokes.x().length; i++) {
      Point2D at = area.point(strokes.x()[i], strokes.y()[i]);
      double angle =
          Math.atan2(
              -area.box().height * area.y().stretch(strokes.y()[i], strokes.dy()[i]),
              area.box().width * area.x().stretch(strokes.x()[i], strokes.dx()[i]));
      if (Double.isNaN(angle)
          || !area.box().contains(at)
          || (strokes.dx()[i] == 0 && strokes.dy()[i] == 0)) {
        continue;
      }
      double tipX = at.getX() + half * Math.cos(angle);
      double tipY = at.getY() + half * Math.sin(angle);
      path.moveTo(2 * at.getX() - tipX, 2 * at.getY() - tipY);
      path.lineTo(tipX, tipY);
      if (strokes.arrows()) {
        double barb = 0.6 * half;
        path.moveTo(tipX - barb * Math.cos(angle - 0.45), tipY - barb * Math.sin(angle - 0.45));
        path.lineTo(tipX, tipY);
        path.lineTo(tipX - barb * Math.cos(angle + 0.45), tipY - barb * Math.sin(angle + 0.45));
      }
    }
    graphics.setColor(Theme.faint(Ink.GUIDE, 170));
    graphics.setStroke(Theme.THIN);
    graphics.draw(path);
  }
}
