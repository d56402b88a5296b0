package org.odekit.numeric.internal.batch;

import org.odekit.symbolic.internal.expr.Expr;

/**
 * One number to take from each case.
 *
 * @param of a formula of the variable, the states and the parameters
 * @param at a formula of the parameters: the time of a value, else the end of a range that begins
 *     at the start
 */
public record Reading(Kind kind, Expr of, Expr at) {
  /** What is read. */
  public enum Kind {
    VALUE,
    /** NaN if there is none in the range. */
    FIRST_ZERO,
    MAXIMUM,
    MINIMUM,
    ARGMAX,
    ARGMIN,
    INTEGRAL
  }

  /** Whether the formula must be watched within the steps. */
  boolean isWatched() {
    return kind != Kind.VALUE && kind != Kind.INTEGRAL;
  }
}
