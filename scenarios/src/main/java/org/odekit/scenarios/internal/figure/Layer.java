package org.odekit.scenarios.internal.figure;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Something drawn in a panel. A value with no place on its axis leaves a gap. In any text of a
 * figure, <code>_{...}</code> is a subscript and <code>^{...}</code> a superscript.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Layer {
  /** What the legend calls it; an empty name keeps it out. */
  default String name() {
    return "";
  }

  /** How strongly a layer is drawn. */
  enum Touch {
    FULL,
    /** A dashed line or hollow dots, as for what is unstable. */
    DASHED,
    /** Thin and pale, for what stands behind. */
    FAINT
  }

  /** A colour: a place in the palette or, for an ordered family, along a ramp from 0 to 1. */
  record Ink(int index, double ramp, Touch touch) {
    public static final Ink GUIDE = new Ink(-1, Double.NaN, Touch.DASHED);

    public static Ink of(int index) {
      return new Ink(index, Double.NaN, Touch.FULL);
    }

    public static Ink along(double ramp) {
      return new Ink(0, ramp, Touch.FULL);
    }

    public Ink dashed() {
      return new Ink(index, ramp, Touch.DASHED);
    }

    public Ink faint() {
      return new Ink(index, ramp, Touch.FAINT);
    }
  }

  /** A curve. */
  record Line(String name, double[] x, double[] y, Ink ink) implements Layer {}

  /** Separate points. */
  record Dots(String name, double[] x, double[] y, Ink ink) implements Layer {}

  /** The area between two curves. */
  record Band(String name, double[] x, double[] low, double[] high, Ink ink) implements Layer {}

  /** A histogram of some values: the share of them in each bin, in percent. */
  record Distribution(double[] values) implements Layer {}

  /**
   * Level bars from zero, one for each category of the vertical axis, with their labels beside
   * them. Several in a panel are grouped. The errors reach to each side; they or the labels may be
   * empty.
   */
  record Bars(String name, double[] length, double[] error, List<String> labels, Ink ink)
      implements Layer {
    public Bars(double[] length, List<String> labels) {
      this("", length, new double[0], labels, Ink.of(0));
    }

    /** Zero where there is none. */
    public double error(int category) {
      return category < error.length && Double.isFinite(error[category]) ? error[category] : 0;
    }
  }

  /**
   * A heat map: {@code values[i][j]} is at {@code x[i]}, {@code y[j]}, and the scale is its colour
   * bar.
   */
  record Cells(double[] x, double[] y, double[][] values, Axis scale) implements Layer {}

  /** Short strokes of one length through the points, in the given directions. */
  record Strokes(double[] x, double[] y, double[] dx, double[] dy, boolean arrows)
      implements Layer {}

  /** A labelled point. */
  record Mark(String label, double x, double y) implements Layer {}

  /** A dashed level across the panel. */
  record Level(String label, double y) implements Layer {}

  /** Dotted upright lines, at events. */
  record Instants(String name, double[] x) implements Layer {}

  /**
   * Stretches of the horizontal axis, shaded grey from top to bottom, as where a limit is broken.
   */
  record Zones(String name, double[] from, double[] to) implements Layer {
    /** Over each run of the ascending places that are picked, out to their neighbours. */
    public static Zones where(String name, double[] x, IntPredicate picked) {
      int last = x.length - 1;
      int[] all = IntStream.rangeClosed(0, last).filter(picked).toArray();
      return new Zones(
          name,
          IntStream.of(all)
              .filter(i -> i == 0 || !picked.test(i - 1))
              .mapToDouble(i -> x[Math.max(0, i - 1)])
              .toArray(),
          IntStream.of(all)
              .filter(i -> i == last || !picked.test(i + 1))
              .mapToDouble(i -> x[Math.min(last, i + 1)])
              .toArray());
    }
  }
}
