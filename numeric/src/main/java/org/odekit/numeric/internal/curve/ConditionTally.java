package org.odekit.numeric.internal.curve;

/** Follows a condition from instant to instant: how often it turns true, and when it last holds. */
public final class ConditionTally {
  private boolean holding;
  private int count;
  private double last;
  private double lastCounted;

  /** Starts again, with a condition that holds at first or does not. */
  public void reset(boolean holds) {
    holding = holds;
    count = 0;
    last = Double.NaN;
    lastCounted = Double.NaN;
  }

  /**
   * Sees an instant at which the condition may change. Events can give an instant several states.
   *
   * @param inSome whether it holds in any of them
   * @param inAll whether it holds in all of them
   * @param after whether it holds from there to the next instant
   */
  public void see(double time, boolean inSome, boolean inAll, boolean after) {
    if ((holding ? after && !inAll : inSome || after) && time != lastCounted) {
      count++;
      lastCounted = time;
    }
    last = holding || inSome || after ? time : last;
    holding = after;
  }

  public int count() {
    return count;
  }

  /** NaN if it never held. */
  public double last() {
    return last;
  }
}
