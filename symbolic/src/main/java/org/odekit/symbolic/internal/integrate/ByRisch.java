package org.odekit.symbolic.internal.integrate;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.risch.Risch;

/** The Risch algorithm; a remainder with no elementary integral may still have a special one. */
final class ByRisch implements Method {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    return Risch.reduce(f, x)
        .filter(found -> found.elementary().has(x))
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
