package org.odekit.numeric.internal.progress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.budget.Budget;

class ProgressTest {
  private final Progress run = new Progress();

  @Test
  void eachRunHasItsOwnStage() {
    Progress inner = new Progress();
    run.follow(
        () -> {
          Progress.begin("sweeping");
          Progress.counted(3, 8);
          return inner.follow(
              () -> {
                Progress.begin("solving");
                return 0;
              });
        });
    assertEquals("sweeping", run.stage());
    assertEquals(new Progress.Count(3, 8), run.count());
    assertEquals("solving", inner.stage());
  }

  @Test
  void cancellingEndsSymbolicWorkAndIsNotTakenForAFailedAttempt() {
    assertThrows(
        CancellationException.class,
        () -> run.follow(() -> Budget.within(1_000_000, this::cancelAndSpend)));
    assertEquals(Optional.of(1), Budget.within(1_000_000, this::cancelAndSpend));
  }

  @Test
  void workOnAnotherThreadIsCancelledWithItsRun() {
    assertThrows(
        CancellationException.class,
        () ->
            run.follow(
                () -> {
                  try {
                    return CompletableFuture.supplyAsync(Progress.shared(this::cancelAndSpend))
                        .join();
                  } catch (CompletionException failed) {
                    throw (Error) failed.getCause();
                  }
                }));
  }

  private int cancelAndSpend() {
    run.cancel();
    Budget.spend(10_000);
    return 1;
  }
}
