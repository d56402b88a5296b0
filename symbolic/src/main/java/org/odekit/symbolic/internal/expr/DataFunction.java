package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.num;

import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.number.Rational;

/** A real function of one argument that is given by data, and that formulas can call. */
public abstract class DataFunction {
  private final String name;
  private final long fingerprint;

  /** The fingerprint is a hash of all the data; calls are equal if it and the name are. */
  protected DataFunction(String name, long fingerprint) {
    this.name = name;
    this.fingerprint = fingerprint;
  }

  public final String name() {
    return name;
  }

  public final long fingerprint() {
    return fingerprint;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof DataFunction that
        && name.equals(that.name)
        && fingerprint == that.fingerprint;
  }

  @Override
  public final int hashCode() {
    return name.hashCode();
  }

  public abstract double value(double x);

  /** Encloses the values over a range. */
  public Interval range(Interval x) {
    return Interval.ALL;
  }

  /** False only if it is known to be continuous over a range. */
  public boolean mayJump(Interval x) {
    return true;
  }

  /** The same object on each call, so that equal formulas stay equal. */
  public abstract DataFunction derivative();

  /** The function of a formula; at a number, its value. */
  public final Expr at(Expr argument) {
    double value = argument instanceof Num n ? value(n.value().doubleValue()) : Double.NaN;
    return Double.isFinite(value) ? num(Rational.ofDecimal(value)) : new Call(this, argument);
  }
}
