package org.odekit.scenarios.internal.draw;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Band;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Cells;
import org.odekit.scenarios.internal.figure.Layer.Columns;
import org.odekit.scenarios.internal.figure.Layer.Dots;
import org.odekit.scenarios.internal.figure.Layer.Level;
import org.odekit.scenarios.internal.figure.Layer.Line;
import org.odekit.scenarios.internal.figure.Layer.Mark;

/** The values that each axis must make room for. */
final class Extents {
  /** Room beyond the longest level bar for its value. */
  private static final double BAR_LABEL_ROOM = 1.15;

  private Extents() {}

  static DoubleStream horizontal(Layer layer) {
    if (layer instanceof Line line) {
      return DoubleStream.of(line.x());
    } else if (layer instanceof Dots dots) {
      return DoubleStream.of(dots.x());
    } else if (layer instanceof Band band) {
      return DoubleStream.of(band.x());
    } else if (layer instanceof Columns columns) {
      return both(columns.left(), columns.right());
    } else if (layer instanceof Bars bars) {
      return DoubleStream.concat(
          DoubleStream.of(0),
          DoubleStream.of(bars.length()).map(length -> BAR_LABEL_ROOM * length));
    } else if (layer instanceof Cells cells) {
      return DoubleStream.of(cells.x());
    }
    return layer instanceof Mark mark ? DoubleStream.of(mark.x()) : DoubleStream.empty();
  }

  /** Only what is in view along the horizontal axis counts. */
  static DoubleStream vertical(Layer layer, Scale x) {
    if (layer instanceof Line line) {
      return inView(line.x(), line.y(), x);
    } else if (layer instanceof Dots dots) {
      return inView(dots.x(), dots.y(), x);
    } else if (layer instanceof Band band) {
      return DoubleStream.concat(inView(band.x(), band.low(), x), inView(band.x(), band.high(), x));
    } else if (layer instanceof Columns columns) {
      return both(new double[1], columns.height());
    } else if (layer instanceof Cells cells) {
      return DoubleStream.of(cells.y());
    } else if (layer instanceof Mark mark) {
      return inView(new double[] {mark.x()}, new double[] {mark.y()}, x);
    }
    return layer instanceof Level level ? DoubleStream.of(level.y()) : DoubleStream.empty();
  }

  private static DoubleStream inView(double[] xs, double[] ys, Scale x) {
    return IntStream.range(0, xs.length)
        .filter(i -> Math.abs(x.fraction(xs[i]) - 0.5) < 0.501)
        .mapToDouble(i -> ys[i]);
  }

  private static DoubleStream both(double[] first, double[] second) {
    return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second));
  }
}
