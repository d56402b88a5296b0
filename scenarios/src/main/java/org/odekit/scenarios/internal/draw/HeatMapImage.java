package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.HeatMapChart;
import org.odekit.scenarios.internal.figure.Layer.Cells;

/**
 * A heat map, which XChart paints into a small picture. As shapes, its cells would show seams and
 * swell an SVG.
 */
final class HeatMapImage {
  /** Fewer pixels along a side would be blurred by viewers that smooth a picture. */
  private static final int FEWEST_PIXELS = 240;

  private static final int COLOUR_STEPS = 120;

  /**
   * Even cells along one axis, as XChart needs them, from one fraction of it to another.
   *
   * @param source for each, the index of the value that colours it
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record EvenCells(double from, double to, int[] source) {
    /** Each cell reaches halfway to its neighbours. */
    static EvenCells of(double[] centres) {
      int last = centres.length - 1;
      double step = (centres[last] - centres[0]) / Math.max(1, last);
      if (step > 0
          && centres[0] > -1
          && centres[last] < 2
          && IntStream.range(0, last)
              .allMatch(i -> Math.abs(centres[i] - centres[0] - i * step) < step / 100)) {
        return new EvenCells(
            centres[0] - step / 2,
            centres[last] + step / 2,
            IntStream.rangeClosed(0, last).toArray());
      }
      int[] placed =
          IntStream.rangeClosed(0, last).filter(i -> !Double.isNaN(centres[i])).toArray();
      double from = Math.max(0, IntStream.of(placed).mapToDouble(i -> centres[i]).min().orElse(0));
      double to = Math.min(1, IntStream.of(placed).mapToDouble(i -> centres[i]).max().orElse(1));
      int[] source = new int[FEWEST_PIXELS];
      for (int k = 0; k < source.length; k++) {
        double at = from + (to - from) * (k + 0.5) / source.length;
        for (int i : placed) {
          source[k] =
              Math.abs(centres[source[k]] - at) <= Math.abs(centres[i] - at) ? source[k] : i;
        }
      }
      return to > from ? new EvenCells(from, to, source) : new EvenCells(0, 1, source);
    }

    int pixels() {
      return source.length * Math.max(1, FEWEST_PIXELS / source.length);
    }
  }

  private HeatMapImage() {}

  static Scale colours(Cells cells) {
    return new Scale(
        cells.scale(), Stream.of(cells.values()).flatMapToDouble(DoubleStream::of), 0, 5);
  }

  static void paint(Graphics2D graphics, Cells cells, Scale colours, PanelFrame area) {
    paint(
        graphics,
        EvenCells.of(area.x().fractions(cells.x())),
        EvenCells.of(area.y().fractions(cells.y())),
        Stream.of(cells.values()).map(colours::fractions).toArray(double[][]::new),
        area.box());
  }

  /** The key to the colours: a map one cell wide. */
  static void colourBar(Graphics2D graphics, Rectangle bar) {
    int[] steps = IntStream.range(0, COLOUR_STEPS).toArray();
    double[] shades = IntStream.of(steps).mapToDouble(i -> (i + 0.5) / COLOUR_STEPS).toArray();
    paint(
        graphics,
        new EvenCells(0, 1, new int[1]),
        new EvenCells(0, 1, steps),
        new double[][] {shades},
        bar);
  }

  private static void paint(
      Graphics2D graphics, EvenCells across, EvenCells up, double[][] shades, Rectangle box) {
    BufferedImage picture = picture(across, up, shades);
    Graphics2D placed = (Graphics2D) graphics.create();
    placed.clip(box);
    placed.translate(box.x + across.from() * box.width, box.getMaxY() - up.to() * box.height);
    placed.scale(across.to() - across.from(), up.to() - up.from());
    placed.drawImage(picture, 0, 0, box.width, box.height, null);
    placed.dispose();
  }

  private static BufferedImage picture(EvenCells across, EvenCells up, double[][] shades) {
    List<Number[]> heat = new ArrayList<>();
    for (int i = 0; i < across.source().length; i++) {
      for (int j = 0; j < up.source().length; j++) {
        double shade = shades[across.source()[i]][up.source()[j]];
        if (!Double.isNaN(shade)) {
          heat.add(new Number[] {i, j, shade});
        }
      }
    }
    BufferedImage picture =
        new BufferedImage(across.pixels(), up.pixels(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pixels = picture.createGraphics();
    pixels.setColor(Theme.MISSING);
    pixels.fillRect(0, 0, picture.getWidth(), picture.getHeight());
    if (!heat.isEmpty()) {
      HeatMapChart chart = new HeatMapChart(1, 1);
      Theme.apply(chart.getStyler());
      chart.getStyler().setRangeColors(Theme.rampColors()).setMin(0).setMax(1).setAntiAlias(false);
      chart.addSeries("cells", names(across), names(up), heat).setMin(0).setMax(1);
      chart.paint(pixels, picture.getWidth(), picture.getHeight());
    }
    pixels.dispose();
    return picture;
  }

  private static List<String> names(EvenCells cells) {
    return Collections.nCopies(cells.source().length, "-");
  }
}
