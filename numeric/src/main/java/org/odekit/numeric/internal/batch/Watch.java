package org.odekit.numeric.internal.batch;

import org.odekit.numeric.internal.batch.Reading.Kind;

/**
 * Follows one formula through a case's steps for its first zero or its extreme. It knows the value
 * and slope at each step's ends, and looks inside a step by taking a shorter one from its start.
 * Whatever is delicate (a touch, an asymptote, a plateau) is left to the general path.
 */
final class Watch {
  private static final int VALUE = 0;
  private static final int MAGNITUDE = 1;
  private static final int START_RISE = 2;
  private static final int END_RISE = 3;
  private static final int MOST_SEARCH_STEPS = 40;

  /** A value within this many tolerances of a level may or may not meet it. */
  private static final double DOUBT = 300;

  /** Takes the current step again with another size, and gives its outputs. */
  interface Retaker {
    double[] retake(double size);
  }

  private final Kind kind;
  private final int first;
  private final double accuracy;
  private final double floor;
  private final Retaker retaker;

  /**
   * What the formula is multiplied by, so that higher is better: for a zero, it starts negative.
   */
  private double sign;

  private double start;
  private double end;
  private double value;
  private double scale;
  private double best;
  private double answer;
  private boolean doubtful;

  /**
   * Whether the best value so far lies at an end of the range, or at a turn sharp enough to place.
   */
  private boolean placed;

  /** The outputs of the step that a search took last. */
  private double[] found = {};

  /** The formula's four numbers lie in a step's outputs from {@code first} on. */
  Watch(Kind kind, int first, double accuracy, double floor, Retaker retaker) {
    this.kind = kind;
    this.first = first;
    this.accuracy = accuracy;
    this.floor = floor;
    this.retaker = retaker;
  }

  void begin(double from, double to, double startValue) {
    sign =
        kind == Kind.FIRST_ZERO
            ? -Math.signum(startValue)
            : kind == Kind.MAXIMUM || kind == Kind.ARGMAX ? 1 : -1;
    start = from;
    end = to;
    value = sign * startValue;
    scale = Math.abs(startValue);
    best = value;
    placed = true;
    answer = kind == Kind.FIRST_ZERO ? Double.NaN : from;
    doubtful = !(sign != 0 && Double.isFinite(value));
  }

  private boolean isOver(double time) {
    return time >= end || doubtful || (kind == Kind.FIRST_ZERO && !Double.isNaN(answer));
  }

  private double band() {
    return DOUBT * (accuracy * scale + floor);
  }

  /** Whether the formula may come near the zero or the best value within a step. */
  private boolean matters(double[] step) {
    double reach = (Math.abs(step[first + START_RISE]) + Math.abs(step[first + END_RISE])) / 2;
    double highest = Math.max(value, sign * step[first + VALUE]) + reach;
    return !(highest < (kind == Kind.FIRST_ZERO ? 0 : best) - band());
  }

  /** Whether a step may hold two turns: the cubic through its ends has, or nearly has, them. */
  boolean needsShorter(double time, double[] step) {
    double before = sign * step[first + START_RISE];
    double after = sign * step[first + END_RISE];
    if (isOver(time) || before * after < 0 || !matters(step)) {
      return false;
    }
    double gain = (sign * step[first + VALUE] - value) * Math.signum(before + after);
    double ends = Math.abs(before + after);
    return ends > band() / DOUBT
        && 3 * gain < ends - 0.5 * Math.sqrt(before * after)
        && gain < 0.3 * ends;
  }

  void follow(double time, double size, double[] step) {
    if (isOver(time)) {
      return;
    }
    double last = sign * step[first + VALUE];
    scale = Math.max(scale, step[first + MAGNITUDE]);
    if (matters(step)) {
      double top = last;
      double reached = size;
      double before = sign * step[first + START_RISE];
      double after = sign * step[first + END_RISE];
      if (before > 0 && after < 0 && before - after > band() / DOUBT) {
        reached = search(END_RISE, time - start, size, -before / size, -after / size);
        top = sign * found[first + VALUE];
      }
      boolean peaks = reached < size || time + size * (1 + 1e-9) >= end;
      if (kind == Kind.FIRST_ZERO) {
        seekZero(time, reached, top, peaks);
      } else {
        boolean flat = Math.abs(last - value) <= band() / DOUBT && size > (end - start) / 1000;
        doubtful |= flat && isPlace() && Math.abs(top - best) <= band();
        boolean sharp =
            reached == size || size * scale <= 3 * DOUBT * (before - after) * (time + size - start);
        compare(
            time + (top >= last ? reached : size),
            Math.max(top, last),
            answer == time,
            peaks && sharp);
      }
    }
    doubtful |= !Double.isFinite(last);
    value = last;
  }

  private void seekZero(double time, double reached, double top, boolean peaks) {
    doubtful = peaks && Math.abs(top) <= band();
    if (top >= 0 && !doubtful) {
      double size = search(VALUE, time - start, reached, value, top);
      answer = time + size;
      // The time is as uncertain as the value, over the slope.
      double slope = Math.abs(found[first + END_RISE]) / size;
      double uncertainty = (accuracy * found[first + MAGNITUDE] + floor) / slope;
      doubtful |= !(uncertainty <= DOUBT * accuracy * (answer - start));
    }
  }

  /** Of peaks that are equal within the accuracy, the earliest stands; a close call is doubtful. */
  private void compare(double at, double top, boolean climbing, boolean definite) {
    double margin = climbing || !isPlace() ? 0 : Math.min(1e-6, 30 * accuracy) * Math.abs(best);
    boolean close = top > best + margin / 100 && top < best + 10 * margin;
    if (top > best + margin) {
      answer = at;
      best = top;
      placed = definite;
    }
    placed &= !close;
  }

  private boolean isPlace() {
    return kind == Kind.ARGMAX || kind == Kind.ARGMIN;
  }

  /**
   * The size of the step at whose end the value, or the falling slope, passes zero (Illinois rule).
   */
  private double search(int what, double elapsed, double size, double atStart, double atEnd) {
    double low = 0;
    double high = size;
    double atLow = atStart;
    double atHigh = atEnd;
    double last = Double.NaN;
    int side = 0;
    for (int i = 0; i < MOST_SEARCH_STEPS; i++) {
      double next = low + (high - low) * (atLow / (atLow - atHigh));
      if (Math.abs(next - last) <= 0.1 * accuracy * (elapsed + next)) {
        return next;
      }
      last = next;
      found = retaker.retake(next);
      double now = sign * (what == VALUE ? found[first + VALUE] : -found[first + END_RISE] / next);
      if (now < 0) {
        atHigh *= side < 0 ? shrink(now, atLow) : 1;
        low = next;
        atLow = now;
      } else {
        atLow *= side > 0 ? shrink(now, atHigh) : 1;
        high = next;
        atHigh = now;
      }
      side = now < 0 ? -1 : 1;
    }
    doubtful = true;
    return last;
  }

  /** Anderson and Björck's factor for the end of a bracket that has stayed put twice. */
  private static double shrink(double now, double before) {
    double factor = 1 - now / before;
    return factor > 0 ? factor : 0.5;
  }

  boolean isDoubtful() {
    return doubtful || (isPlace() && !placed);
  }

  double answer() {
    return kind == Kind.MAXIMUM || kind == Kind.MINIMUM ? sign * best : answer;
  }
}
