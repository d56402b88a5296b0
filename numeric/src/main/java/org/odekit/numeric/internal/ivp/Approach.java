package org.odekit.numeric.internal.ivp;

/**
 * How a solution has been nearing one surface. One that comes from afar, and then stays within the
 * integrator's error of it for long steps, only tends to it: what seems a crossing is that error.
 */
final class Approach {
  private double since = Double.NaN;
  private double farthest;
  private boolean creeping;

  /**
   * Notes a step, and tells whether it only creeps along the surface.
   *
   * @param start the distance from the surface where the step begins, as is the end's
   * @param band the integrator's error
   */
  boolean creeps(Step step, double start, double end, double band) {
    since = Double.isNaN(since) ? step.from() : since;
    farthest = Math.max(farthest, start);
    boolean lingers = start <= 30 * band && step.to() - step.from() >= 1e-3 * (step.to() - since);
    boolean fades = start > 0 && start < 1e-250;
    creeping = end <= band && (creeping || ((lingers || fades) && farthest > 1e4 * band));
    return creeping;
  }

  boolean isCreeping() {
    return creeping;
  }
}
