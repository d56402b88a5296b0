package org.odekit.scenarios;

/** The model is sound, but no solution can be given. The message says why. */
public final class NoSolutionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoSolutionException(String message) {
    super(message);
  }
}
