package org.odekit.numeric.internal.curve;

/** How a table is read between its rows. */
public enum Interpolation {
  LINEAR,
  /** Each value is held until the next row. */
  STEP,
  /** A cubic with a continuous slope that never overshoots the rows. */
  SMOOTH
}
