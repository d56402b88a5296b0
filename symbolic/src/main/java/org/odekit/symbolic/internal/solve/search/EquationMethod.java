package org.odekit.symbolic.internal.solve.search;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** One way to solve equations. It may give too many roots only where the equation is undefined. */
public interface EquationMethod {
  /** The roots of f = 0, or empty if the method does not fit. */
  Optional<RealRoots> solve(Expr f, Sym x, RootSearch search);
}
