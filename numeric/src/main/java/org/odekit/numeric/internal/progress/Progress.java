package org.odekit.numeric.internal.progress;

/**
 * What one thread is working on, for another to show. Work that nobody listens to reports into the
 * void, so that no method needs a listener passed down to it.
 */
public final class Progress {
  private static final ThreadLocal<Progress> CURRENT = ThreadLocal.withInitial(Progress::new);

  private volatile String stage = "";
  private volatile double part = Double.NaN;

  private Progress() {}

  /** That of the calling thread. */
  public static Progress current() {
    return CURRENT.get();
  }

  /** Begins a stage, named in words such as "solving". */
  public static void begin(String stage) {
    current().part = Double.NaN;
    current().stage = stage;
  }

  /** Notes that the present integration has covered this part of its span. */
  public static void reached(double part) {
    current().part = part;
  }

  public String stage() {
    return stage;
  }

  /** NaN if the stage has integrated nothing. */
  public double part() {
    return part;
  }
}
