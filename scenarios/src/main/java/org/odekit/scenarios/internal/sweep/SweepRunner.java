package org.odekit.scenarios.internal.sweep;

import static org.odekit.symbolic.internal.expr.Exprs.E;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.odekit.numeric.internal.progress.Progress;

/** Runs a sweep's chunks on several threads, and takes in their results in order. */
public final class SweepRunner {
  /** Bounds the finished chunks that wait in memory for an earlier one. */
  private static final int MOST_WAITING = 48;

  /** Makes a row from a case's place, its values in the headings' units, and its failure or "". */
  public interface RowMaker<R> {
    R make(long index, double[] values, String failure);
  }

  /** Takes in what a chunk gave. */
  private interface ChunkTaker<T, E extends Exception> {
    void take(long chunk, T done) throws E;
  }

  private record MadeRows<R>(Tally tally, List<R> rows) {}

  private SweepRunner() {}

  /** Runs a sweep that writes nothing, and hands over its rows in order on the calling thread. */
  public static <R> SweepResult stream(
      SweepJob job, int threads, RowMaker<R> maker, Consumer<R> consumer) {
    Tally tally = job.emptyTally();
    Progress.counted(0, job.plan().size());
    ChunkTaker<MadeRows<R>, RuntimeException> taker =
        (chunk, done) -> {
          tally.merge(done.tally());
          for (R row : done.rows()) {
            Progress.checkpoint();
            consumer.accept(row);
          }
          Progress.counted(job.casesBefore(chunk + 1), job.plan().size());
        };
    inOrder(job, threads, 0, chunk -> madeRows(job, chunk, maker), taker);
    return new SweepResult(job, tally);
  }

  private static <R> MadeRows<R> madeRows(SweepJob job, long chunk, RowMaker<R> maker) {
    List<R> rows = new ArrayList<>();
    SweepJob.RowSink sink =
        (label, block, row, failure) -> {
          double[] values = new double[block.length];
          Arrays.setAll(values, k -> block[k][row]);
          rows.add(maker.make(job.casesBefore(chunk) + rows.size(), values, failure));
        };
    return new MadeRows<>(job.run(chunk, Optional.of(sink)), rows);
  }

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
    inOrder(
        job,
        threads,
        first,
        chunk -> job.run(chunk, journal.isPresent()),
        (chunk, done) -> {
          tally.merge(done.tally());
          if (journal.isPresent()) {
            journal.get().append(done.rows(), chunk + 1, tally);
          }
          progress.accept(job.casesBefore(chunk + 1));
        });
    return new SweepResult(job, tally);
  }

  private static <T, E extends Exception> void inOrder(
      SweepJob job, int threads, long first, LongFunction<T> worker, ChunkTaker<T, E> taker)
      throws E {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "odekit-sweep");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<T>> waiting = new ArrayDeque<>();
      long next = first + 1;
      for (long chunk = first; chunk < job.chunks(); chunk++) {
        // The first chunk runs alone, so that the JIT has a core while the code is cold.

        boolean alone = threads == 1 || chunk == first;
        while (!alone
            && next < job.chunks()
            && waiting.size() < Math.min(MOST_WAITING, 4 * threads)) {
          long submitted = next++;
          Supplier<T> work = Progress.shared(() -> worker.apply(submitted));
          waiting.add(pool.submit(work::get));
        }
        taker.take(chunk, alone ? worker.apply(chunk) : finished(waiting.remove()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Waits for another thread's work, and throws what that threw. */
  public static <T> T finished(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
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
