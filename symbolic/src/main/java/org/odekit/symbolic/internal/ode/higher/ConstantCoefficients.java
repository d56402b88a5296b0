package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.superposition.CharacteristicModes;
import org.odekit.symbolic.internal.ode.superposition.ParticularSolution;

/** Linear equations with constant coefficients, by the roots of the characteristic polynomial. */
public final class ConstantCoefficients implements OdeMethod {
  @Override
  public String name() {
    return "constant coefficients";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Optional<Ode.Linear> found =
        ode.linear().map(Ode.Linear::monic).filter(e -> e.isConstant(ode.x()));
    if (found.isEmpty()) {
      return List.of();
    }
    List<Expr> c = found.get().coefficients();
    Sym r = Sym.fresh("r", Sym.Domain.REAL, ode.residual(), ode.x(), add(work.given().residuals()));
    Expr polynomial =
        add(IntStream.range(0, c.size()).mapToObj(k -> mul(c.get(k), pow(r, k))).toList());
    work.step("The coefficients are constant, with the characteristic polynomial", polynomial);
    return CharacteristicModes.of(polynomial, r, ode.x(), work)
        .map(basis -> ParticularSolution.general(ode, found.get(), basis, work))
        .orElse(List.of());
  }
}
