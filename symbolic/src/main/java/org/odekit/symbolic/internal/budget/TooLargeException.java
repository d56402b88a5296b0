package org.odekit.symbolic.internal.budget;

/** A number, degree or expression past a stated limit of size. */
public final class TooLargeException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  public TooLargeException(String message) {
    super(message);
  }
}
