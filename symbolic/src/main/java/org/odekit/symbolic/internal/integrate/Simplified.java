package org.odekit.symbolic.internal.integrate;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Tries again on a shorter form of the integrand, or on one with its logarithms opened. */
final class Simplified implements Method {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    Expr simple = Simplify.simplify(f);
    return (Size.of(simple) < Size.of(f)
            ? search.rewritten("Simplify", f, simple, x)
            : Optional.<Antiderivative>empty())
        .or(() -> search.rewritten("Open the logarithms", f, Logarithms.expand(f), x));
  }
}
