package org.odekit.symbolic.internal.integrate.form;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A product split in two by a test of its factors. */
public record FactorSplit(Expr constant, Expr varying) {
  /** Into the factors free of x and the others. */
  public static FactorSplit of(Expr product, Sym x) {
    return by(product, factor -> factor.has(x));
  }

  /** The factors that pass are the varying ones. */
  public static FactorSplit by(Expr product, Predicate<Expr> test) {
    List<Expr> passed = new ArrayList<>();
    List<Expr> others = new ArrayList<>();
    for (Expr factor : product.factors()) {
      (test.test(factor) ? passed : others).add(factor);
    }
    return others.isEmpty()
        ? new FactorSplit(ONE, product)
        : new FactorSplit(mul(others), mul(passed));
  }
}
