package org.odekit.symbolic.internal.integrate.general;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.risch.Risch;

/** The Risch algorithm; a remainder with no elementary integral may still have a special one. */
public final class RischRule implements IntegrationRule {
  private final boolean early;

  /**
   * Early in the order it takes only what parts cannot do, a quotient of sums, and only if all is
   * elementary.
   */
  public RischRule(boolean early) {
    this.early = early;
  }

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    if (early && (f.any(Trig::isTrig) || !Algebra.denominator(f).has(x))) {
      return Optional.empty();
    }
    return Risch.reduce(f, x)
        .filter(found -> found.elementary().has(x) && (!early || found.remainder().isZero()))
        .flatMap(
            found -> {
              Antiderivative elementary =
                  Antiderivative.of(
                          "risch",
                          "By the Risch algorithm",
                          sub(f, found.remainder()),
                          x,
                          found.elementary())
                      .assuming(found.conditions());
              return search.integrate(found.remainder(), x).map(elementary::plus);
            });
  }
}
