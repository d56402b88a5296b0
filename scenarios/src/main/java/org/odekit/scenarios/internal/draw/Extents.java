package org.odekit.scenarios.internal.draw;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Band;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Cells;
import org.odekit.scenarios.internal.figure.Layer.Dots;
import org.odekit.scenarios.internal.figure.Layer.Level;
import org.odekit.scenarios.internal.figure.Layer.Line;
import org.odekit.scenarios.internal.figure.Layer.Mark;

/** The values that each axis must make room for. */
final class Extents {
  private Extents() {}

  static DoubleStream horizontal(Layer layer) {
    if (layer instanceof Line line) {
      return DoubleStream.of(line.x());
    } else if (layer instanceof Dots dots) {
      return DoubleStream.of(dots.x());
    } else if (layer instanceof Band band) {
      return DoubleStream.of(band.x());
    } else if (layer instanceof Layer.Distribution distribution) {
      return DoubleStream.of(distribution.values());
    } else if (layer instanceof Bars bars) {
      return IntStream.range(0, bars.length().length)
          .mapToObj(
              i ->
                  DoubleStream.of(
                      0, bars.length()[i] - bars.error(i), bars.length()[i] + bars.error(i)))
          .flatMapToDouble(ends -> ends);
    } else if (layer instanceof Cells cells) {
      return DoubleStream.of(cells.x());
    }
    return layer instanceof Mark mark ? DoubleStream.of(mark.x()) : DoubleStream.empty();
  }

  /** Only what is in view along the horizontal axis counts. */
  static DoubleStream vertical(Layer layer, Scale x) {
    if (layer instanceof Line line) {
      return inView(line.x(), x).mapToDouble(i -> line.y()[i]);
    } else if (layer instanceof Dots dots) {
      return inView(dots.x(), x).mapToDouble(i -> dots.y()[i]);
    } else if (layer instanceof Band band) {
      return DoubleStream.concat(
          inView(band.x(), x).mapToDouble(i -> band.low()[i]),
          inView(band.x(), x).mapToDouble(i -> band.high()[i]));
    } else if (layer instanceof Layer.Distribution distribution) {
      return DoubleStream.of(HistogramBins.of(distribution, x.axis).shares());
    } else if (layer instanceof Cells cells) {
      return DoubleStream.of(cells.y());
    } else if (layer instanceof Mark mark) {
      return DoubleStream.of(mark.y()).filter(y -> x.shows(mark.x()));
    }
    return layer instanceof Level level ? DoubleStream.of(level.y()) : DoubleStream.empty();
  }

  /** Whether anything of a layer that could be in a legend is drawn. */
  static boolean isSeen(Layer layer, Scale x) {
    if (layer instanceof Layer.Instants instants) {
      return DoubleStream.of(instants.x()).anyMatch(x::shows);
    } else if (layer instanceof Layer.Zones zones) {
      return zones.from().length > 0;
    }
    return layer instanceof Dots
        ? vertical(layer, x).anyMatch(Double::isFinite)
        : horizontal(layer).anyMatch(Double::isFinite);
  }

  private static IntStream inView(double[] xs, Scale x) {
    return IntStream.range(0, xs.length).filter(i -> x.shows(xs[i]));
  }
}
