package org.odekit.symbolic.internal.ode.higher;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.linear.HigherOrderBasis;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.superposition.ParticularSolution;
import org.odekit.symbolic.internal.outcome.Outcome;

/** Linear equations of the second or a higher order whose coefficients vary. */
public final class VariableCoefficients implements OdeMethod {
  @Override
  public String name() {
    return "variable coefficients";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Ode.Linear equation = ode.order() < 2 ? null : ode.linear().map(Ode.Linear::monic).orElse(null);
    if (equation == null
        || !(HigherOrderBasis.basis(
                equation.coefficients().subList(0, ode.order()), ode.x(), work.given().start())
            instanceof Outcome.Solved<List<Expr>> basis)) {
      return List.of();
    }
    work.include(basis);
    return ParticularSolution.general(ode, equation, basis.value(), work);
  }
}
