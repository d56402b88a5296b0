package org.odekit.numeric.internal.bvp;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A residual, equal to zero, of parameters and of readings at any points. */
public record BoundaryCondition(Expr residual, List<Reading> readings) {
  /**
   * A value that a condition reads.
   *
   * @param result stands for it in the residual
   * @param of a formula of the variable, the states, the parameters and the inputs
   * @param at a formula of the parameters
   */
  public record Reading(Sym result, Expr of, Expr at) {}
}
