package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.internal.chartpart.Chart;

/** A panel's rectangle on the page, in points, with the scales that place values in it. */
record PanelFrame(Rectangle box, Scale x, Scale y) {
  double across(double value) {
    return box.x + x.fraction(value) * box.width;
  }

  double up(double value) {
    return box.getMaxY() - y.fraction(value) * box.height;
  }

  Point2D point(double atX, double atY) {
    return new Point2D.Double(across(atX), up(atY));
  }

  List<Point2D> points(double[] xs, double[] ys) {
    return IntStream.range(0, xs.length).mapToObj(i -> point(xs[i], ys[i])).toList();
  }

  /** Lets an XChart chart fill the rectangle. */
  void fill(Graphics2D graphics, Chart<?, ?> chart) {
    Graphics2D moved = (Graphics2D) graphics.create();
    moved.translate(box.x, box.y);
    chart.paint(moved, box.width, box.height);
    moved.dispose();
  }
}
