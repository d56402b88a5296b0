package org.odekit.scenarios.internal.figure;

import java.util.List;

/** Something drawn in a panel. A value with no place on its axis leaves a gap. */
public sealed interface Layer {
  /** A colour: a place in the palette or, for an ordered family, along a ramp from 0 to 1. */
  record Ink(int index, double ramp) {
    public static final Ink GUIDE = new Ink(-1, Double.NaN);

    public static Ink of(int index) {
      return new Ink(index, Double.NaN);
    }

    public static Ink along(double ramp) {
      return new Ink(0, ramp);
    }
  }

  /** A curve; an empty name keeps it out of the legend. */
  record Line(String name, double[] x, double[] y, Ink ink) implements Layer {}

  /** Separate points. */
  record Dots(String name, double[] x, double[] y, Ink ink) implements Layer {}

  /** The area between two curves. */
  record Band(String name, double[] x, double[] low, double[] high, Ink ink) implements Layer {}

  /** Upright bars from zero. */
  record Columns(double[] left, double[] right, double[] height) implements Layer {}

  /**
   * Level bars from zero, one for each category of the vertical axis, with their values beside
   * them.
   */
  record Bars(double[] length, List<String> labels) implements Layer {}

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
}
