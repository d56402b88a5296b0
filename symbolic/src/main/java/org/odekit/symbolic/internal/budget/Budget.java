package org.odekit.symbolic.internal.budget;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds symbolic work in steps, so that an input gives the same result on every machine; a clock
 * is only the backstop. A step is about one expression node built, or a fraction of a microsecond.
 *
 * <p>The budget belongs to the current thread, since every constructor of an expression draws on
 * it. Budgets nest: an inner one also spends from those around it.
 */
public final class Budget {
  private static final ThreadLocal<Budget> CURRENT = ThreadLocal.withInitial(Budget::new);
  private static final long STEPS_BETWEEN_CLOCK_READINGS = 2048;

  private long spent;
  private long nextClockReading;
  private long stepLimit = Long.MAX_VALUE;
  private @Nullable Long deadline;
  private @Nullable Runnable watcher;

  private Budget() {}

  /** Unwinds to the scope whose steps or time ran out. Only this class catches it. */
  private static final class Exhausted extends Error {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Counts work, and abandons the enclosing scope when it has none left. */
  public static void spend(long steps) {
    Budget budget = CURRENT.get();
    budget.spent += steps;
    if (budget.spent > budget.stepLimit) {
      throw new Exhausted();
    }
    if (budget.spent >= budget.nextClockReading) {
      budget.nextClockReading = budget.spent + STEPS_BETWEEN_CLOCK_READINGS;
      if (budget.watcher != null) {
        budget.watcher.run();
      }
      if (budget.isLate()) {
        throw new Exhausted();
      }
    }
  }

  /** The steps that this thread has spent so far. */
  public static long spent() {
    return CURRENT.get().spent;
  }

  /**
   * Runs work for at most so many steps. Empty if they run out, or if the work overflows the stack
   * or meets something too large.
   */
  public static <T> Optional<T> within(long steps, Supplier<T> work) {
    Budget budget = CURRENT.get();
    long outerLimit = budget.stepLimit;
    budget.stepLimit = budget.spent + Math.min(steps, outerLimit - budget.spent);
    try {
      return Optional.of(work.get());
    } catch (Exhausted | StackOverflowError | TooLargeException stopped) {
      if (budget.spent > outerLimit || budget.isLate()) {
        throw new Exhausted();
      }
      return Optional.empty();
    } finally {
      budget.stepLimit = outerLimit;
    }
  }

  /** Runs work for at most so long. Empty if the time runs out. */
  public static <T> Optional<T> within(Duration time, Supplier<T> work) {
    Budget budget = CURRENT.get();
    Long outer = budget.deadline;
    long own = System.nanoTime() + time.toNanos();
    budget.deadline = outer != null && outer - own < 0 ? outer : Long.valueOf(own);
    try {
      return Optional.of(work.get());
    } catch (Exhausted stopped) {
      budget.deadline = outer;
      if (budget.spent > budget.stepLimit || budget.isLate()) {
        throw stopped;
      }
      return Optional.empty();
    } finally {
      budget.deadline = outer;
    }
  }

  /** Runs work, and calls a watcher whenever the clock is read. That may end it by throwing. */
  public static <T> T watched(Runnable watcher, Supplier<T> work) {
    Budget budget = CURRENT.get();
    Runnable outer = budget.watcher;
    budget.watcher = watcher;
    try {
      return work.get();
    } finally {
      budget.watcher = outer;
    }
  }

  /** Tries one method among several: as {@link #within}, and also empty if it meets 1/0. */
  public static <T> Optional<T> attempt(long steps, Supplier<Optional<T>> work) {
    try {
      return within(steps, work).flatMap(result -> result);
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }

  /** The result of work that has no limit of its own; empty if it meets 1/0 or grows too large. */
  public static <T> Optional<T> ifDefined(Supplier<T> work) {
    return flatIfDefined(() -> Optional.of(work.get()));
  }

  /** As {@link #ifDefined}, for work that may itself give no result. */
  public static <T> Optional<T> flatIfDefined(Supplier<Optional<T>> work) {
    return attempt(Long.MAX_VALUE, work);
  }

  /**
   * Runs work that is neither counted nor stopped. Static fields that hold expressions need this: a
   * class whose initialiser is abandoned can never be used again.
   */
  public static <T> T free(Supplier<T> work) {
    Budget outer = CURRENT.get();
    CURRENT.set(new Budget());
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  private boolean isLate() {
    return deadline != null && System.nanoTime() - deadline > 0;
  }
}
