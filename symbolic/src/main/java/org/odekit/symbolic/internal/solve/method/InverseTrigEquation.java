package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.sin;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/**
 * A sum of inverse sines, cosines and tangents vanishes only where its sine, which is algebraic,
 * does.
 */
public final class InverseTrigEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    boolean angles =
        f.terms().stream()
            .filter(term -> term.has(x))
            .allMatch(term -> term.withoutCoefficient() instanceof Call c && c.fn().isInverse());
    Expr sine = angles ? Trig.expand(sin(f)) : f;
    return !angles || sine.any(node -> node instanceof Call && node.has(x))
        ? Optional.empty()
        : Optional.of(search.solve(sine, x).where(x, call(Fn.EQ, f, ZERO)));
  }
}
