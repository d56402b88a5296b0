package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.add;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** An equation without y itself is one of lower order for y'. */
final class MissingUnknown implements OdeMethod {
  @Override
  public String name() {
    return "reduction of order";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym y = ode.y();
    if (ode.order() < 2 || ode.residual().has(y)) {
      return List.of();
    }
    Map<Sym, Expr> lower = new HashMap<>();
    IntStream.range(0, ode.order()).forEach(k -> lower.put(y.primed(k + 1), y.primed(k)));
    work.step("Solve first for", y.primed(1));
    return Scalar.solve(
            new Ode(ode.residual().substitute(lower), y, ode.x()), work, Conditions.NONE)
        .stream()
        .filter(Branch::isExplicit)
        .map(
            slope ->
                Branch.explicit(
                        y,
                        add(
                            work.integrate(slope.equations().get(0).right(), ode.x()),
                            work.constant()))
                    .given(slope.conditions()))
        .toList();
  }
}
