package org.odekit.model.internal.solution;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * How a solution was found, for the reader.
 *
 * @param method such as "linear"; for a numerical solution, the integrator's name
 * @param reason why the solution is numerical; empty for a closed form
 * @param formulas one for each unknown of a closed form, in the problem's order; else none
 * @param conditions the relations among the parameters under which the formulas hold
 * @param work the integration that gave the solution, or that checked the closed form
 * @param disagreement the largest difference between the closed form and that integration, relative
 *     to the size of the unknown
 */
public record Account(
    String method,
    Optional<String> reason,
    List<Formula> formulas,
    List<Expr> conditions,
    List<Step> derivation,
    Optional<Work> work,
    OptionalDouble disagreement) {

  /**
   * {@code left = right}: explicit if the left side is the unknown. A piecewise formula is a chain
   * of {@code if}s.
   */
  public record Formula(Sym unknown, Expr left, Expr right) {
    public boolean isExplicit() {
      return left.equals(unknown) && right.freeOf(unknown);
    }
  }

  /** A numerical method and the steps, or for a boundary problem the intervals, that it took. */
  public record Work(String integrator, long steps) {}

  public static Account numerical(String reason, Work work) {
    return new Account(
        work.integrator(),
        Optional.of(reason),
        List.of(),
        List.of(),
        List.of(),
        Optional.of(work),
        OptionalDouble.empty());
  }

  public boolean isClosedForm() {
    return reason.isEmpty();
  }
}
