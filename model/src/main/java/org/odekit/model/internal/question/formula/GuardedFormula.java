package org.odekit.model.internal.question.formula;

import static org.odekit.symbolic.internal.expr.Exprs.call;

import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;

/** A value, the condition under which there is one, and that under which both can be trusted. */
public record GuardedFormula(Expr value, Expr exists, Expr guard) {
  /** With a stricter guard. */
  public GuardedFormula also(Expr condition) {
    return new GuardedFormula(value, exists, call(Fn.AND, guard, condition));
  }
}
