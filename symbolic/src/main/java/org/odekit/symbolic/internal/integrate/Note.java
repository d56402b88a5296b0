package org.odekit.symbolic.internal.integrate;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.outcome.Step;

/** A step of the derivation. Most are never shown, so it is laid out only at the end. */
record Note(String text, boolean isEquation, List<Expr> formulas) {
  static Note of(String text, Expr... formulas) {
    return new Note(text, false, List.of(formulas));
  }

  static Note equation(String text, Expr left, Expr right) {
    return new Note(text, true, List.of(left, right));
  }

  Step toStep() {
    return isEquation
        ? Step.equation(text, formulas.get(0), formulas.get(1))
        : Step.of(text, formulas.toArray(Expr[]::new));
  }
}
