package org.odekit.numeric.internal.ivp.limit;

import org.odekit.numeric.internal.ivp.system.Ending;

/**
 * What a quantity does as time goes to infinity.
 *
 * @param value NaN unless it settles
 * @param ending how far the solution was followed, and what ended it if anything did
 */
public record Tendency(Kind kind, double value, Ending ending) {
  /** What the quantity does. */
  public enum Kind {
    SETTLES,
    OSCILLATES,
    GROWS,
    FALLS,
    /** It was still changing when the search was given up. */
    UNSETTLED,
    /** The solution does not go on for ever. */
    ENDS
  }
}
