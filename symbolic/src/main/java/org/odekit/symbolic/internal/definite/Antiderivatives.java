package org.odekit.symbolic.internal.definite;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.rational.RationalIntegral;
import org.odekit.symbolic.internal.risch.Risch;

/** Antiderivatives by the decision procedures alone, until the staged integrator takes over. */
public final class Antiderivatives {
  private Antiderivatives() {}

  public static Outcome<Expr> integrate(Expr f, Sym x) {
    return RationalIntegral.of(f, x)
        .<Outcome<Expr>>map(
            r -> new Outcome.Solved<>(r.value(), r.conditions(), "rational", List.of()))
        .orElseGet(() -> Risch.integrate(f, x));
  }
}
