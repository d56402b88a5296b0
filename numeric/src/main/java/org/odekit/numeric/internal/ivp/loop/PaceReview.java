package org.odekit.numeric.internal.ivp.loop;

import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;

/** Tells when a run is getting nowhere, so that none goes on without end. */
final class PaceReview {
  /** Besides one for each knot of an input. */
  private static final int MOST_STEPS = 1_000_000;

  private static final int STEPS_IN_A_REVIEW = 5000;
  private static final int RESTARTS_IN_A_REVIEW = 1000;

  private final int mostSteps;
  private double atStepReview;
  private double atRestartReview;
  private int restarts;

  PaceReview(Dynamics dynamics) {
    mostSteps =
        MOST_STEPS
            + dynamics.inputs().stream().mapToInt(MeasuredInput::mostKnots).sum()
            + dynamics.events().stream().mapToInt(event -> event.timing().rows()).sum();
  }

  void reset() {
    atStepReview = 0;
    atRestartReview = 0;
    restarts = 0;
  }

  /** Whether progress is reviewed after this step. */
  static boolean isDue(int steps) {
    return steps % STEPS_IN_A_REVIEW == 0;
  }

  /** Steps that are too short to change the state are all accepted, and get nowhere. */
  boolean hasStalled(double elapsed) {
    boolean stalled = elapsed - atStepReview < 1e-9 * elapsed;
    atStepReview = elapsed;
    return stalled;
  }

  boolean isExhausted(int steps) {
    return steps >= mostSteps;
  }

  /**
   * Notes an unscheduled restart; true if the rest would take more of them than there may be steps.
   */
  boolean chatters(double elapsed, double rest) {
    if (++restarts % RESTARTS_IN_A_REVIEW != 0) {
      return false;
    }
    double covered = elapsed - atRestartReview;
    atRestartReview = elapsed;
    return rest > covered * (MOST_STEPS / RESTARTS_IN_A_REVIEW);
  }
}
