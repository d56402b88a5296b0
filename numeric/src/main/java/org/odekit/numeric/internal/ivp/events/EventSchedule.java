package org.odekit.numeric.internal.ivp.events;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.ivp.system.Event;

/** The times at which the {@code at} and {@code every} events of one run are due. */
public final class EventSchedule {
  /**
   * Times this close, as a part of themselves, are one instant: three periods of 0.1 end at 0.3.
   */
  private static final double SAME_INSTANT = 1e-15;

  /** The powers of ten that are exact as doubles. */
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

  private final Event[] events;
  private final int[] timed;

  /** Each event's time or period. */
  private final double[] settings;

  /** A periodic event is next due at {@code anchor + count*period}, which gathers no rounding. */
  private final double[] anchors;

  private final double[] counts;

  /** When each event is next due; infinity if never. */
  private final double[] dueTimes;

  private double end;

  EventSchedule(Event[] events) {
    this.events = events;
    timed = IntStream.range(0, events.length).filter(e -> events[e].isTimed()).toArray();
    settings = new double[events.length];
    anchors = new double[events.length];
    counts = new double[events.length];
    dueTimes = new double[events.length];
  }

  /** How far another time may lie from this one, and still be the same instant. */
  public static double slack(double time) {
    return SAME_INSTANT * Math.abs(time);
  }

  void reset(double from, double to) {
    end = to;
    for (int e : timed) {
      settings[e] = Double.NaN;
      anchors[e] = from;
      counts[e] = 0;
      dueTimes[e] = Double.POSITIVE_INFINITY;
    }
  }

  /** Takes the events' times and periods, which other events may have changed. */
  void update(double time, double[] values) {
    for (int e : timed) {
      if (values[e] == settings[e]) {
        continue;
      }
      if (events[e].trigger() == Event.Trigger.AT) {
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

  /** Whether an event is due, in which case it moves on to its next time. */
  boolean takeIfDue(int event, double time) {
    if (!(dueTimes[event] <= time + slack(time))) {
      return false;
    }
    counts[event]++;
    dueTimes[event] = next(event);
    return true;
  }

  /** The next time that any event is due; infinity if none is. */
  double next() {
    double next = Double.POSITIVE_INFINITY;
    for (int e : timed) {
      next = dueTimes[e] < next ? dueTimes[e] : next;
    }
    return next;
  }

  private double next(int event) {
    boolean once = events[event].trigger() == Event.Trigger.AT;
    double time = once ? settings[event] : anchors[event] + counts[event] * settings[event];
    boolean pending = once ? counts[event] == 0 : settings[event] > 0 && time + slack(time) < end;
    return pending && Double.isFinite(time) ? tidied(time) : Double.POSITIVE_INFINITY;
  }

  /**
   * A question that names the same instant must find the event done, however it was rounded. So it
   * is due at the decimal of about 13 digits that it stands for, or else a trifle early.
   */
  private static double tidied(double time) {
    int decimals = 12 - (int) Math.floor(Math.getExponent(time) * Math.log10(2));
    double scale = POWERS_OF_TEN[Math.max(0, Math.min(POWERS_OF_TEN.length - 1, decimals))];
    double decimal = Math.rint(time * scale) / scale;
    return Math.abs(decimal - time) <= slack(time) ? decimal : time - slack(time) / 2;
  }
}
