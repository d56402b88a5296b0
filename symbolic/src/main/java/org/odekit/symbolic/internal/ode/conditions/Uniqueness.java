package org.odekit.symbolic.internal.ode.conditions;

import static org.odekit.symbolic.internal.expr.Exprs.INF;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Determinant;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/**
 * Whether the branches that meet the conditions are surely all. They are for a linear problem,
 * whose general solution is complete, and where Picard's theorem holds at the initial point.
 */
public final class Uniqueness {
  private Uniqueness() {}

  /** Why there may be other solutions; empty if there are none, or if constants stand for them. */
  public static Optional<String> doubt(
      OdeSystem system, SideConditions given, List<Branch> branches) {
    if (given.residuals().isEmpty() || system.isLinear()) {
      return Optional.empty();
    }
    if (!given.isAtOnePoint()) {
      return Optional.of("there may be other solutions, as the boundary problem is nonlinear");
    }
    return given.residuals().size() < system.order()
            || branches.stream()
                .allMatch(b -> Budget.ifDefined(() -> isRegular(system, given, b)).orElse(false))
        ? Optional.empty()
        : Optional.of(
            "there may be other solutions, as the equation is singular at the initial point");
  }

  /** The equations are smooth at the start, and fix the highest derivatives there. */
  private static boolean isRegular(OdeSystem system, SideConditions given, Branch branch) {
    Expr start = given.start().orElseThrow();
    Map<Sym, Expr> point = new HashMap<>(Map.of(system.x(), start));
    for (Sym symbol : system.jet()) {
      Optional<Expr> value = given.initialValue(symbol);
      if (value.isPresent()) {
        point.put(symbol, value.get());
      } else if (branch.isExplicit()) {
        point.put(
            symbol,
            SolutionCheck.along(symbol, branch.formulas(), system.x())
                .substitute(system.x(), start));
      }
    }
    for (Expr equation : system.equations()) {
      if (system.state().stream()
          .anyMatch(y -> Derivative.of(equation, y).substitute(point).has(INF))) {
        return false;
      }
    }
    List<List<Expr>> jacobian =
        system.equations().stream()
            .map(
                e ->
                    system.highest().stream()
                        .map(y -> Derivative.of(e, y).substitute(point))
                        .toList())
            .toList();
    return !Numbers.vanishes(Determinant.of(jacobian));
  }
}
