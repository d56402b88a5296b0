package org.odekit.numeric.internal.ivp;

import org.odekit.numeric.internal.curve.Surface;

/**
 * A surface being slid along: the mode of its lower side, and the share of time on its upper one.
 */
record Slide(Surface surface, double lowerMode, double share) {
  /** From the mode below a surface to the one above it. */
  static int stride(Surface surface) {
    return surface.staircase() ? 1 : 2;
  }
}
