package org.odekit.numeric.internal.ivp.events;

/**
 * Remembers how a solution has been nearing each surface. One that comes from afar, and then stays
 * within the integrator's error of it for long steps, only tends to it: what seems a crossing is
 * that error.
 */
final class AsymptoteGuard {
  /** A gap below this is about to underflow, which it does only on an exponential approach. */
  private static final double FADED = 1e-250;

  private final double accuracy;
  private final double[] lastMet;
  private final double[] farthest;
  private final boolean[] creeping;

  AsymptoteGuard(int surfaces, double accuracy) {
    this.accuracy = accuracy;
    lastMet = new double[surfaces];
    farthest = new double[surfaces];
    creeping = new boolean[surfaces];
  }

  void noteFar(int surface) {
    farthest[surface] = Double.POSITIVE_INFINITY;
    creeping[surface] = false;
  }

  /** Begins a new approach, so long after the run's start. */
  void reset(int surface, double elapsed) {
    lastMet[surface] = elapsed;
    farthest[surface] = 0;
    creeping[surface] = false;
  }

  /**
   * Notes a step, and tells whether it only creeps along the surface.
   *
   * @param start the distance from the surface where the step begins, as is the end's
   */
  boolean creeps(
      int surface, double size, double elapsed, double start, double end, double magnitude) {
    if (start > farthest[surface]) {
      farthest[surface] = start;
    }
    double band = band(magnitude);
    if (!(end <= band)) {
      creeping[surface] = false;
      return false;
    }
    boolean lingers = start <= 30 * band && size >= 1e-3 * (elapsed + size - lastMet[surface]);
    creeping[surface] |=
        (lingers || (start > 0 && start < FADED)) && farthest[surface] > 1e4 * band;
    return creeping[surface];
  }

  /** Whether the solution has been creeping along a surface, and still is that near to it. */
  boolean stillCreeps(int surface, double distance, double magnitude) {
    return creeping[surface] && distance <= band(magnitude);
  }

  /** How near to a surface the integrator's errors alone may bring a gap of this magnitude. */
  private double band(double magnitude) {
    return FADED + accuracy * magnitude;
  }
}
