package org.odekit.numeric.internal.ivp.limit;

import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A quantity's ranges over windows of time, each twice as long as the last. */
final class WindowTrend {
  private static final double SETTLED = 1e-9;
  private static final double ROUNDING = 1e-13;

  /** No test looks further back than this. */
  private static final int KEPT = 8;

  private static final class Window {
    private double low;
    private double high;
    private double last;

    void clear() {
      low = Double.POSITIVE_INFINITY;
      high = Double.NEGATIVE_INFINITY;
    }

    double low() {
      return low;
    }

    double high() {
      return high;
    }

    double last() {
      return last;
    }

    double width() {
      return high - low;
    }

    double size() {
      return Math.max(Math.abs(low), Math.abs(high));
    }
  }

  private final Window[] windows = Stream.generate(Window::new).limit(KEPT).toArray(Window[]::new);
  private int closed;
  private double peak;

  void reset() {
    closed = 0;
    peak = 0;
    windows[0].clear();
  }

  /** Takes a value into the open window. */
  void see(double value) {
    Window open = windows[closed % KEPT];
    open.low = value < open.low ? value : open.low;
    open.high = value > open.high ? value : open.high;
    open.last = value;
  }

  void closeWindow() {
    windows[++closed % KEPT].clear();
    peak = Double.isFinite(back(0).size()) ? Math.max(peak, back(0).size()) : peak;
  }

  private Window back(int count) {
    return windows[(closed - 1 - count) % KEPT];
  }

  /** Whether something holds for each of the last windows and the one before it. */
  private boolean holds(int count, BiPredicate<Window, Window> test) {
    boolean holds = closed > count;
    for (int k = 0; holds && k < count; k++) {
      holds = test.test(back(k + 1), back(k));
    }
    return holds;
  }

  /** A slow drift doubles with the window, so a small range alone is not enough. */
  boolean isSettled() {
    return holds(
        2,
        (before, now) ->
            Double.isFinite(now.last())
                && (now.width() <= ROUNDING * peak
                    ? now.width() <= 1.5 * before.width() + 1e-15 * now.size()
                    : now.width() <= SETTLED * now.size() && now.width() <= 0.8 * before.width()));
  }

  /** Whether it is still falling steadily, and so may yet come to rest at a tiny value. */
  boolean dwindles() {
    return holds(1, (before, now) -> now.size() < 0.9 * before.size() && now.size() > 1e-40 * peak);
  }

  /** Whether it swings to and fro, no less than before. */
  boolean oscillates() {
    return holds(
            3,
            (before, now) ->
                now.width() >= 0.97 * before.width() && now.width() > 1e-7 * now.size())
        && holds(
            3,
            (before, now) ->
                Math.min(now.high(), before.high()) - Math.max(now.low(), before.low())
                    > 0.25 * before.width());
  }

  /** 1 or -1 if it gains or loses no less in each window, as even a logarithm does; else 0. */
  int runaway() {
    for (int sign : new int[] {1, -1}) {
      if (holds(
              3,
              (before, now) ->
                  sign * (now.low() - before.low()) > 0 && sign * (now.high() - before.high()) > 0)
          && holds(
              2,
              (before, now) ->
                  now.width() >= 0.999 * before.width() && now.width() > 1e-7 * now.size())
          && back(0).width() > 1e-7 * peak) {
        return sign;
      }
    }
    return 0;
  }

  /** The value that it has settled on, or is plainly heading for; else NaN. */
  double destination() {
    if (fades()) {
      return 0;
    }
    if (isSettled()
        || holds(
            2,
            (before, now) ->
                now.width() <= 10 * SETTLED * now.size() && now.width() <= 1.5 * before.width())) {
      return back(0).size() <= 10 * back(0).width() ? 0 : back(0).last();
    }
    if (closed < 5 || !holds(3, (before, now) -> now.width() <= 0.98 * before.width())) {
      return Double.NaN;
    }
    double latest = extrapolated(0);
    double slack = 1e-7 * Math.max(Math.abs(latest), back(0).width());
    return Math.abs(latest - extrapolated(1)) <= slack
            && Math.abs(latest - extrapolated(2)) <= 10 * slack
        ? (Math.abs(latest) <= 10 * slack ? 0 : latest)
        : Double.NaN;
  }

  /** Whether it is all but gone, or is small and shrinks as a power of the time does. */
  private boolean fades() {
    if (!holds(3, (before, now) -> now.size() <= 0.9 * before.size())) {
      return false;
    }
    double ratio = back(0).size() / back(1).size();
    return back(0).size() <= 1e-6 * peak
        || (back(0).size() <= 1e-3 * peak
            && holds(3, (before, now) -> Math.abs(now.size() / before.size() / ratio - 1) < 0.01));
  }

  /** Aitken's rule, which is exact for a power of the time. */
  private double extrapolated(int count) {
    double gain = back(count).last() - back(count + 1).last();
    double earlier = back(count + 1).last() - back(count + 2).last();
    return back(count).last() + gain * gain / (earlier - gain);
  }
}
