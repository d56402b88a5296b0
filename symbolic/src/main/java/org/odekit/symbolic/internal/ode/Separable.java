package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Solver;

/** y' = f(x)*g(y) has ∫dy/g = ∫f dx + C, and the equilibria at the zeros of g. */
final class Separable implements OdeMethod {
  @Override
  public String name() {
    return "separable";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    return ode.slope().flatMap(f -> split(f, ode.y(), ode.x())).stream()
        .flatMap(
            parts -> {
              work.step(
                  "Separate the variables: the factors of the slope are",
                  parts.get(0),
                  parts.get(1));
              Expr integral = firstIntegral(parts, ode.y(), ode.x(), work);
              return Relations.ofFirstIntegral(
                  integral, Solver.solve(parts.get(1), ode.y()).values(), ode, work)
                  .stream();
            })
        .toList();
  }

  /** The factor free of y, and the one free of x. */
  static Optional<List<Expr>> split(Expr f, Sym y, Sym x) {
    return evident(f, y, x)
        .or(() -> evident(Algebra.factor(f), y, x))
        .or(() -> evident(Algebra.factor(Trig.expand(f)), y, x));
  }

  private static Optional<List<Expr>> evident(Expr f, Sym y, Sym x) {
    List<Expr> ofX = new ArrayList<>();
    List<Expr> ofY = new ArrayList<>();
    for (Expr factor : f.factors()) {
      List<Expr> parts =
          factor.is(Fn.EXP)
              ? Algebra.expand(factor.args().get(0)).terms().stream().map(Exprs::exp).toList()
              : List.of(factor);
      parts.forEach(part -> (part.has(y) ? ofY : ofX).add(part));
    }
    return mul(ofY).has(x) ? Optional.empty() : Optional.of(List.of(mul(ofX), mul(ofY)));
  }

  static Expr firstIntegral(List<Expr> parts, Sym y, Sym x, Derivation work) {
    Derivation inY =
        work.fork(
            work.given()
                .initialValue(y)
                .map(y0 -> Conditions.initial(y0, Map.of(x, ZERO)))
                .orElse(Conditions.NONE));
    Expr left = inY.integrate(div(ONE, parts.get(1)), y);
    work.need(inY.conditions());
    return sub(left, work.integrate(parts.get(0), x));
  }
}
