package org.odekit.numeric.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.odekit.numeric.internal.curve.Curve.Point;

/**
 * Finds where a curve first meets a level. Within the curve's accuracy of the level its sign means
 * nothing, so each visit to that band is judged whole: a crossing, a touch or an arrival counts,
 * but an asymptote does not, though rounding may carry it across.
 */
final class LevelCrossing {
  private final Curve curve;
  private final double level;
  private final double start;
  private final MonotonePoints outline;

  /** Where the curve last changed direction; it sets the scale on which a touch is judged. */
  private double lastTurn;

  /**
   * An instant at which the curve's side of the level changes. Sides are -1, 0 and 1.
   *
   * @param heading the side that an event kept it from reaching, else as {@code on}
   */
  record SideChange(double time, double on, double heading, double after) {}

  LevelCrossing(Curve curve, double level, double start) {
    this(curve, level, start, new MonotonePoints(curve, start));
  }

  /** With an outline from the same start that has been found already. */
  LevelCrossing(Curve curve, double level, double start, MonotonePoints outline) {
    this.curve = curve;
    this.level = level;
    this.start = start;
    this.outline = outline;
    lastTurn = start;
  }

  /**
   * The first point at the level or, if {@code side} is not 0, on that side of it.
   *
   * @param strict whether to pass over a start that is at the level and leaves it the other way
   */
  OptionalDouble first(int side, boolean strict) {
    int index = 0;
    while (outline.has(index) && isAtLevel(index)) {
      if (!strict) {
        return OptionalDouble.of(at(index));
      }
      index++;
    }
    if (outline.has(index) && gap(index) * side > 0) {
      // The points just before it may be mere wiggles of rounding, as the curve sets off from rest.
      int last = Math.max(0, index - 1);
      while (last > 0 && at(last) - at(last - 1) < 1e-6 * (at(index) - at(last))) {
        last--;
      }
      return OptionalDouble.of(at(last));
    }
    while (outline.has(index + 1)) {
      int next = index + 1;
      while (outline.has(next) && isAtLevel(next)) {
        next++;
      }
      OptionalDouble met = judge(index, next, side != 0);
      if (met.isPresent()) {
        return met;
      }
      index = next;
    }
    return OptionalDouble.empty();
  }

  /** The side on which the curve starts; empty if it has no value anywhere. */
  OptionalDouble firstSide() {
    return outline.has(0)
        ? OptionalDouble.of(isAtLevel(0) ? 0 : Math.signum(gap(0)))
        : OptionalDouble.empty();
  }

  /** The start, and then every crossing, jump, touch, arrival and departure. */
  List<SideChange> changes(DoublePredicate isEvent) {
    List<SideChange> changes = new ArrayList<>();
    for (int before = -1, after = 0; outline.has(after); before = after++) {
      while (outline.has(after) && isAtLevel(after)) {
        after++;
      }
      double from = before < 0 ? 0 : Math.signum(gap(before));
      double to = outline.has(after) ? Math.signum(gap(after)) : 0;
      if (after == 0) {
        changes.add(new SideChange(at(0), to, to, to));
      } else if (after > before + 1 && (before < 0 || !isAsymptote(before))) {
        double arrival = at(before + 1);
        boolean turnedBack =
            before >= 0 && at(before) < Math.nextDown(arrival) && isEvent.test(arrival);
        changes.add(new SideChange(arrival, 0, turnedBack ? -from : 0, 0));
        changes.add(new SideChange(at(after - 1), 0, 0, to));
      } else if (from * to < 0) {
        int far = after;
        while (gap(far - 1) * from < 0) {
          far--;
        }
        double root = SignChange.rise(t -> -from * gapAt(t), at(far - 1), at(far));
        double on = isJump(root, far) ? to : 0;
        changes.add(new SideChange(root, on, on, to));
      }
    }
    return changes;
  }

