package org.odekit.symbolic.internal.ode.first.slope;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** Rewrites a formula without a variable on which its value does not depend. */
public final class VariableIndependence {
  private VariableIndependence() {}

  /** Empty if the value depends on one of the variables. The value must have no jumps. */
  public static Optional<Expr> of(Expr value, Sym... variables) {
    for (Sym variable : variables) {
      if (!Numbers.vanishes(Derivative.of(value, variable))) {
        return Optional.empty();
      }
    }
    Optional<Expr> result = Optional.of(Algebra.cancel(value));
    for (Sym variable : variables) {
      result = result.flatMap(form -> without(form, variable));
    }
    return result.map(Simplify::simplify);
  }

  /** Where cancellation does not remove the variable, any value at which it is defined will do. */
  private static Optional<Expr> without(Expr value, Sym variable) {
    if (value.freeOf(variable)) {
      return Optional.of(value);
    }
    Expr simple = Simplify.simplify(value);
    return Stream.of(ZERO, ONE, TWO)
        .flatMap(point -> Budget.ifDefined(() -> simple.substitute(variable, point)).stream())
        .filter(form -> Numbers.vanishes(sub(form, simple)))
        .findFirst();
  }
}
