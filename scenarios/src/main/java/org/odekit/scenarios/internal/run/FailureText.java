package org.odekit.scenarios.internal.run;

import org.odekit.model.internal.solution.UnsolvableException;

/** Why a run failed, for a user; a fault in the input has its own place and words. */
public final class FailureText {
  private FailureText() {}

  public static String of(Throwable failure) {
    if (failure instanceof UnsolvableException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      return "there is not enough memory; allow more with ODEKIT_OPTS=-Xmx4g";
    } else if (failure instanceof RuntimeException || failure instanceof Error) {
      return "this is a fault in odekit itself (" + failure + "); please report it with your input";
    }
    // A checked exception is a failure of the surroundings, such as a cluster's.
    return failure.toString().lines().findFirst().orElseThrow();
  }
}
