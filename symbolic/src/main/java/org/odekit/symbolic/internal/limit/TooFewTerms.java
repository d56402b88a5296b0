package org.odekit.symbolic.internal.limit;

/** Cancellation has used up the terms of a series; the work is repeated with more. */
final class TooFewTerms extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooFewTerms() {
    super(null, null, false, false);
  }
}
