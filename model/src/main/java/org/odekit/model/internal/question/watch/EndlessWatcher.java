package org.odekit.model.internal.question.watch;

import org.odekit.numeric.internal.ivp.limit.LimitWatcher;
import org.odekit.numeric.internal.ivp.limit.Tendency;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.system.Ending;

/** Takes the limit of a formula, or of its integral, from a run that goes on past the span. */
public final class EndlessWatcher extends ProbeWatcher {
  private final LimitWatcher limit;
  private final int since;

  /** An integral begins at the case's number of this place. */
  public EndlessWatcher(LimitWatcher.Setup setup, int since) {
    limit = new LimitWatcher(setup);
    this.since = since;
  }

  @Override
  protected double begin(double[] numbers) {
    limit.reset(numbers[WatchPlan.FROM], numbers[WatchPlan.TO], numbers[since]);
    waitFor(limit.nextTime());
    return numbers[since] >= numbers[WatchPlan.FROM] ? numbers[WatchPlan.TO] : Double.NaN;
  }

  @Override
  public boolean followsSteps() {
    return true;
  }

  @Override
  public void afterStep(IntegrationLoop loop, double part) {
    if (isWatching()) {
      limit.afterStep(loop, part);
    }
  }

  @Override
  protected void atInstant(IntegrationLoop loop) {
    limit.afterEvents(loop);
    waitFor(limit.nextTime());
    if (loop.ending() != null) {
      finish(NONE);
    } else if (!isWatching()) {
      Tendency tendency = limit.verdict(Ending.complete(loop.field.time()));
      finish(tendency.kind() == Tendency.Kind.UNSETTLED ? DOUBT : tendency.value());
    }
  }
}
