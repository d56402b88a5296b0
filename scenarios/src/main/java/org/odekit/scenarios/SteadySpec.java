package org.odekit.scenarios;

import org.odekit.model.Quantity;
import org.odekit.model.internal.edit.KeyEdits;

/** A search for every steady state within some ranges, ends included. Immutable. */
public final class SteadySpec {
  final KeyEdits keys;

  private SteadySpec(KeyEdits keys) {
    this.keys = keys;
  }

  /** Searches this range of an unknown or a definition, by which the states are then sorted. */
  public static SteadySpec within(String name, Quantity from, Quantity to) {
    return new SteadySpec(KeyEdits.NONE).andWithin(name, from, to);
  }

  /** Gives another name a range. One that has none may take any value. */
  public SteadySpec andWithin(String name, Quantity from, Quantity to) {
    return new SteadySpec(keys.set("within", name, KeyEdits.range(from, to)));
  }

  /** Follows the states along one parameter, and finds folds and Hopf points. */
  public SteadySpec over(String parameter, Quantity from, Quantity to) {
    return new SteadySpec(keys.set("over", parameter, KeyEdits.range(from, to)));
  }
}
