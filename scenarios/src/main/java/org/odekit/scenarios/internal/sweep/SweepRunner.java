package org.odekit.scenarios.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.odekit.numeric.internal.progress.Progress;

/** Runs a sweep's chunks on several threads, and takes in their results in order. */
public final class SweepRunner {
  /** Bounds the finished chunks that wait in memory for an earlier one. */
  private static final int MOST_WAITING = 48;

  private SweepRunner() {}

  /** Runs a sweep that writes nothing. */
  public static SweepResult run(SweepJob job, int threads) {
    try {
      return run(job, threads, Optional.empty());
    } catch (IOException impossibleWithoutFiles) {
      throw new UncheckedIOException(impossibleWithoutFiles);
    }
  }

  /** Runs a sweep, from where its journal left off. */
  public static SweepResult run(SweepJob job, int threads, Optional<Journal> journal)
      throws IOException {
    return run(job, threads, journal, done -> Progress.counted(done, job.plan().size()));
  }

  static SweepResult run(
      SweepJob job, int threads, Optional<Journal> journal, LongConsumer progress)
      throws IOException {
    Tally tally = job.emptyTally();
    long first = journal.isPresent() ? journal.get().start(job, tally) : 0;
    progress.accept(job.casesBefore(first));
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "odekit-sweep");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<SweepJob.Chunk>> waiting = new ArrayDeque<>();
      long next = first + 1;
      for (long chunk = first; chunk < job.chunks(); chunk++) {
        // The first chunk runs alone, so that the JIT has a core while the code is cold.

        boolean alone = threads == 1 || chunk == first;
        while (!alone
            && next < job.chunks()
            && waiting.size() < Math.min(MOST_WAITING, 4 * threads)) {
          long submitted = next++;
          Supplier<SweepJob.Chunk> work =
              Progress.shared(() -> job.run(submitted, journal.isPresent()));
          waiting.add(pool.submit(work::get));
        }
        SweepJob.Chunk done =
            alone ? job.run(chunk, journal.isPresent()) : finished(waiting.remove());
        tally.merge(done.tally());
        if (journal.isPresent()) {
          journal.get().append(done.rows(), chunk + 1, tally);
        }
        progress.accept(job.casesBefore(chunk + 1));
      }
    } finally {
      pool.shutdownNow();
    }
    return new SweepResult(job, tally);
  }

  private static SweepJob.Chunk finished(Future<SweepJob.Chunk> chunk) {
    try {
      return chunk.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the sweep was interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failed);
    }
  }
}
