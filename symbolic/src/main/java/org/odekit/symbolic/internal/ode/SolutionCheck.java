package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** Substitutes a solution back into its equations. */
public final class SolutionCheck {
  private SolutionCheck() {}

  public static boolean holds(OdeSystem system, Branch branch) {
    return Budget.ifDefined(
            () -> branch.isExplicit() ? explicit(system, branch) : implicit(system, branch))
        .orElse(false);
  }

  private static boolean explicit(OdeSystem system, Branch branch) {
    return system.equations().stream()
        .allMatch(
            e -> Numbers.vanishes(along(e, branch.formulas(), system.x()), branch.conditions()));
  }

  /**
   * The derivatives that the relation implies must satisfy the equation on the curves of the
   * family. A constant that enters linearly is eliminated, so that every point lies on one. A
   * single curve left = right must be a level curve of left - right or of left/right.
   */
  private static boolean implicit(OdeSystem system, Branch branch) {
    Branch.Equation relation = branch.equations().get(0);
    Expr equation = system.equations().get(0);
    Expr residual = implied(system, relation.residual());
    if (vanishesWhereReal(residual, equation, branch.conditions())) {
      return true;
    }
    for (Sym constant : relation.residual().symbols()) {
      if (!constant.equals(system.x())
          && !system.unknowns().contains(constant)
          && equation.freeOf(constant)) {
        Optional<Expr> solved = LinearSystem.isolate(relation.residual(), constant);
        if (solved.isPresent()) {
          Map<Sym, Expr> value = Map.of(constant, solved.get());
          if (vanishesWhereReal(
              residual.substitute(value), equation, branch.substitute(value).conditions())) {
            return true;
          }
        }
      }
    }
    return !relation.right().isZero()
        && vanishesWhereReal(
            implied(system, div(relation.left(), relation.right())), equation, branch.conditions());
  }

  private static boolean vanishesWhereReal(Expr residual, Expr equation, List<Expr> conditions) {
    ZeroTest.Verdict verdict = new ZeroTest(List.of(equation), conditions).test(residual);
    return verdict == ZeroTest.Verdict.UNKNOWN
        ? Numbers.vanishes(residual, conditions)
        : verdict == ZeroTest.Verdict.ZERO;
  }

  /** The equation along the level curves of a function of x and y. */
  private static Expr implied(OdeSystem system, Expr level) {
    Sym y = system.unknowns().get(0);
    Map<Sym, Expr> jet = new HashMap<>();
    for (int k = 1; k <= system.order(); k++) {
      jet.put(y.primed(k), implicitDerivative(level, y, system.x(), k));
    }
    return system.equations().get(0).substitute(jet);
  }

  /** A derivative of y along the level curves of a function of x and y. */
  public static Expr implicitDerivative(Expr level, Sym y, Sym x, int order) {
    Expr slope = neg(div(Derivative.of(level, x), Derivative.of(level, y)));
    Expr derivative = slope;
    for (int k = 1; k < order; k++) {
      derivative = add(Derivative.of(derivative, x), mul(slope, Derivative.of(derivative, y)));
    }
    return derivative;
  }

  /** The value with the formulas in place of the unknowns and their derivatives. */
  public static Expr along(Expr value, Map<Sym, Expr> formulas, Sym x) {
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
