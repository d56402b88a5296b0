package org.odekit.numeric.internal.ivp.loop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.events.EventFirer;
import org.odekit.numeric.internal.ivp.events.ModeSelector;
import org.odekit.numeric.internal.ivp.history.History;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * What happens at the instant between two pieces of a run, in its order: the modes are chosen, the
 * watchers see the solution arrive, the events fire, and the watchers see it leave.
 */
final class RestartSequence {
  /**
   * The orders of the lowest derivative that may jump at a restart, unless an event fires there.
   */
  static final int JUMPS = 0;

  static final int BENDS = 1;
  static final int SMOOTH = 100;

  /** An event that fired within so many restarts is blamed for chatter. */
  private static final int RECENT = 4;

  private final IntegrationLoop loop;
  private final VectorField field;
  private final ModeSelector modes;
  private final EventFirer events;
  private final ErrorScale scale;
  private final StepGuard guard;
  private final @Nullable History history;
  private final StepWatcher[] watchers;
  private int count;

  /** The event that fired last, and at which restart. */
  private int lastFired;

  private int lastFiredAt;
  private boolean slid;

  RestartSequence(
      IntegrationLoop loop,
      ErrorScale scale,
      StepGuard guard,
      @Nullable History history,
      List<? extends StepWatcher> watchers) {
    this.loop = loop;
    this.field = loop.field;
    this.modes = loop.modes;
    this.events = loop.events;
    this.scale = scale;
    this.guard = guard;
    this.history = history;
    this.watchers = watchers.toArray(new StepWatcher[0]);
  }

  void reset() {
    count = -1;
    lastFired = -1;
    slid = false;
  }

  /**
   * Passes the instant at the field's origin, and may end the run. Gives the next time that a
   * watcher asks for. Nothing fires at an end that no event or knot falls on.
   */
  double pass(boolean mayFire, int breakOrder) {
    double time = field.slots[SlotLayout.ORIGIN];
    count += mayFire ? 1 : 0;
    events.clearLog();
    modes.beginInstant();
    if (history != null) {
      history.restart(breakOrder);
    }
    events.look();
    for (int w = 0; w < watchers.length && (count > 0 || !mayFire); w++) {
      watchers[w].beforeEvents(loop);
    }
    Ending stop = mayFire ? events.fire(time, loop.elapsed()) : events.failure(time);
    modes.forgetDeparture();
    if (events.firedCount() > 0 || count == 0) {
      lastFired = events.firedCount() > 0 ? events.fired(0) : -1;
      lastFiredAt = count;
      scale.notePeaks();
      guard.anchorTotals();
    }
    if (history != null && events.firedCount() > 0) {
      history.restart(JUMPS);
      events.look();
    }
    slid |= field.regime().slides();
    if (stop != null) {
      loop.end(stop.kind(), stop.index());
    } else if (history != null && history.readsTheFuture()) {
      loop.end(Ending.Kind.FUTURE, -1);
    } else if (!field.isDetermined()) {
      loop.end(Ending.Kind.CHATTER, -1);
    }
    double wanted = Double.POSITIVE_INFINITY;
    for (StepWatcher watcher : watchers) {
      watcher.afterEvents(loop);
      double next = watcher.nextTime();
      wanted = next < wanted ? next : wanted;
    }
    return wanted;
  }

  /** The restarts after the first. */
  int count() {
    return count;
  }

  /** The event that has fired lately, or -1. */
  int recentEvent() {
    return count - lastFiredAt < RECENT ? lastFired : -1;
  }

  boolean hasSlid() {
    return slid;
  }
}
