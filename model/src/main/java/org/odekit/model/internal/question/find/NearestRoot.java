package org.odekit.model.internal.question.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Finds the root nearest to a given point, of a function that is costly, and perhaps undefined in
 * places. It walks outwards on both sides, in short steps at first and by orders of magnitude
 * later, and looks closer at each change of sign, each dip towards zero and each edge of the
 * domain.
 */
public final class NearestRoot {
  private static final int EVEN_STEPS = 16;
  private static final int STEPS_IN_A_RANGE = 48;
  private static final int STEPS_IN_A_BRACKET = 4;
  private static final int HALVINGS_TO_AN_EDGE = 40;
  private static final int GOLDEN_STEPS = 45;
  private static final double FARTHEST = 1e30;

  /** A dip to within so many times the noise touches zero. */
  private static final double TOUCH = 100;

  /** The function's value, NaN if it has none, and the size below which that is only noise. */
  public record Trial(double value, double noise) {
    static final Trial NONE = new Trial(Double.NaN, 0);

    boolean isDefined() {
      return Double.isFinite(value);
    }

    boolean isZero() {
      return Math.abs(value) <= noise;
    }
  }

  private final DoubleFunction<Trial> function;
  private final Map<Double, Trial> tried = new HashMap<>();
  private final double origin;
  private final double low;
  private final double high;

  /** The ends may be infinite. */
  public NearestRoot(DoubleFunction<Trial> function, double own, double low, double high) {
    this.function = function;
    this.origin = Math.max(low, Math.min(high, own));
    this.low = low;
    this.high = high;
  }

  public OptionalDouble find() {
    if (at(origin).isZero()) {
      return OptionalDouble.of(origin);
    }
    List<Double> points = new ArrayList<>(grid());
    points.sort(Comparator.comparingDouble(this::distance));
    List<Double> below = new ArrayList<>(List.of(origin));
    List<Double> above = new ArrayList<>(List.of(origin));
    double best = Double.NaN;
    for (double point : points) {
      List<Double> side = point < origin ? below : above;
      List<Double> other = point < origin ? above : below;
      if (point == origin || distance(side.get(Math.max(0, side.size() - 2))) > distance(best)) {
        continue;
      }
      // A value lost in noise decides nothing: beyond it may lie either sign, or an asymptote.
      if (at(point).isZero() && point != low && point != high) {
        continue;
      }
      double last = side.get(side.size() - 1);
      double before =
          side.size() > 1 ? side.get(side.size() - 2) : other.get(Math.min(1, other.size() - 1));
      side.add(point);
      double root = between(last, point);
      root = Double.isNaN(root) ? inDip(before, last, point) : root;
      best = distance(root) < distance(best) || Double.isNaN(best) ? root : best;
    }
    return Double.isNaN(best) ? OptionalDouble.empty() : OptionalDouble.of(best);
  }

  private SortedSet<Double> grid() {
    SortedSet<Double> points = new TreeSet<>(List.of(0.0, low, high));
    double scale = origin == 0 ? 1 : Math.abs(origin);
    for (int k = 1; k <= EVEN_STEPS; k++) {
      points.add(origin + scale * k / EVEN_STEPS);
      points.add(origin - scale * k / EVEN_STEPS);
    }
    for (double ratio = 2;
        ratio < FARTHEST;
        ratio *= ratio < 10 ? 1.2 : ratio < 1e3 ? 1.6 : ratio < 1e9 ? 10 : 1e3) {
      points.addAll(List.of(scale * ratio, -scale * ratio));
    }
    for (double ratio = 2 * EVEN_STEPS;
        ratio < FARTHEST;
        ratio *= ratio < 1e3 ? 3 : ratio < 1e9 ? 30 : 1e5) {
      points.addAll(List.of(scale / ratio, -scale / ratio));
    }
    for (int k = 1; k < STEPS_IN_A_RANGE && Double.isFinite(high - low); k++) {
      points.add(low + (high - low) * k / STEPS_IN_A_RANGE);
    }
    points.removeIf(point -> !(point >= low && point <= high && Double.isFinite(point)));
    return points;
  }

