package org.odekit.numeric.internal.ivp.loop;

/**
 * Follows a run as it is integrated. The run pauses at each time that a watcher asks for, and goes
 * on until none asks for more.
 */
public interface StepWatcher {
  /** The next time that it must see, which changes only at an instant; infinity once it is done. */
  double nextTime();

  /** Sees an instant as the solution arrives at it. The start has no such side. */
  default void beforeEvents(IntegrationLoop loop) {}

  /** Sees an instant as the solution leaves it, or ends there. */
  void afterEvents(IntegrationLoop loop);

  /** Whether it wants {@link #afterStep}. */
  default boolean followsSteps() {
    return false;
  }

  /** Sees a step, of which only a first part counts if it meets a surface. */
  default void afterStep(IntegrationLoop loop, double part) {}
}
