package org.odekit.scenarios.internal.cli.math;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.odekit.symbolic.internal.calc.FormulaFault;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.calc.Reply;

/**
 * Solves problems on a thread of its own, so that each gets a reply whatever goes wrong: a fault in
 * the program, a lack of memory, or arithmetic that never looks at the clock.
 */
final class Worker implements AutoCloseable {
  private static final long STACK_BYTES = 16L << 20;
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final Duration timeout;
  private final Problems problems;

  /** A thread that is stuck stays busy, and the next problem gets a new one. */
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "odekit-solver", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  Worker(Duration timeout) {
    this.timeout = timeout;
    this.problems = new Problems(timeout);
  }

  /** Only a {@link FormulaFault} is thrown. */
  Reply run(Function<Problems, Reply> problem) {
    try {
      return threads
          .submit(() -> problem.apply(problems))
          .get(timeout.plus(GRACE).toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException stuck) {
      return problems.timedOut();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Reply.failure(Reply.Kind.ERROR, "the work was interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof FormulaFault fault) {
        throw fault;
      }
      return Reply.failure(Reply.Kind.ERROR, "odekit itself failed: " + failed.getCause());
    }
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
