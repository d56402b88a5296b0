package org.odekit.scenarios;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.sweep.SweepRunner;

/** A study that runs on a thread of its own. Any thread may watch or cancel it. */
public final class RunningStudy {
  /** Room for deeply nested formulas. */
  private static final long STACK_BYTES = 64L << 20;

  /**
   * How far a run has come.
   *
   * @param stage for people, such as "sweeping"
   * @param done how many of the stage's cases are finished
   * @param total how many cases it has, or 0 if it counts none
   */
  public record Status(String stage, long done, long total) {}

  private final Progress progress;
  private final FutureTask<Results> task;

  private RunningStudy(Progress progress, FutureTask<Results> task) {
    this.progress = progress;
    this.task = task;
  }

  static RunningStudy start(Supplier<Results> work) {
    Progress progress = new Progress();
    FutureTask<Results> task = new FutureTask<>(() -> progress.follow(work));
    Thread thread = new Thread(null, task, "odekit-study", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return new RunningStudy(progress, task);
  }

  /** How far it has come. */
  public Status status() {
    Progress.Count count = progress.count();
    return new Status(progress.stage(), count.done(), count.total());
  }

  /** Whether it has ended, in any way. */
  public boolean isDone() {
    return task.isDone();
  }

  /** Asks it to stop soon, and returns at once. A run that has ended keeps its results. */
  public void cancel() {
    progress.cancel();
  }

  /**
   * Waits for it to end, and throws whatever {@link Study#run()} would.
   *
   * @throws CancellationException if it was cancelled; interrupting the wait cancels it too
   */
  public Results await() {
    try {
      return SweepRunner.finished(task);
    } finally {
      cancel();
    }
  }
}
