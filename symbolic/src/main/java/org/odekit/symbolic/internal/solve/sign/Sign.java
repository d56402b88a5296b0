package org.odekit.symbolic.internal.solve.sign;

/** What is proved about the sign of an expression, for all the values of its symbols. */
public enum Sign {
  NEGATIVE,
  ZERO,
  POSITIVE,
  /** A number with an imaginary part. */
  NOT_REAL,
  UNKNOWN;

  static Sign of(int signum) {
    return signum == 0 ? ZERO : signum > 0 ? POSITIVE : NEGATIVE;
  }

  /** Whether this is positive or negative. */
  public boolean isStrict() {
    return this == NEGATIVE || this == POSITIVE;
  }

  /** Whether this is positive, negative or zero. */
  public boolean isKnown() {
    return isStrict() || this == ZERO;
  }

  /** 1, -1, or 0 for anything else. */
  public int signum() {
    return this == POSITIVE ? 1 : this == NEGATIVE ? -1 : 0;
  }

  public Sign times(Sign other) {
    return isKnown() && other.isKnown() ? of(signum() * other.signum()) : UNKNOWN;
  }
}
