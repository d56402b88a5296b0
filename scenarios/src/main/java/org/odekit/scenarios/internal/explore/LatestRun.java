package org.odekit.scenarios.internal.explore;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.JsonObject;

/** Runs work of which only the latest matters: starting a job cancels the one before. */
public final class LatestRun implements AutoCloseable {
  private static final long STACK_BYTES = 16L << 20;

  /** The second lets a job start while the one that it cancels is between checkpoints. */
  private static final int THREADS = 2;

  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          THREADS,
          work -> {
            Thread thread = new Thread(null, work, "odekit-explore", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });
  private Progress latest = new Progress();

  /** Work that may send messages as it goes, and returns its last one. */
  interface Work {
    JsonObject run(Consumer<JsonObject> messages);
  }

  /** Something that a job has to tell the page. */
  public record Message(JsonObject json, boolean isLast) {}

  /** Work under way. Its last message is its result, its failure or word that it was cancelled. */
  public record Job(Progress progress, BlockingQueue<Message> messages) {}

  synchronized Job start(Work work, Function<Throwable, JsonObject> failure) {
    latest.cancel();
    latest = new Progress();
    Job job = new Job(latest, new LinkedBlockingQueue<>());
    Consumer<JsonObject> early = message -> job.messages().add(new Message(message, false));
    threads.execute(
        () -> {
          JsonObject last;
          try {
            last = job.progress().follow(() -> work.run(early));
          } catch (CancellationException cancelled) {
            last = new JsonObject().put("cancelled", true);
          } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failed) {
            last = failure.apply(failed);
          }
          job.messages().add(new Message(last, true));
        });
    return job;
  }

  @Override
  public synchronized void close() {
    latest.cancel();
    threads.shutdown();
  }
}
