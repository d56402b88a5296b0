package org.odekit.symbolic.internal.expr;

import java.util.List;

/**
 * A power on the principal branch. Quotients and roots are powers; {@code e^x} is a {@link Call}.
 */
public final class Pow extends Expr {
  Pow(Expr base, Expr exponent) {
    super(3, 0, List.of(base, exponent));
  }

  @Override
  public Expr base() {
    return args().get(0);
  }

  @Override
  public Expr exponent() {
    return args().get(1);
  }

  @Override
  public Expr with(List<Expr> parts) {
    return Powers.of(parts.get(0), parts.get(1));
  }

  @Override
  int rank() {
    return 3;
  }

  @Override
  public String toString() {
    return joined("^");
  }
}
