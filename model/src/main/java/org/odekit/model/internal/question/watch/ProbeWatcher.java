package org.odekit.model.internal.question.watch;

import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.loop.StepWatcher;
import org.odekit.numeric.internal.ivp.system.Ending;

/**
 * Takes one probe's result from the steps of case after case, allocating nothing. Whatever is
 * delicate (a touch, an asymptote, a plateau, a failure) it leaves in doubt, for a single run.
 */
public abstract class ProbeWatcher implements StepWatcher {
  /** The result of a case that the watcher cannot vouch for. */
  public static final double DOUBT = Double.POSITIVE_INFINITY;

  /** The result of a case that surely has none. */
  protected static final double NONE = Double.NaN;

  /** The part of a run by which two passes over one case may place its stop apart. */
  private static final double SAME_STOP = 1e-8;

  private double next = Double.POSITIVE_INFINITY;
  private double result;

  /**
   * Prepares for a case, and gives the last time that it needs; NaN if it cannot take the case.
   *
   * @param numbers those of the {@link WatchPlan}
   */
  protected abstract double begin(double[] numbers);

  /** Sees an instant as the solution leaves it, or ends there. */
  protected abstract void atInstant(IntegrationLoop loop);

  /** As {@link #begin}. A probe whose inputs do not exist has no result, and needs nothing. */
  public final double reset(double[] numbers, boolean inputsExist) {
    finish(inputsExist ? DOUBT : NONE);
    return inputsExist ? begin(numbers) : numbers[WatchPlan.FROM];
  }

  @Override
  public final void afterEvents(IntegrationLoop loop) {
    if (isWatching()) {
      atInstant(loop);
    }
  }

  @Override
  public double nextTime() {
    return next;
  }

  /** NaN if there is none, or {@link #DOUBT}. */
  public final double result() {
    return result;
  }

  protected final boolean isWatching() {
    return next < Double.POSITIVE_INFINITY;
  }

  /** Whether the run has reached a time, which may be its stop as an earlier pass found it. */
  protected static boolean isAt(IntegrationLoop loop, double time) {
    Ending ending = loop.ending();
    return loop.hasReached(time)
        || (ending != null
            && ending.kind() == Ending.Kind.STOPPED
            && time - ending.at() <= SAME_STOP * loop.elapsed());
  }

  protected final void waitFor(double time) {
    next = time;
  }

  protected final void finish(double value) {
    next = Double.POSITIVE_INFINITY;
    result = value;
  }

  /** Finishes with a number that ought to be finite. */
  protected final void finishWith(double value) {
    finish(Double.isFinite(value) ? value : DOUBT);
  }
}
