package org.odekit.symbolic.internal.integrate.search;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** One way to integrate. It keeps no state, and hands any smaller integrals back to the search. */
public interface IntegrationRule {
  /** The integrand holds x and has no constant factor. */
  Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search);
}
