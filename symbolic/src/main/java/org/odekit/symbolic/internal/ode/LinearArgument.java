package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Signs;

/** y' = g(y + k*x) separates in u = y + k*x, as u' = k + g(u). */
final class LinearArgument implements FirstOrderMethod {
  @Override
  public String name() {
    return "linear argument";
  }

  @Override
  public Optional<Expr> firstIntegral(Slope slope, Derivation work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Sym u = slope.fresh("u");
    Expr f = slope.f();
    return Independence.of(div(Derivative.of(f, x), Derivative.of(f, y)), x, y)
        .flatMap(
            k -> {
              Expr meaning = add(y, mul(k, x));
              work.step("The slope depends only on", meaning);
              work.need(Signs.nonZeroDivisors(k));
              Expr rate = add(k, f.substitute(Map.of(x, ZERO, y, u)));
              return FirstOrder.separated(slope, u, meaning, rate, work);
            });
  }
}