  /** A root between two points, as near the first as can be told; NaN if none shows. */
  private double between(double near, double far) {
    if (at(near).isDefined() != at(far).isDefined()) {
      return at(near).isDefined() ? towardsEdge(near, far) : towardsEdge(far, near);
    }
    if (at(far).isZero()) {
      return isIsolatedZero(far, near) ? far : Double.NaN;
    }
    if (!opposite(near, far)) {
      return Double.NaN;
    }
    double from = near;
    for (int k = 1; k <= STEPS_IN_A_BRACKET; k++) {
      double to = k == STEPS_IN_A_BRACKET ? far : near + (far - near) * k / STEPS_IN_A_BRACKET;
      double root = at(to).value() == 0 || opposite(from, to) ? crossing(from, to) : Double.NaN;
      if (!Double.isNaN(root)) {
        return root;
      }
      from = to;
    }
    return Double.NaN;
  }

  /** NaN if the sign changes at a jump or a pole. */
  private double crossing(double a, double b) {
    double root =
        new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
            .solve(
                Integer.MAX_VALUE,
                x -> Math.abs(at(x).value()) > at(x).noise() / 1000 ? at(x).value() : 0,
                Math.min(a, b),
                Math.max(a, b));
    // What is left may be a step of noise, if at the bracket's slope it is worth under a millionth
    // of the root.
    double scale =
        Math.max(Math.abs(at(a).value()), Math.abs(at(b).value()))
            * Math.max(1, Math.min(1e3, Math.abs(root / (b - a))));
    return at(root).isZero() || Math.abs(at(root).value()) <= 1e-6 * scale ? root : Double.NaN;
  }

  /** Halves the way to the edge of the domain, for as long as the function comes nearer to zero. */
  private double towardsEdge(double defined, double undefined) {
    double inside = defined;
    double outside = undefined;
    for (int i = 0; i < HALVINGS_TO_AN_EDGE; i++) {
      double middle = inside + (outside - inside) / 2;
      if (!at(middle).isDefined()) {
        outside = middle;
      } else if (opposite(inside, middle) && !(at(inside).isZero() && at(middle).isZero())) {
        return crossing(inside, middle);
      } else if (Math.abs(at(middle).value()) < Math.abs(at(inside).value())) {
        inside = middle;
      } else {
        break;
      }
    }
    // The root may be the edge itself, as where when(...) is to be the span's end.
    return isIsolatedZero(inside, defined) && Math.abs(outside - inside) < 1e-9 * Math.abs(inside)
        ? inside
        : Double.NaN;
  }

  /** Whether the function is zero at a point, and not already so a little way towards another. */
  private boolean isIsolatedZero(double point, double other) {
    return at(point).isZero() && !at(point + (other - point) / 1000).isZero();
  }

  /**
   * Where the middle of three points is nearest zero, two roots or a touch may lie between them.
   */
  private double inDip(double first, double middle, double last) {
    double depth = Math.abs(at(middle).value());
    double lowRim = Math.min(Math.abs(at(first).value()), Math.abs(at(last).value()));
    double highRim = Math.max(Math.abs(at(first).value()), Math.abs(at(last).value()));
    double noise = at(middle).noise();
    if (!(depth < lowRim + noise && depth + noise < highRim)
        || opposite(first, middle)
        || opposite(middle, last)) {
      return Double.NaN;
    }
    double a = first;
    double lowest = middle;
    double b = last;
    for (int i = 0; i < GOLDEN_STEPS; i++) {
      boolean inFirst = Math.abs(a - lowest) > Math.abs(b - lowest);
      double next = lowest + 0.381966 * ((inFirst ? a : b) - lowest);
      if (opposite(middle, next) && Math.abs(at(next).value()) > TOUCH * at(next).noise()) {
        double one = opposite(a, next) ? crossing(a, next) : Double.NaN;
        double other = opposite(next, b) ? crossing(next, b) : Double.NaN;
        return distance(other) < distance(one) || Double.isNaN(one) ? other : one;
      }
      boolean lower = (at(next).value() - at(lowest).value()) * at(middle).value() < 0;
      double end = lower ? lowest : next;
      a = inFirst == lower ? a : end;
      b = inFirst == lower ? end : b;
      lowest = lower ? next : lowest;
      double spread = Math.max(Math.abs(at(a).value()), Math.abs(at(b).value()));
      if (spread < 1.1 * Math.abs(at(lowest).value())
          && Math.abs(at(lowest).value()) > TOUCH * at(lowest).noise()) {
        break;
      }
    }
    return Math.abs(at(lowest).value()) <= TOUCH * at(lowest).noise() ? lowest : Double.NaN;
  }

  private boolean opposite(double a, double b) {
    return Math.signum(at(a).value()) * Math.signum(at(b).value()) < 0;
  }

  private double distance(double point) {
    return Math.abs(point - origin);
  }

  private Trial at(double point) {
    return tried.computeIfAbsent(point, function::apply);
  }
}
