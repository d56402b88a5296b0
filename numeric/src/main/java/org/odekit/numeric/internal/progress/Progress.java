package org.odekit.numeric.internal.progress;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.odekit.symbolic.internal.budget.Budget;

/**
 * One run's stage, for another thread to show, and the means to cancel it. The work finds its run
 * through its thread, so that no method needs a listener passed down to it; work that nobody
 * follows reports into the void.
 *
 * <p>A cancelled run stops at its next {@link #checkpoint}. Symbolic work passes one as it spends
 * its {@link Budget}, and so does each report of progress.
 */
public final class Progress {
  private static final ThreadLocal<Progress> CURRENT = ThreadLocal.withInitial(Progress::new);

  private volatile String stage = "";
  private volatile double part = Double.NaN;
  private volatile Count count = Count.NONE;
  private volatile boolean cancelled;

  /** How many of a stage's cases are done; the total is 0 if the stage counts none. */
  public record Count(long done, long total) {
    static final Count NONE = new Count(0, 0);
  }

  /** An error, so that it passes the handlers that turn a failed attempt into a warning. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  /** That of the calling thread. */
  public static Progress current() {
    return CURRENT.get();
  }

  /**
   * Does work on the calling thread as part of this run.
   *
   * @throws CancellationException if the run is cancelled first
   */
  public <T> T follow(Supplier<T> work) {
    try {
      return joined(work);
    } catch (Abandoned stopped) {
      throw new CancellationException("the run was cancelled");
    }
  }

  /** Work for another thread, which is cancelled with the caller's run. Pass its errors on. */
  public static <T> Supplier<T> shared(Supplier<T> work) {
    Progress run = current();
    return () -> run.joined(work);
  }

  private <T> T joined(Supplier<T> work) {
    Progress outer = CURRENT.get();
    CURRENT.set(this);
    try {
      stopIfCancelled();
      return Budget.watched(this::stopIfCancelled, work);
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Asks the run to stop, from any thread, and returns at once. */
  public void cancel() {
    cancelled = true;
  }

  /** Leaves the calling thread's run if that is cancelled. Call it in any loop that may be long. */
  public static void checkpoint() {
    current().stopIfCancelled();
  }

  private void stopIfCancelled() {
    if (cancelled && !isInitialisingAClass()) {
      throw new Abandoned();
    }
  }

  /** A class whose initialiser is abandoned can never be used again. */
  private static boolean isInitialisingAClass() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
  }

  /** Begins a stage, named in words such as "solving". */
  public static void begin(String stage) {
    Progress run = current();
    run.stopIfCancelled();
    run.part = Double.NaN;
    run.count = Count.NONE;
    run.stage = stage;
  }

  /** Notes that the present integration has covered this part of its span. */
  public static void reached(double part) {
    Progress run = current();
    run.stopIfCancelled();
    run.part = part;
  }

  /** Notes how many of the stage's cases are done. */
  public static void counted(long done, long total) {
    Progress run = current();
    run.stopIfCancelled();
    run.count = new Count(done, total);
  }

  public String stage() {
    return stage;
  }

  /** NaN if the stage has integrated nothing. */
  public double part() {
    return part;
  }

  public Count count() {
    return count;
  }
}
