package org.odekit.model.internal.solution;

/** No solution could be given. The message says why, in the model's words. */
public final class UnsolvableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsolvableException(String message) {
    super(message, null, false, false);
  }
}
