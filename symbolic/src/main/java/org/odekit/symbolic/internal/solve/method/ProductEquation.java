package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/** A product vanishes where a factor does, and a quotient where its numerator does. */
public final class ProductEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    Expr product = f instanceof Add ? Algebra.factor(f) : f;
    if (product.freeOf(x)) {
      return Optional.of(search.solve(product, x));
    }
    if (product instanceof Add) {
      return Optional.empty();
    }
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : product.factors()) {
      if (factor.has(x) && !Facts.isNegative(factor.exponent())) {
        factors.add(Facts.isPositive(factor.exponent()) ? factor.base() : factor);
      }
    }
    // Where exp(-x) or a number was all that came out, nothing has been gained.
    if (factors.contains(f) || factors.contains(neg(f))) {
      return Optional.empty();
    }
    RealRoots roots = RealRoots.NONE;
    for (Expr factor : factors) {
      roots = roots.plus(search.solve(factor, x));
    }
    return Optional.of(roots);
  }
}
