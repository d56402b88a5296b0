package org.odekit.symbolic.internal.expr;

import java.util.List;

/** One of the named constants in {@link Exprs}. Euler's number is {@code exp(1)}. */
public final class Constant extends Expr {
  private final String name;

  Constant(String name) {
    super(name.hashCode(), 0, List.of());
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  int compareHead(Expr sameKind) {
    return name.compareTo(((Constant) sameKind).name);
  }

  @Override
  int rank() {
    return 1;
  }

  @Override
  public String toString() {
    return name;
  }
}
