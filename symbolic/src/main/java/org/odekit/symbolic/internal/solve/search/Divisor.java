package org.odekit.symbolic.internal.solve.search;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** A constant that was divided by, or an equation in x that was solved for generic coefficients. */
public record Divisor(Expr value, Sym x) {
  private static final long STEPS = 200_000;

  /** No constant factor vanishes, and a rational function keeps its degree. */
  List<Expr> conditions() {
    if (value.symbols().stream().allMatch(x::equals)) {
      return List.of();
    }
    Expr factored = Budget.attempt(STEPS, () -> Optional.of(Algebra.factor(value))).orElse(value);
    List<Expr> nonZero = new ArrayList<>();
    for (Expr factor : factored.factors()) {
      if (!Facts.isNegative(factor.exponent())) {
        Expr base = Facts.isPositive(factor.exponent()) ? factor.base() : factor;
        Algebra.coefficients(base, x)
            .filter(c -> !c.isEmpty())
            .ifPresent(c -> nonZero.add(c.get(c.size() - 1)));
      }
    }
    return nonZero.stream()
        .map(part -> Signs.decide(call(Fn.NE, part, ZERO)))
        .filter(condition -> !condition.equals(TRUE))
        .toList();
  }
}
