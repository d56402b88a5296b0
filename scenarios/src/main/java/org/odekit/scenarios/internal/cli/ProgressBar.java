package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * A sweep's progress and time left, redrawn in place on a terminal once the sweep has lasted a
 * moment.
 */
final class ProgressBar implements LongConsumer, AutoCloseable {
  private static final long NANOS_BEFORE_SHOWING = 700_000_000;
  private static final long NANOS_BETWEEN_DRAWINGS = 150_000_000;
  private static final int WIDTH = 24;

  private final PrintWriter terminal;
  private final long total;
  private final LongSupplier clock;
  private final long started;
  private long resumedAt = -1;
  private long nextDrawing;
  private int drawn;

  ProgressBar(PrintWriter terminal, long total, LongSupplier clock) {
    this.terminal = terminal;
    this.total = total;
    this.clock = clock;
    this.started = clock.getAsLong();
    this.nextDrawing = NANOS_BEFORE_SHOWING;
  }

  @Override
  public void accept(long done) {
    resumedAt = resumedAt < 0 ? done : resumedAt;
    long elapsed = clock.getAsLong() - started;
    if (elapsed >= nextDrawing && done > resumedAt) {
      nextDrawing = elapsed + NANOS_BETWEEN_DRAWINGS;
      long left = Math.round(elapsed / 1e9 * (total - done) / (done - resumedAt));
      int filled = (int) (WIDTH * done / total);
      draw(
          String.format(
              Locale.ROOT,
              "[%s%s] %d%% of %,d cases, %d:%02d:%02d left",
              "#".repeat(filled),
              "-".repeat(WIDTH - filled),
              100 * done / total,
              total,
              left / 3600,
              left / 60 % 60,
              left % 60));
    }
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
  public void close() {
    if (drawn > 0) {
      draw("");
    }
  }
}
