package org.odekit.symbolic.internal.risch;

/** The integrand holds something that the method does not cover, such as an algebraic function. */
final class OutsideTheory extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  OutsideTheory(String reason) {
    super(reason);
  }
}
