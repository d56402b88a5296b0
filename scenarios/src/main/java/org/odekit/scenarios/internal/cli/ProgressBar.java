package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.PlainText;

/**
 * One line on a terminal, redrawn in place: a sweep's progress and time left, or else the stage
 * that a long run is in. A short run draws nothing.
 */
final class ProgressBar implements AutoCloseable {
  private static final long NANOS_BEFORE_A_SWEEP_SHOWS = 700_000_000;
  private static final long NANOS_BEFORE_A_STAGE_SHOWS = 1_500_000_000;
  private static final long MILLIS_BETWEEN_DRAWINGS = 150;
  private static final int WIDTH = 24;
  private static final int LONGEST_STAGE = 56;

  private final PrintWriter terminal;
  private final LongSupplier clock;
  private final Progress progress = Progress.current();
  private final long started;
  private @Nullable Timer timer;
  private long sweepStarted;
  private long total;
  private long doneAtFirst;
  private int drawn;
  private boolean closed;

  /** Shows the work of the thread that makes it. */
  ProgressBar(PrintWriter terminal, LongSupplier clock) {
    this.terminal = terminal;
    this.clock = clock;
    this.started = clock.getAsLong();
  }

  /** Redraws from a thread of its own, so that work which reports nothing is not silent either. */
  void keepDrawing() {
    timer = new Timer("odekit-progress", true);
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            redraw();
          }
        };
    timer.schedule(task, MILLIS_BETWEEN_DRAWINGS, MILLIS_BETWEEN_DRAWINGS);
  }

  synchronized void redraw() {
    long now = clock.getAsLong();
    if (closed) {
      return;
    }
    Progress.Count count = progress.count();
    long done = count.done();
    if (count.total() != total || done < doneAtFirst) {
      total = count.total();
      doneAtFirst = done;
      sweepStarted = now;
    }
    if (done > doneAtFirst && done < total && now - sweepStarted >= NANOS_BEFORE_A_SWEEP_SHOWS) {
      long left = Math.round((now - sweepStarted) / 1e9 * (total - done) / (done - doneAtFirst));
      int filled = (int) (WIDTH * done / total);
      draw(
          String.format(
              Locale.ROOT,
              "[%s%s] %d%% of %,d cases, %s left",
              "#".repeat(filled),
              "-".repeat(WIDTH - filled),
              100 * done / total,
              total,
              duration(left)));
    } else if (now - started >= NANOS_BEFORE_A_STAGE_SHOWS) {
      String stage = PlainText.printable(progress.stage());
      double part = progress.part();
      draw(
          duration((now - started) / 1_000_000_000)
              + " "
              + stage.substring(0, Math.min(stage.length(), LONGEST_STAGE))
              + (part >= 0 && part < 1 ? ", " + (int) (100 * part) + "% of the span" : ""));
    }
  }

  private static String duration(long seconds) {
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private void draw(String line) {
    terminal.print(
        "\r"
            + line
            + " ".repeat(Math.max(0, drawn - line.length()))
            + (line.isEmpty() ? "\r" : ""));
    terminal.flush();
    drawn = line.length();
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (drawn > 0) {
      draw("");
    }
  }
}
