package org.odekit.symbolic.internal.algebra;

import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Mul;

/** Finds a short equal form, valid for all the values that the symbols' domains allow. */
public final class Simplify {
  private static final long STEPS = 200_000;

  private Simplify() {}

  /** Never longer than the value itself; the work is bounded. */
  public static Expr simplify(Expr value) {
    Expr inner = value.map(Simplify::simplify);
    if (!(inner instanceof Add || inner instanceof Mul)) {
      return inner;
    }
    return Budget.attempt(
            STEPS,
            () ->
                Optional.of(
                    Size.shortest(
                        inner,
                        Algebra.expand(inner),
                        Algebra.cancel(inner),
                        Algebra.factor(inner),
                        Algebra.factorTerms(inner))))
        .orElse(inner);
  }
}
