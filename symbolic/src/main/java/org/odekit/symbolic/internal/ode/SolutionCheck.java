package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.Numbers;

/** Substitutes a solution back into its equations. */
final class SolutionCheck {
  private SolutionCheck() {}

  static boolean holds(OdeSystem system, Branch branch) {
    return Budget.attempt(
            Long.MAX_VALUE,
            () ->
                Optional.of(
                    residuals(system, branch).stream()
                        .allMatch(r -> Numbers.vanishes(r, branch.conditions()))))
        .orElse(false);
  }

  private static List<Expr> residuals(OdeSystem system, Branch branch) {
    Sym x = system.x();
    if (branch.isExplicit()) {
      return system.equations().stream()
          .map(equation -> along(equation, branch.formulas(), x))
          .toList();
    }
    // An implicit solution of one first-order equation gives the slope, once its constant is
    // eliminated.
    Sym y = system.unknowns().get(0);
    Expr relation = sub(branch.equations().get(0).left(), branch.equations().get(0).right());
    Expr slope = neg(div(Derivative.of(relation, x), Derivative.of(relation, y)));
    Expr residual = system.equations().get(0).substitute(y.primed(1), slope);
    Expr ratio =
        div(
            branch.equations().get(0).left(),
            branch.equations().get(0).right().isZero() ? ONE : branch.equations().get(0).right());
    for (Sym constant : relation.symbols()) {
      if (residual.has(constant)
          && !constant.equals(x)
          && system.equations().get(0).freeOf(constant)) {
        Optional<Map<Sym, Expr>> value = LinearSystem.solve(List.of(relation), List.of(constant));
        if (value.isPresent()) {
          return List.of(residual.substitute(value.get()));
        }
      }
    }
    Expr byRatio =
        system
            .equations()
            .get(0)
            .substitute(y.primed(1), neg(div(Derivative.of(ratio, x), Derivative.of(ratio, y))));
    return List.of(Numbers.vanishes(residual, branch.conditions()) ? ZERO : byRatio);
  }

  /** The value with the formulas in place of the unknowns and their derivatives. */
  static Expr along(Expr value, Map<Sym, Expr> formulas, Sym x) {
    Map<Sym, Expr> jet = new HashMap<>();
    for (Sym symbol : value.symbols()) {
      formulas.forEach(
          (y, formula) -> {
            if (symbol.stem().equals(y.name())) {
              jet.put(symbol, Derivative.of(formula, x, symbol.order()));
            }
          });
    }
    return value.substitute(jet);
  }
}
