package org.odekit.numeric.internal.ivp;

import java.util.List;
import java.util.Map;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * What is left to do at the start, once the states that have formulas are known.
 *
 * @param blocks equations for the other states, in the order in which they can be solved
 * @param guesses formulas that choose among their roots
 * @param spares residuals that nothing was solved from, and that must be zero all the same
 */
public record StartEquations(List<NewtonSystem> blocks, Map<Sym, Expr> guesses, List<Expr> spares) {
  public static final StartEquations NONE = new StartEquations(List.of(), Map.of(), List.of());

  public boolean isEmpty() {
    return blocks.isEmpty() && spares.isEmpty();
  }
}
