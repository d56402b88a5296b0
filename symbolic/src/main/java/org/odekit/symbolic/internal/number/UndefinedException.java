package org.odekit.symbolic.internal.number;

/** An exact operation with no value, such as 1/0, ln(0) or tan(pi/2). */
public final class UndefinedException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  public UndefinedException(String message) {
    super(message);
  }
}
