package org.odekit.symbolic.internal.integrate.search;

import java.util.List;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.Layout;

/**
 * A step of the derivation. Most are never shown, so it is laid out only at the end.
 *
 * @param inPairs whether the formulas are the left and right sides of equations, in turn
 */
public record PendingStep(String text, boolean inPairs, List<Expr> formulas) {
  public static PendingStep of(String text, Expr... formulas) {
    return new PendingStep(text, false, List.of(formulas));
  }

  public static PendingStep equation(String text, Expr left, Expr right) {
    return new PendingStep(text, true, List.of(left, right));
  }

  /** The choice of u and v' in an integration by parts. */
  public static PendingStep parts(Expr first, Expr second) {
    Sym u = Sym.fresh("u", Sym.Domain.REAL, first, second);
    Sym v = Sym.fresh("v", Sym.Domain.REAL, first, second);
    return new PendingStep("By parts, with", true, List.of(u, first, v.primed(1), second));
  }

  public Step toStep() {
    if (!inPairs) {
      return Step.of(text, formulas.toArray(Expr[]::new));
    }
    return new Step(
        text,
        IntStream.range(0, formulas.size() / 2)
            .mapToObj(i -> Layout.EXACT.equation(formulas.get(2 * i), formulas.get(2 * i + 1)))
            .toList());
  }
}
