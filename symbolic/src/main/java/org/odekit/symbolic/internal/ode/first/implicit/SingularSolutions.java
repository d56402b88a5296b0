package org.odekit.symbolic.internal.ode.first.implicit;

import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.Solver;

/** Equilibria and the other solutions that a derivation loses where it divides by zero. */
final class SingularSolutions {
  private static final long STEPS_OF_A_FACTOR = 60_000;

  private SingularSolutions() {}

  /**
   * The curves that solve the equation, among those on which the integral is not smooth or a factor
   * of the slope vanishes.
   */
  static List<Expr> of(Expr integral, SlopeField slope, List<Expr> conditions) {
    Sym y = slope.y();
    Set<Expr> factors = new LinkedHashSet<>();
    Algebra.factorTerms(slope.f()).factors().stream()
        .filter(factor -> factor.freeOf(slope.x()) && !looksNegative(factor.exponent()))
        .forEach(factor -> factors.add(factor.base()));
    Derivative.of(integral, y)
        .find(
            node ->
                node instanceof Pow
                    && !(node.exponent().isInteger() && !looksNegative(node.exponent())))
        .forEach(power -> factors.add(power.base()));
    Set<Expr> curves = new LinkedHashSet<>();
    for (Expr factor : factors) {
      if (factor.has(y) && ExplicitBranches.mayBeSolvable(factor, y)) {
        Budget.within(STEPS_OF_A_FACTOR, () -> Solver.solve(factor, y).values())
            .ifPresent(roots -> roots.forEach(root -> curves.add(Simplify.simplify(root))));
      }
    }
    return curves.stream()
        .filter(curve -> isSomewhereReal(curve, conditions) && solves(curve, slope, conditions))
        .toList();
  }

  private static boolean isSomewhereReal(Expr curve, List<Expr> conditions) {
    Sym anything = Sym.real("(anything)");
    return Facts.isReal(curve)
        || new ZeroTest(List.of(curve), conditions).test(anything) == ZeroTest.Verdict.NON_ZERO;
  }

  private static boolean solves(Expr curve, SlopeField slope, List<Expr> conditions) {
    return SolutionCheck.holds(
        slope.ode().system(), Branch.explicit(slope.y(), curve).given(conditions));
  }
}
