package org.odekit.symbolic.internal.integrate;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.rational.RationalIntegral;

/** Partial fractions. */
final class RationalFunction implements Method {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    return (x.domain() == Sym.Domain.COMPLEX
            ? RationalIntegral.withoutAbs(f, x)
            : RationalIntegral.of(f, x))
        .map(
            found ->
                Antiderivative.of("rational", "By partial fractions", f, x, found.value())
                    .assuming(found.conditions()));
  }
}
