package org.odekit.symbolic.internal.solve.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/** Solves first for a part through which alone the unknown enters, such as ln(x). */
public final class CompositeEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    Sym t = search.fresh(f);
    List<Expr> parts = new ArrayList<>(f.find(part -> part.has(x) && !part.equals(x)));
    parts.remove(f);
    Collections.reverse(parts);
    for (Expr part : parts) {
      Expr outer = f.substitute(part, t);
      // An equation that is linear in the part would only come back as it is.
      if (outer.freeOf(x) && Algebra.coefficients(outer, t).filter(c -> c.size() == 2).isEmpty()) {
        return Optional.of(search.through(outer, t, part, x));
      }
    }
    return Optional.empty();
  }
}
