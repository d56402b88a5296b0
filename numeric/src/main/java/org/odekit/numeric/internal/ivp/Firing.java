package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fires the events of one run that are due at an instant, and notices when they will never end. */
final class Firing {
  /** An event piles up once its interval has shrunk steadily to this part of what it was. */
  private static final double PILED_UP = 1e-6;

  /** Or to this part, if rounding then keeps it from shrinking further. */
  private static final double NEARLY_PILED_UP = 1e-4;

  private static final int STEADY_SHRINKS = 3;

  private final CompiledSystem system;
  private final List<Event> events;
  private final Field field;
  private final Switching switching;
  private final Schedule schedule;

  /** Whether each condition holds, so that it cannot turn true. */
  private final boolean[] holding;

  private final Rhythm[] rhythms;

  /** The recent firings of one event. */
  private static final class Rhythm {
    private double last = Double.NaN;
    private double interval = Double.NaN;
    private double longest;
    private int shrinks;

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

  Firing(CompiledSystem system, Field field, Switching switching, Schedule schedule) {
    this.system = system;
    this.field = field;
    this.switching = switching;
    this.schedule = schedule;
    events = system.dynamics.events();
    holding = new boolean[events.size()];
    rhythms = new Rhythm[events.size()];
    Arrays.setAll(rhythms, e -> new Rhythm());
  }

  /**
   * Fires what is due, and then what that makes due, changing the state and the field and logging
   * each event. The modes are left fit for going on. Gives an ending if the run cannot.
   */
  Optional<Ending> fire(double time, double[] state, List<Integer> log) {
    boolean[] fired = new boolean[events.size()];
    boolean[] heldAtInstant = holding.clone();
    while (true) {
      switching.chooseModes(time, state);
      if (events.isEmpty()) {
        return Optional.empty();
      }
      double[] now = switching.triggers(time, state, false);
      double[] onward = switching.triggers(time, state, true);
      schedule.update(time, now);
      List<Integer> due = new ArrayList<>();
      for (int e = 0; e < fired.length; e++) {
        if (events.get(e).trigger() != Event.Trigger.WHEN) {
          if (!fired[e] && schedule.isDue(e, time)) {
            schedule.markFired(e);
            due.add(e);
          }
          continue;
        }
        // A condition that is just ceasing to hold turns true again if the solution is sent back.
        boolean turnsTrue = (onward[e] == 1 && !holding[e]) || (now[e] == 1 && !heldAtInstant[e]);
        if (fired[e] && (turnsTrue || (onward[e] == 1 && now[e] == 0 && undoesItself(e)))) {
          return Optional.of(new Ending(Ending.Kind.CHATTER, time, e));
        }
        if (turnsTrue) {
          due.add(e);
        }
        holding[e] = turnsTrue || onward[e] == 1;
        heldAtInstant[e] = turnsTrue || now[e] == 1;
      }
      if (due.isEmpty()) {

        return Optional.empty();
      }
      due.forEach(e -> fired[e] = true);
      Optional<Ending> ending = run(due, time, state, log);
      switching.forgetDeparture();
      if (ending.isPresent()) {
        return ending;
      }
    }
  }

  /** Whether an event sets what its own condition reads. */
  private boolean undoesItself(int event) {
    return events.get(event).assignments().keySet().stream()
        .anyMatch(events.get(event).formula()::has);
  }

  private Optional<Ending> run(List<Integer> due, double time, double[] state, List<Integer> log) {
    for (int e : due) {
      boolean conditional = events.get(e).trigger() == Event.Trigger.WHEN;

      if (conditional && rhythms[e].pilesUp(time)) {
        return Optional.of(new Ending(Ending.Kind.PILE_UP, time, e));
      }
      log.add(e);
      double[] slots = field.at(time, state);
      boolean defined = system.assign(e, slots);
      double[] changed =
          Arrays.copyOfRange(slots, CompiledSystem.FIRST_STATE, system.firstParameter);
      if (!defined) {
        return Optional.of(
            new Ending(Ending.Kind.UNDEFINED, time, Math.max(0, Field.firstUndefined(changed))));
      }
      System.arraycopy(changed, 0, state, 0, state.length);
      if (events.get(e).stops()) {
        return Optional.of(new Ending(Ending.Kind.STOPPED, time, e));
      }
    }
    return Optional.empty();
  }
}