  /** Judges what happens between two points off the level; the second may be past the end. */
  private OptionalDouble judge(int before, int after, boolean jumpsCount) {
    double sign = Math.signum(gap(before));
    boolean crosses = outline.has(after) && gap(after) * sign < 0;
    boolean visits = after > before + 1;
    boolean arrives = visits && !isAsymptote(before);
    if (crosses) {
      int far = arrives ? before + 1 : after;
      while (arrives ? gap(far) * sign > 0 : gap(far - 1) * sign < 0) {
        far += arrives ? 1 : -1;
      }
      double root = SignChange.rise(t -> -sign * gapAt(t), at(far - 1), at(far));
      return jumpsCount || arrives || !isJump(root, far)
          ? OptionalDouble.of(root)
          : OptionalDouble.empty();
    }
    if (!arrives) {
      return OptionalDouble.empty();
    }
    int nearest = before + 1;
    while (nearest + 1 < after && gap(nearest + 1) * sign < gap(nearest) * sign) {
      nearest++;
    }
    return OptionalDouble.of(at(nearest));
  }

  private boolean isJump(double root, int far) {
    double left = Math.min(Math.abs(gapAt(root)), Math.abs(gapAt(Math.nextDown(root))));
    double distance = 1000 * Math.ulp(root);
    double drift = Math.abs(gapAt(Math.nextDown(root)) - gapAt(Math.max(start, root - distance)));
    double around = Math.min(Math.abs(gap(far - 1)), Math.abs(gap(far)));
    return left > band(root) + 1e-6 * around && (left > drift / 10 || left >= around / 2);
  }

  private boolean isAtLevel(int index) {
    double distance = Math.abs(gap(index));
    if ((distance <= band(at(index)) && Double.isFinite(distance)) || isFalseStart(index)) {
      return true;
    }
    boolean goesOn =
        index == 0
            || (outline.has(index + 1)
                && at(index + 1) > Math.nextUp(at(index))
                && (gap(index + 1) - gap(index)) * Math.signum(gap(index) - gap(index - 1)) > 0);
    if (goesOn || at(index) <= lastTurn) {
      return false;
    }
    boolean touches = distance <= curve.accuracy() * height(at(index), at(index) - lastTurn);
    lastTurn = touches ? lastTurn : at(index);
    return touches;
  }

  /** A step that sets off from rest may first dip the wrong way, by its error at the other end. */
  private boolean isFalseStart(int index) {
    if (index == 0 || gap(index - 1) != 0) {
      return false;
    }
    double ratio = gap(index) / gapAt(Math.nextDown(curve.nextMeshPoint(at(index))));
    return ratio < 0 && ratio > -curve.accuracy();
  }

  /**
   * How high the line or parabola along which the curve comes to a point would be, so far before
   * it. Zero if it comes in some other way, as an exponential does.
   */
  private double height(double at, double distance) {
    double value = curve.value(at);
    double near = Math.abs(curve.value(at - distance / 1000) - value);
    double power =
        Math.log(Math.abs(curve.value(at - distance / 500) - value) / near) / Math.log(2);
    return power > 0.2 && power < 4.5 ? near * Math.pow(1000, Math.min(2, power)) : 0;
  }

  /**
   * Whether the curve takes about as long for each further digit of its approach to the band, which
   * it enters just after the given point. One that arrives in finite time takes ever less.
   */
  private boolean isAsymptote(int before) {
    double band = band(at(before + 1));
    double sign = Math.signum(gap(before));
    double[] times = new double[3];
    int index = before + 1;
    for (int i = 0; i < times.length; i++) {
      double distance = band * 3 * Math.pow(30, i);
      while (index >= 0 && Math.abs(gap(index)) <= distance) {
        index--;
      }
      if (index < 0 || index > before) {
        return false;
      }
      times[i] = SignChange.rise(t -> distance - sign * gapAt(t), at(index), at(index + 1));
    }
    double last = times[0] - times[1];
    return last > 1e-12 * (times[0] - curve.from()) + 16 * Math.ulp(times[0])
        && last > 0.6 * (times[1] - times[2]);
  }

  private double band(double at) {
    return ChebyshevPanels.UNDERFLOW
        + curve.accuracy() * Math.max(Math.abs(level), curve.magnitude(at));
  }

  private double at(int index) {
    return outline.get(index).at();
  }

  private double gap(int index) {
    Point point = outline.get(index);
    return point.value() - level;
  }

  private double gapAt(double at) {
    return curve.value(at) - level;
  }
}
