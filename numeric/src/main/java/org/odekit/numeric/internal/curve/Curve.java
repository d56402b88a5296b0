package org.odekit.numeric.internal.curve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.odekit.numeric.internal.curve.ChebyshevPanels.Panel;
import org.odekit.symbolic.internal.budget.TooLargeException;
import org.odekit.symbolic.internal.number.Interval;

/**
 * A function over a range, with a mesh that shows where to look. It may jump, and then has the
 * value after the jump. Every question fits polynomials between the mesh points, refining until
 * they agree with the function, and so sees all that happens in between. A function that takes too
 * many pieces to follow raises {@link TooLargeException}.
 */
public final class Curve {
  /** The relative accuracy of a formula evaluated in doubles. */
  public static final double FORMULA_ACCURACY = 1e-13;

  /** A place and the curve's value there. */
  public record Point(double at, double value) {}

  private final DoubleUnaryOperator function;
  private final DoubleUnaryOperator magnitude;
  private final DoubleBinaryOperator hiddenFeature;
  private final double[] mesh;
  private final double accuracy;

  /**
   * @param magnitude the size of the terms that the function is made of
   * @param hiddenFeature where to cut a range that holds what sampling may miss; else NaN
   */
  Curve(
      DoubleUnaryOperator function,
      DoubleUnaryOperator magnitude,
      DoubleBinaryOperator hiddenFeature,
      double[] mesh,
      double accuracy) {
    this.function = function;
    this.magnitude = magnitude;
    this.hiddenFeature = hiddenFeature;
    this.mesh = mesh;
    this.accuracy = accuracy;
  }

  /** The mesh rises from one end of the range to the other; the accuracy is relative. */
  public static Curve of(DoubleUnaryOperator function, double[] mesh, double accuracy) {
    return of(function, at -> Math.abs(function.applyAsDouble(at)), mesh, accuracy);
  }

  /** The same, with an accuracy relative to the size of terms that may cancel. */
  public static Curve of(
      DoubleUnaryOperator function, DoubleUnaryOperator magnitude, double[] mesh, double accuracy) {
    return new Curve(function, magnitude, (from, to) -> Double.NaN, mesh, accuracy);
  }

  /** The same curve, evaluated in another way. */
  public Curve valuedBy(DoubleUnaryOperator other) {
    return new Curve(other, at -> Math.abs(other.applyAsDouble(at)), hiddenFeature, mesh, accuracy);
  }

  /** The part between two points of its range. */
  public Curve between(double low, double high) {
    DoubleStream inner = Arrays.stream(mesh).filter(at -> at > low && at < high);
    double[] part =
        DoubleStream.concat(DoubleStream.of(low), DoubleStream.concat(inner, DoubleStream.of(high)))
            .toArray();
    return new Curve(function, magnitude, hiddenFeature, part, accuracy);
  }

  public double from() {
    return mesh[0];
  }

  public double to() {
    return mesh[mesh.length - 1];
  }

  public double value(double at) {
    return function.applyAsDouble(at);
  }

  /** The points between which the curve is smooth and has only a few turns. */
  public double[] mesh() {
    DoubleStream.Builder edges = DoubleStream.builder().add(from());
    for (ChebyshevPanels panels = panels(from(), to()); panels.hasNext(); ) {
      edges.add(panels.next().to());
    }
    return edges.build().toArray();
  }

  /**
   * The mesh, cut further at the formula's own jumps and pulses while it has fewer than so many
   * points. Wide cells are cut first, so that a pole does not take them all. It never fails.
   */
  public double[] roughMesh(int mostPoints) {
    if (mesh.length >= mostPoints) {
      return mesh.clone();
    }
    NavigableSet<Double> points = new TreeSet<>();
    Deque<double[]> cells = new ArrayDeque<>();
    for (int i = 0; i < mesh.length; i++) {
      if (points.add(mesh[i]) && i > 0) {
        cells.add(new double[] {mesh[i - 1], mesh[i]});
      }
    }
    double narrowest = 1e-7 * (to() - from());
    try {
      while (!cells.isEmpty() && points.size() < mostPoints) {
        double[] cell = cells.remove();
        double cut = cell[1] - cell[0] > narrowest ? hiddenFeature(cell[0], cell[1]) : Double.NaN;
        if (cut > cell[0] && cut < cell[1] && points.add(cut)) {
          cells.addAll(List.of(new double[] {cell[0], cut}, new double[] {cut, cell[1]}));
        }
      }
    } catch (TooLargeException tooManyFeatures) {
      cells.clear();
    }
    return points.stream().mapToDouble(point -> point).toArray();
  }

  /** Where it first equals the level. A touch counts; an asymptote or a jump over it does not. */
  public OptionalDouble first(double level) {
    return new LevelCrossing(this, level, from()).first(0, false);
  }

  /**
   * The first point at which the curve is outside a range by more than its accuracy, moved back to
   * where it crossed the range's end if it came from inside.
   */
  public OptionalDouble exit(double low, double high) {
    return exit(from(), low, high);
  }

