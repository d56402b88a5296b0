package org.odekit.symbolic.internal.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.number.Rational;

/**
 * A flat product: a rational coefficient, then factors with distinct bases and at most one {@code
 * exp}. A number times a lone sum is multiplied out; among other factors, a sum to a whole power is
 * {@linkplain Add#primitive primitive}.
 */
public final class Mul extends Expr {
  private final Rational coefficient;

  /** A cache of {@link #withoutCoefficient}; threads that race write equal values. */
  private @Nullable Expr rest;

  private Mul(List<Expr> factors) {
    super(2, 0, factors);
    this.coefficient = factors.get(0).coefficient();
  }

  /** Joins a non-zero coefficient to one or more factors that are already merged and sorted. */
  static Expr of(Rational coefficient, List<Expr> factors) {
    if (coefficient.isOne()) {
      return factors.size() == 1 ? factors.get(0) : new Mul(List.copyOf(factors));
    }
    List<Expr> all = new ArrayList<>(factors.size() + 1);
    all.add(new Num(coefficient));
    all.addAll(factors);
    return new Mul(List.copyOf(all));
  }

  /** A non-zero coefficient times a term that has none. */
  static Expr scaled(Rational coefficient, Expr rest) {
    if (rest.isOne()) {
      return new Num(coefficient);
    }
    if (coefficient.isOne()) {
      return rest;
    }
    Mul product = (Mul) of(coefficient, rest.factors());
    product.rest = rest;
    return product;
  }

  @Override
  public List<Expr> factors() {
    return args();
  }

  @Override
  public Rational coefficient() {
    return coefficient;
  }

  @Override
  public Expr withoutCoefficient() {
    if (coefficient.isOne()) {
      return this;
    }
    Expr known = rest;
    if (known == null) {
      known = of(Rational.ONE, args().subList(1, args().size()));
      rest = known;
    }
    return known;
  }

  @Override
  public Expr with(List<Expr> parts) {
    return Products.of(parts);
  }

  @Override
  int rank() {
    return 4;
  }

  @Override
  public String toString() {
    return joined("*");
  }
}
