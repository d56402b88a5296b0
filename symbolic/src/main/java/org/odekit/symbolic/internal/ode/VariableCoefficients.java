package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.linear.HigherOrder;
import org.odekit.symbolic.internal.outcome.Outcome;

/** Linear equations of the second or a higher order whose coefficients vary. */
final class VariableCoefficients implements OdeMethod {
  @Override
  public String name() {
    return "variable coefficients";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Ode.Linear equation = ode.order() < 2 ? null : ode.linear().map(Ode.Linear::monic).orElse(null);
    if (equation == null
        || !(HigherOrder.basis(
                equation.coefficients().subList(0, ode.order()), ode.x(), work.given().start())
            instanceof Outcome.Solved<List<Expr>> basis)) {
      return List.of();
    }
    work.include(basis);
    work.step("The homogeneous equation has the solutions", basis.value().toArray(Expr[]::new));
    List<Expr> terms = new ArrayList<>();
    basis.value().forEach(solution -> terms.add(mul(work.constant(), solution)));
    return Particular.of(equation, basis.value(), ode.x(), work).stream()
        .map(particular -> Branch.explicit(ode.y(), add(add(terms), particular)))
        .toList();
  }
}
