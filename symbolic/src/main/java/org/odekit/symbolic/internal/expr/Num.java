package org.odekit.symbolic.internal.expr;

import java.util.List;
import org.odekit.symbolic.internal.number.Rational;

/** An exact rational number. */
public final class Num extends Expr {
  private final Rational value;

  Num(Rational value) {
    super(value.hashCode(), 0, List.of());
    this.value = value;
  }

  public Rational value() {
    return value;
  }

  @Override
  public Rational coefficient() {
    return value;
  }

  @Override
  public Expr withoutCoefficient() {
    return Exprs.ONE;
  }

  @Override
  int compareHead(Expr sameKind) {
    return value.compareTo(((Num) sameKind).value);
  }

  @Override
  int rank() {
    return 0;
  }

  @Override
  public String toString() {
    return value.isInteger() && value.signum() >= 0 ? value.toString() : "(" + value + ")";
  }
}
