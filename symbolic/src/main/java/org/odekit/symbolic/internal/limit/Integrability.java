package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.stream.IntStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** What is proved about an integral next to one end of its interval. */
public enum Integrability {
  CONVERGES,
  DIVERGES,
  UNKNOWN;

  private static final long STEPS = 400_000;
  private static final int MOST_TERMS = 8;

  /** By comparison with 1/x and its logarithmic refinements, and by Dirichlet's test for waves. */
  public static Integrability at(Expr f, Sym x, Expr point, Side side) {
    return Budget.attempt(
            STEPS,
            () -> {
              Expr approach = Limits.approach(point, side);
              Expr g = mul(f.substitute(x, approach), isInfinite(point) ? ONE : pow(Gruntz.X, -2));
              return IntStream.iterate(1, terms -> terms <= MOST_TERMS, terms -> 2 * terms)
                  .mapToObj(terms -> new ConvergenceTests(terms).of(g))
                  .filter(verdict -> verdict != UNKNOWN)
                  .findFirst();
            })
        .orElse(UNKNOWN);
  }
}
