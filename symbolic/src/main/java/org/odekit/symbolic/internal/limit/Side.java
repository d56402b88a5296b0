package org.odekit.symbolic.internal.limit;

/** The side from which a finite point is approached. */
public enum Side {
  LEFT,
  RIGHT,
  /** Both sides, or the only one on which the function is real. */
  BOTH
}
