package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/**
 * A sum of terms that are never negative vanishes only where each of them does. One that is not
 * periodic has the fewest zeros to try.
 */
public final class SumOfSquares implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    return f instanceof Add && f.terms().stream().allMatch(Facts::isNonNegative)
        ? Optional.of(
            search
                .solve(
                    Collections.min(
                        f.terms(), Comparator.comparing(term -> term.any(Trig::isTrig))),
                    x)
                .where(x, call(Fn.EQ, f, ZERO)))
        : Optional.empty();
  }
}
