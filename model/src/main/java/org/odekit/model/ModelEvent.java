package org.odekit.model;

import java.util.List;
import org.odekit.model.internal.edit.KeyEdits;

/**
 * A change at an instant. Times are quantities such as {@code "8 h"}, or formulas of the
 * parameters. Immutable.
 *
 * <pre>{@code
 * ModelEvent.every("8 h").until("5 day").set("A", "A + dose")
 * }</pre>
 */
public final class ModelEvent {
  final KeyEdits keys;

  private ModelEvent(KeyEdits keys) {
    this.keys = keys;
  }

  /** Fires at each of these times. */
  public static ModelEvent at(String... times) {
    return new ModelEvent(KeyEdits.NONE.set("at", times.length == 1 ? times[0] : List.of(times)));
  }

  /** Fires at the time of each row. The other columns are names in the formulas of {@link #set}. */
  public static ModelEvent at(DataTable times) {
    return new ModelEvent(KeyEdits.NONE.set("at", "data", times));
  }

  /** Fires at the start of the span and after each period. */
  public static ModelEvent every(String period) {
    return new ModelEvent(KeyEdits.NONE.set("every", period));
  }

  /** Fires whenever a condition turns true. */
  public static ModelEvent when(String condition) {
    return new ModelEvent(KeyEdits.NONE.set("when", condition));
  }

  /** The first time that a periodic event fires. */
  public ModelEvent from(String time) {
    return new ModelEvent(keys.set("from", time));
  }

  /** The last time that a periodic event may fire. */
  public ModelEvent until(String time) {
    return new ModelEvent(keys.set("until", time));
  }

  /** Gives an unknown or a parameter a new value, as a formula of those before the event. */
  public ModelEvent set(String name, String formula) {
    return new ModelEvent(keys.set("set", name, formula));
  }

  /** Ends the solution. */
  public ModelEvent stop() {
    return new ModelEvent(keys.set("stop", true));
  }
}
