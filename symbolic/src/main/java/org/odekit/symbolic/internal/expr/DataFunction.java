package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.concurrent.atomic.AtomicLong;
import org.odekit.symbolic.internal.number.Rational;

/** A real function of one argument that is given by data, and that formulas can call. */
public abstract class DataFunction {
  private static final AtomicLong MADE = new AtomicLong();

  /** Tells functions of the same name apart. */
  final long serial = MADE.getAndIncrement();

  private final String name;

  protected DataFunction(String name) {
    this.name = name;
  }

  public final String name() {
    return name;
  }

  public abstract double value(double x);

  /** The same object on each call, so that equal formulas stay equal. */
  public abstract DataFunction derivative();

  /** The function of a formula; at a number, its value. */
  public final Expr at(Expr argument) {
    double value = argument instanceof Num n ? value(n.value().doubleValue()) : Double.NaN;
    return Double.isFinite(value) ? num(Rational.ofDecimal(value)) : new Call(this, argument);
  }
}