  OptionalDouble exit(double start, double low, double high) {
    MonotonePoints outline = new MonotonePoints(this, start);
    for (int i = 1; outline.has(i); i++) {
      Point point = outline.get(i);
      double sign = point.value() > high ? 1 : -1;
      double end = sign > 0 ? high : low;
      double excess = Math.max(0, sign * (outline.get(0).value() - end));
      if (sign * (point.value() - end) <= excess) {
        continue;
      }
      double slack = excess + accuracy * magnitude(outline.get(i - 1).at());
      if (sign * (point.value() - end) > slack) {
        int inside = i - 1;
        while (inside >= 0 && sign * (outline.get(inside).value() - end) >= 0) {
          inside--;
        }
        int before = inside < 0 ? i - 1 : inside;
        double past = inside < 0 ? slack + Double.MIN_NORMAL : 0;
        return OptionalDouble.of(
            SignChange.rise(
                at -> sign * (value(at) - end) - past,
                outline.get(before).at(),
                outline.get(before + 1).at()));
      }
    }
    return OptionalDouble.empty();
  }

  /** The earliest of the highest points: NaN if partly undefined, infinite at a pole. */
  public Point maximum() {
    return extreme(1, true);
  }

  /** As {@link #maximum}. */
  public Point minimum() {
    return extreme(-1, true);
  }

  /** The lowest and highest values. */
  public Interval range() {
    return new Interval(extreme(-1, false).value(), extreme(1, false).value());
  }

  private Point extreme(int sign, boolean earliest) {
    MonotonePoints outline = new MonotonePoints(this, from());
    Point best = new Point(Double.NaN, Double.NaN);
    for (int i = 0; outline.has(i); i++) {
      best = sign * outline.get(i).value() < sign * best.value() ? best : outline.get(i);
    }
    if (outline.isPartlyUndefined()) {
      return new Point(Double.NaN, Double.NaN);
    }
    if (isPole(best, -1) || isPole(best, 1)) {
      return new Point(best.at(), sign * Double.POSITIVE_INFINITY);
    }
    if (!earliest || !Double.isFinite(best.value())) {
      return best;
    }
    OptionalDouble first = new LevelCrossing(this, best.value(), from(), outline).first(0, false);
    return new Point(
        first.isPresent() ? first.getAsDouble() : endOfPlateau(outline, best), best.value());
  }

  /** A curve that only tends to its extreme is nearest to it where it is last seen there. */
  private double endOfPlateau(MonotonePoints outline, Point best) {
    double end = best.at();
    for (int i = 0; outline.has(i); i++) {
      Point point = outline.get(i);
      if (point.at() > end) {
        double band = ChebyshevPanels.UNDERFLOW + accuracy * magnitude(point.at());
        if (Math.abs(point.value() - best.value()) > band) {
          break;
        }
        end = point.at();
      }
    }
    return end;
  }

  /** Whether the curve gains at least as much over each nearer decade, down to the last digits. */
  private boolean isPole(Point point, int side) {
    double distance = side * Math.max(1e-11 * (point.at() - from()), 64 * Math.ulp(point.at()));
    double farthest = point.at() + 1e4 * distance;
    if (!(farthest > from() && farthest < to())) {
      return false;
    }
    double near = value(point.at() + distance);
    double middle = value(point.at() + 100 * distance);
    return Math.abs(near - middle)
            > Math.max(0.9 * Math.abs(middle - value(farthest)), 0.01 * Math.abs(near))
        && Math.abs(near) > Math.abs(middle)
        && near * point.value() > 0;
  }

  /** NaN if it diverges, or if the curve is undefined on the way. */
  public double integral(double from, double to) {
    if (from > to) {
      return -integral(to, from);
    }
    double sum = 0;
    double size = 0;
    double error = 0;
    for (ChebyshevPanels panels = panels(from, to); panels.hasNext(); ) {
      Panel panel = panels.next();
      double width = panel.to() - panel.from();
      if (Double.isFinite(panel.size()) || width > 128 * Math.ulp(panel.to())) {
        sum += width * panel.fit().mean();
        size += width * Math.abs(panel.fit().mean());
        error += panel.error() > 10 * panel.rounding() ? width * panel.error() : 0;
      }
    }
    // On a late clock the rounding of the times inflates the estimates, though it mostly cancels in
    // the sum.
    double grain = Math.ulp(Math.max(Math.abs(from), Math.abs(to))) / (to - from);
    return error <= (grain < 1e-7 ? 1e-6 + 1e3 * grain : 1e-4) * size ? sum : Double.NaN;
  }

  ChebyshevPanels panels(double from, double to) {
    return new ChebyshevPanels(this, mesh, from, to);
  }

  /** The first point of the mesh after a place, or else the last. */
  double nextMeshPoint(double at) {
    return mesh[Math.min(mesh.length - 1, Math.abs(Arrays.binarySearch(mesh, at) + 1))];
  }

  double accuracy() {
    return accuracy;
  }

  /** The relative error to which polynomials are fitted. */
  double resolution() {
    return Math.max(1e-13, accuracy / 1000);
  }

  /** The size of the terms that it is made of. */
  public double magnitude(double at) {
    double size = magnitude.applyAsDouble(at);
    return Double.isFinite(size) ? size : 0;
  }

  double hiddenFeature(double from, double to) {
    return hiddenFeature.applyAsDouble(from, to);
  }
}
