package org.odekit.numeric.internal.ivp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** The times at which the {@code at} and {@code every} events of one run are due. */
final class Schedule {
  /** Times this close are one instant: three periods of 0.1 end at 0.3. */
  static final double SAME_INSTANT = 1e-15;

  private final List<Event> events;
  private final double end;

  /** Each event's time or period. */
  private final double[] settings;

  /** A periodic event is next due at {@code anchor + count*period}, which gathers no rounding. */
  private final double[] anchors;

  private final double[] counts;

  /** When each event is next due; infinity if never. */
  private final double[] dueTimes;

  /** Periods count from the span's start, and stop short of its end. */
  Schedule(List<Event> events, double start, double end) {
    this.events = events;
    this.end = end;
    settings = new double[events.size()];
    anchors = new double[events.size()];
    counts = new double[events.size()];
    Arrays.fill(settings, Double.NaN);
    Arrays.fill(anchors, start);
    dueTimes = new double[events.size()];
    Arrays.fill(dueTimes, Double.POSITIVE_INFINITY);
  }

  /** Takes the events' times and periods, which other events may have changed. */
  void update(double time, double[] values) {
    for (int e = 0; e < values.length; e++) {
      if (events.get(e).trigger() == Event.Trigger.WHEN || values[e] == settings[e]) {
        continue;
      }
      if (events.get(e).trigger() == Event.Trigger.AT) {
        counts[e] = values[e] >= time - slack(time) ? 0 : 1;
      } else {
        boolean hasFired = counts[e] > 0;
        anchors[e] += hasFired ? (counts[e] - 1) * settings[e] : 0;
        counts[e] =
            Math.max(hasFired ? 1 : 0, Math.ceil((time - slack(time) - anchors[e]) / values[e]));
      }
      settings[e] = values[e];
      dueTimes[e] = next(e);
    }
  }

  boolean isDue(int event, double time) {
    return dueTimes[event] <= time + slack(time);
  }

  void markFired(int event) {
    counts[event]++;
    dueTimes[event] = next(event);
  }

  /** The next time that any event is due; infinity if none is. */
  double next() {
    double next = Double.POSITIVE_INFINITY;
    for (double time : dueTimes) {
      next = Math.min(next, time);
    }
    return next;
  }

  private double next(int event) {
    boolean once = events.get(event).trigger() == Event.Trigger.AT;
    double time = once ? settings[event] : anchors[event] + counts[event] * settings[event];
    boolean pending = once ? counts[event] == 0 : settings[event] > 0 && time + slack(time) < end;
    return pending && Double.isFinite(time) ? tidied(time) : Double.POSITIVE_INFINITY;
  }

  /** A question that names the same instant must find the event done, however it was rounded. */
  private static double tidied(double time) {
    double decimal = new BigDecimal(time).round(new MathContext(13)).doubleValue();
    return Math.abs(decimal - time) <= slack(time) ? decimal : time - slack(time) / 2;
  }

  private static double slack(double time) {
    return SAME_INSTANT * Math.abs(time);
  }
}
