package org.odekit.numeric.internal.ivp.events;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.curve.TableKnots;
import org.odekit.numeric.internal.ivp.system.Event;

/** The times at which the {@code at} and {@code every} events of one run are due. */
public final class EventSchedule {

  private final Event[] events;
  private final int[] timed;

  /** Each event's time or period. */
  private final double[] settings;

  /** A periodic event is next due at {@code anchor + count*period}, which gathers no rounding. */
  private final double[] anchors;

  private final double[] counts;

  /** When each event is next due; infinity if never. */
  private final double[] dueTimes;

  private final CompiledEvents compiled;

  /** The first and last times of the bounded events: as they are now, and as they were taken. */
  private final double[] ends;

  private final double[] takenEnds;

  /** For each periodic event, the time before which it must be due. */
  private final double[] deadlines;

  EventSchedule(CompiledEvents compiled) {
    this.compiled = compiled;
    this.events = compiled.events;
    ends = new double[2 * compiled.bounded.length];
    takenEnds = new double[ends.length];
    deadlines = new double[events.length];
    timed = IntStream.range(0, events.length).filter(e -> events[e].isTimed()).toArray();
    settings = new double[events.length];
    anchors = new double[events.length];
    counts = new double[events.length];
    dueTimes = new double[events.length];
  }

  /** How far another time may lie from this one, and still be the same instant. */
  public static double slack(double time) {
    return TableKnots.SAME_PLACE * Math.abs(time);
  }

  void reset(double from, double to) {
    Arrays.fill(takenEnds, Double.NaN);
    for (int e : timed) {
      settings[e] = Double.NaN;
      anchors[e] = from;
      deadlines[e] = to;
      counts[e] = 0;
      dueTimes[e] = Double.POSITIVE_INFINITY;
    }
  }

  /** Takes the events' times and periods, which other events may have changed. */
  void update(double time, double[] values, double[] slots) {
    if (ends.length > 0) {
      updateEnds(time, slots);
    }
    for (int e : timed) {
      if (values[e] == settings[e]) {
        continue;
      }
      if (events[e].timing().rows() > 0) {
        counts[e] = events[e].timing().rowsBefore(time - slack(time));
      } else if (events[e].trigger() == Event.Trigger.AT) {
        counts[e] = values[e] >= time - slack(time) ? 0 : 1;
      } else {
        boolean hasFired = counts[e] > 0;
        anchors[e] += hasFired ? (counts[e] - 1) * settings[e] : 0;
        counts[e] = Math.max(hasFired ? 1 : 0, periodsUpTo(time, e, values[e]));
      }
      settings[e] = values[e];
      dueTimes[e] = next(e);
    }
  }

  /** A new first time starts the count again; a new last one only moves its end. */
  private void updateEnds(double time, double[] slots) {
    compiled.ends.evaluate(slots, ends);
    for (int k = 0; k < compiled.bounded.length; k++) {
      int e = compiled.bounded[k];
      double first = ends[2 * k];
      double last = ends[2 * k + 1];
      if (first != takenEnds[2 * k] && Double.isFinite(first)) {
        anchors[e] = first;
        counts[e] = 0;
        settings[e] = Double.NaN;
      }
      if (last != takenEnds[2 * k + 1] && Double.isFinite(last)) {
        deadlines[e] = last + 4 * (slack(last) + slack(anchors[e])) + Double.MIN_NORMAL;
        if (!Double.isNaN(settings[e])) {
          counts[e] = Math.max(counts[e], periodsUpTo(time, e, settings[e]));
          dueTimes[e] = next(e);
        }
      }
    }
    System.arraycopy(ends, 0, takenEnds, 0, ends.length);
  }

  private double periodsUpTo(double time, int event, double period) {
    return Math.ceil((time - slack(time) - anchors[event]) / period);
  }

  /** The row of a timetable that was taken last. */
  double row(int event) {
    return counts[event] - 1;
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
    if (events[event].timing().rows() > 0) {
      return events[event].timing().time((int) counts[event]);
    }
    boolean once = events[event].trigger() == Event.Trigger.AT;
    double time = once ? settings[event] : anchors[event] + counts[event] * settings[event];
    boolean pending =
        once ? counts[event] == 0 : settings[event] > 0 && time + slack(time) < deadlines[event];
    return pending && Double.isFinite(time) ? tidied(time) : Double.POSITIVE_INFINITY;
  }

  /**
   * A question that names the same instant must find the event done, however it was rounded. So it
   * is due at the decimal of about 13 digits that it stands for, or else a trifle early.
   */
  private static double tidied(double time) {
    double decimal = TableKnots.nearestDecimal(time);
    return Math.abs(decimal - time) <= slack(time) ? decimal : time - slack(time) / 2;
  }
}
