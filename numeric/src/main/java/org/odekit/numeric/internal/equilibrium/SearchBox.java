package org.odekit.numeric.internal.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Where roots are sought, ends included.
 *
 * @param sides infinite for an unknown that may have any value
 * @param sizes the usual size of each unknown
 */
public record SearchBox(List<Interval> sides, double[] sizes) {
  /**
   * A side that is so many times its unknown's size was drawn generously, and is no measure of it.
   */
  private static final double GENEROUS = 100;

  /** A size under this part of its side is more likely a seed's than a steady state's. */
  private static final double SMALLEST_SCALE = 1e-9;

  /** A root this near an end, as a part of its scale, is on it but for rounding. */
  private static final double ON_THE_END = 1e-12;

  public int size() {
    return sides.size();
  }

  public boolean isBounded(int side) {
    return Double.isFinite(sides.get(side).width());
  }

  /** What a side is cut evenly by: its width or, if that is infinite, the unknown's size. */
  double extent(int i) {
    return isBounded(i) ? sides.get(i).width() : sizes[i];
  }

  /** What a value must be small beside to count as about zero. */
  double scale(int i) {
    return Math.min(extent(i), Math.max(GENEROUS * sizes[i], SMALLEST_SCALE * extent(i)));
  }

  double[] scales() {
    return IntStream.range(0, size()).mapToDouble(this::scale).toArray();
  }

  /** A side, with room for the rounding of its ends. */
  Interval padded(int i) {
    Interval side = sides.get(i);
    double slack = ON_THE_END * scale(i);
    return Interval.rounded(side.low() - slack, side.high() + slack);
  }

  public boolean contains(double[] point) {
    return IntStream.range(0, size()).allMatch(i -> padded(i).contains(point[i]));
  }

  /** The size of each coordinate about a point, against which small changes are judged. */
  public double[] scalesAt(double[] point) {
    double[] local = new double[size()];
    // Near zero the scale shrinks, as features are often far smaller there than the box is.
    Arrays.setAll(
        local,
        i ->
            Math.min(
                10 * Math.abs(point[i]) + 1e-3 * scale(i),
                extent(i) + (isBounded(i) ? 0 : 3 * Math.abs(point[i]))));
    return local;
  }

  /** The value at a part, between 0 and 1, of the way along a side. */
  double along(int i, double part) {
    return isBounded(i)
        ? sides.get(i).low() + part * extent(i)
        : extent(i) * Math.tan(Math.PI * 0.99 * (part - 0.5));
  }

  /** The distance between two points, with each coordinate in its own scale. */
  static double distance(double[] from, double[] to, double[] scales) {
    double sum = 0;
    for (int i = 0; i < scales.length; i++) {
      double gap = (to[i] - from[i]) / scales[i];
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** The point at a part of the way from one to another. */
  static double[] between(double[] from, double[] to, double part) {
    double[] point = new double[from.length];
    Arrays.setAll(point, i -> from[i] + part * (to[i] - from[i]));
    return point;
  }
}
