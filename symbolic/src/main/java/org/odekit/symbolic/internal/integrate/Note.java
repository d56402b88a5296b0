package org.odekit.symbolic.internal.integrate;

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
record Note(String text, boolean inPairs, List<Expr> formulas) {
  static Note of(String text, Expr... formulas) {
    return new Note(text, false, List.of(formulas));
  }

  static Note equation(String text, Expr left, Expr right) {
    return new Note(text, true, List.of(left, right));
  }

  /** The choice of u and v' in an integration by parts. */
  static Note parts(Expr first, Expr second) {
    Sym u = Sym.fresh("u", Sym.Domain.REAL, first, second);
    Sym v = Sym.fresh("v", Sym.Domain.REAL, first, second);
    return new Note("By parts, with", true, List.of(u, first, v.primed(1), second));
  }

  Step toStep() {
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
