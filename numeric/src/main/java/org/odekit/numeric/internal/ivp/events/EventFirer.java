package org.odekit.numeric.internal.ivp.events;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/** Fires the events of one run that are due at an instant, and notices when they will never end. */
public final class EventFirer {
  /** An event piles up once its interval has shrunk steadily to this part of what it was. */
  private static final double PILED_UP = 1e-6;

  /** Or to this part, if rounding then keeps it from shrinking further. */
  private static final double NEARLY_PILED_UP = 1e-4;

  private static final int STEADY_SHRINKS = 3;

  private final CompiledEvents compiled;
  private final Event[] events;
  private final VectorField field;
  private final ModeSelector modes;
  private final EventSchedule schedule;
  private final Rhythm[] rhythms;

  /** The triggers' values at this very instant, and just after it. */
  private double[] now;

  private double[] onward;
  private final double[] roomForNow;
  private final double[] roomForOnward;
  private final double[] assigned;

  /** Whether each condition holds, so that it cannot turn true. */
  private final boolean[] holding;

  private final boolean[] heldAtInstant;
  private final boolean[] fired;

  /** Whether each event has just set a state, or changed a parameter. */
  private final boolean[] acted;

  /** The events of this instant in order; those past {@link #firedCount} are yet to run. */
  private final int[] log;

  /** Whether the triggers must be read again even if the modes are as they were. */
  private boolean stale;

  private int touchedAtLook;
  private int firedCount;
  private Ending.@Nullable Kind failure;
  private int culprit;
  private @Nullable Runnable restoration;

  /** The recent firings of one event. */
  private static final class Rhythm {
    private double last;
    private double interval;
    private double longest;
    private int shrinks;

    void reset() {
      last = Double.NaN;
      interval = Double.NaN;
      longest = 0;
      shrinks = 0;
    }

    boolean pilesUp(double time) {
      boolean shorter = time - last < interval;
      boolean bottomedOut =
          !shorter && shrinks >= STEADY_SHRINKS && interval < NEARLY_PILED_UP * longest;
      interval = time - last;
      last = time;
      shrinks = shorter ? shrinks + 1 : 0;
      longest = shorter ? longest : interval;
      return bottomedOut || (shrinks >= STEADY_SHRINKS && interval < PILED_UP * longest);
    }
  }

  public EventFirer(CompiledEvents compiled, VectorField field, ModeSelector modes) {
    this.compiled = compiled;
    this.events = compiled.events;
    this.field = field;
    this.modes = modes;
    schedule = new EventSchedule(compiled);
    rhythms = new Rhythm[events.length];
    Arrays.setAll(rhythms, e -> new Rhythm());
    now = new double[events.length + compiled.conditionSurfaces.length];
    roomForNow = now;
    roomForOnward = new double[now.length];
    onward = now;
    assigned = new double[Arrays.stream(compiled.targets).mapToInt(t -> t.length).max().orElse(0)];
    holding = new boolean[events.length];
    heldAtInstant = new boolean[events.length];
    fired = new boolean[events.length];
    acted = new boolean[events.length];
    log = new int[events.length];
  }

  /** Periods count from the span's start, and stop short of its end. */
  public void reset(double from, double to) {
    schedule.reset(from, to);
    stale = true;
    for (int e = 0; e < events.length; e++) {
      holding[e] = false;
      rhythms[e].reset();
    }
  }

  /** The next time that a timed event is due; infinity if none is. */
  public double nextDue() {
    return schedule.next();
  }

  /** Sets what brings the states back onto their constraints, before any trigger is read. */
  public void restoreBy(Runnable restorer) {
    restoration = restorer;
  }

  private void restore() {
    if (restoration != null && failure == null) {
      restoration.run();
      stale = true;
    }
  }

  /** Chooses the modes, and reads the triggers with them. */
  public void look() {
    modes.choose();
    restore();
    stale |=
        field.takeModeChange() || modes.touchedCount() > 1 || modes.firstTouched() != touchedAtLook;
    if (stale && now.length > 0) {
      now = compiled.triggers.read(field.slots, modes, true, roomForNow);
      onward =
          modes.touchedCount() > 0
              ? compiled.triggers.read(field.slots, modes, false, roomForOnward)
              : now;
    }
    touchedAtLook = modes.firstTouched();
    // With several surfaces touched, the next look cannot tell cheaply whether they are the same.
    stale = modes.touchedCount() > 1;
  }

