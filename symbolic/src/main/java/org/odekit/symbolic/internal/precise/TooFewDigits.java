package org.odekit.symbolic.internal.precise;

/** Thrown where rounding hides whether an operation is defined; more digits may tell. */
public final class TooFewDigits extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  TooFewDigits() {
    super("more digits are needed");
  }
}
