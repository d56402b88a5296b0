package org.odekit.symbolic.internal.integrate.general;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;

/** Tries again on a shorter form of the integrand, or on one with its logarithms opened. */
public final class SimplificationRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Expr simple = Simplify.simplify(f);
    return (Size.of(simple) < Size.of(f)
            ? search.rewritten("Simplify", f, simple, x)
            : Optional.<Antiderivative>empty())
        .or(() -> search.rewritten("Open the logarithms", f, Logarithms.expand(f), x));
  }
}