  /**
   * Whether an observed condition held at the last look: at that instant, or else just after it.
   */
  public boolean holds(int condition, boolean justAfter) {
    return (justAfter ? onward : now)[events.length + condition] == 1;
  }

  /** Begins an instant, at which nothing has fired yet. */
  public void clearLog() {
    // The same staircase may be touched again on another of its steps.
    stale |= touchedAtLook >= 0;
    firedCount = 0;
    failure = null;
  }

  public int firedCount() {
    return firedCount;
  }

  /** The k-th event of this instant. */
  public int fired(int k) {
    return log[k];
  }

  /**
   * After a {@link #look}, fires what is due, and then what that makes due. The modes are left fit
   * for going on. Gives an ending if the run cannot.
   */
  public @Nullable Ending fire(double time, double elapsed) {
    for (int e = 0; e < events.length; e++) {
      fired[e] = false;
      heldAtInstant[e] = holding[e];
    }
    for (int due = listDue(time); failure == null && due > firedCount; ) {
      while (failure == null && firedCount < due) {
        run(log[firedCount], time, elapsed);
        if (firedCount < due) {
          restore();
        }
      }
      modes.forgetDeparture();
      look();
      due = failure == null ? listDue(time) : due;
    }
    return failure(time);
  }

  /** Adds what is due to the log, and gives the log's length. */
  private int listDue(double time) {
    int due = firedCount;
    schedule.update(time, now, field.slots);
    for (int e = 0; e < events.length; e++) {
      boolean fires;
      if (events[e].isTimed()) {
        fires = !fired[e] && schedule.takeIfDue(e, time);
      } else {
        // A condition that is just ceasing to hold turns true again if the solution is sent back.
        fires = (onward[e] == 1 && !holding[e]) || (now[e] == 1 && !heldAtInstant[e]);
        if (fired[e] && (fires || (onward[e] == 1 && now[e] == 0 && undidItself(e)))) {
          fail(Ending.Kind.CHATTER, e);
          return firedCount;
        }
        holding[e] = fires || onward[e] == 1;
        heldAtInstant[e] = fires || now[e] == 1;
      }
      if (fires) {
        fired[e] = true;
        log[due++] = e;
      }
    }
    return due;
  }

  /** Whether an event has put the solution back on a surface of its own condition. */
  private boolean undidItself(int e) {
    return acted[e] && modes.touchesOneOf(compiled.ownSurfaces[e]);
  }

  private void run(int e, double time, double elapsed) {
    if (!events[e].isTimed() && rhythms[e].pilesUp(elapsed)) {
      fail(Ending.Kind.PILE_UP, e);
      return;
    }
    firedCount++;
    stale |= compiled.movesTriggers[e];
    do {
      field.slots[field.layout.row] = schedule.row(e);
      assign(e);
    } while (failure == null && events[e].timing().rows() > 0 && schedule.takeIfDue(e, time));
  }

  private void assign(int e) {
    int[] targets = compiled.targets[e];
    compiled.assignments[e].evaluate(field.slots, assigned);
    int undefined = VectorField.firstUndefined(assigned, 0, targets.length);
    if (undefined >= 0) {
      int state = targets[undefined] - SlotLayout.STATES;
      fail(Ending.Kind.UNDEFINED, state < field.layout.size ? state : 0);
      return;
    }
    acted[e] = false;
    for (int k = 0; k < targets.length; k++) {
      // A state set to where it is would leave again; a parameter that stays as it is does nothing.
      acted[e] |= targets[k] < field.layout.parameters || assigned[k] != field.slots[targets[k]];
      field.set(targets[k], assigned[k]);
    }
    if (events[e].stops()) {
      fail(Ending.Kind.STOPPED, e);
    }
  }

  /** Why the run cannot go on from this instant; null if it can. */
  public @Nullable Ending failure(double time) {
    return failure == null ? null : new Ending(failure, time, culprit);
  }

  /** Ends the run at this instant. */
  public void fail(Ending.Kind kind, int index) {
    failure = kind;
    culprit = index;
  }
}
