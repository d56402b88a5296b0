package org.odekit.model.internal.problem;

import java.util.List;
import java.util.Optional;
import org.odekit.numeric.internal.ivp.StartEquations;
import org.odekit.numeric.internal.ivp.system.Constraints;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * What a problem holds besides ODEs that are solved for their highest derivatives.
 *
 * @param implicit the unknowns, or highest derivatives, that have no formula. They follow the other
 *     states, and the problem's last equations are theirs.
 * @param solved the unknowns that have formulas of the others, and have become definitions
 * @param start absent if the conditions alone say how the solution starts
 */
public record AlgebraicPart(
    List<Sym> implicit, Constraints constraints, List<Sym> solved, Optional<StartPlan> start) {
  public static final AlgebraicPart NONE =
      new AlgebraicPart(List.of(), Constraints.NONE, List.of(), Optional.empty());

  /**
   * A start that agrees with the constraints.
   *
   * @param state each state's formula of the parameters; zero for those that the equations give
   */
  public record StartPlan(Expr at, List<Expr> state, StartEquations equations) {}

  /** What must be solved or checked in numbers at the start. */
  public StartEquations startEquations() {
    return start.map(StartPlan::equations).orElse(StartEquations.NONE);
  }

  /** Whether plain ODEs and their conditions are all that is left. */
  public boolean isSolved() {
    return constraints.isEmpty() && startEquations().isEmpty();
  }
}
