package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;

/** One equation, residual = 0, for y as a function of x. */
public record Ode(Expr residual, Sym y, Sym x) {
  public OdeSystem system() {
    return new OdeSystem(x, List.of(y), List.of(residual));
  }

  public int order() {
    return system().order(y);
  }

  public Ode with(Expr other) {
    return new Ode(other, y, x);
  }

  /** The derivative of a formula in x, y and the derivatives of y. */
  public Expr total(Expr value) {
    return system().total(value);
  }

  /** The f of y' = f, for an equation of the first order that is linear in y'. */
  public Optional<Expr> slope() {
    return order() == 1 ? highest() : Optional.empty();
  }

  /** The value of the highest derivative, if the equation is linear in that. */
  public Optional<Expr> highest() {
    return Algebra.coefficients(residual, y.primed(order()))
        .filter(c -> c.size() == 2)
        .map(c -> neg(div(c.get(0), c.get(1))));
  }

  /** The equation sum(coefficients[k]*y^(k)) = forcing. */
  public record Linear(List<Expr> coefficients, Expr forcing) {
    Expr leading() {
      return coefficients.get(coefficients.size() - 1);
    }

    public boolean isConstant(Sym x) {
      return coefficients.stream().allMatch(c -> c.freeOf(x));
    }

    public Linear monic() {
      return new Linear(
          coefficients.stream().map(c -> Algebra.cancel(div(c, leading()))).toList(),
          div(forcing, leading()));
    }

    public Expr applyTo(Expr value, Sym x) {
      return add(
          IntStream.range(0, coefficients.size())
              .mapToObj(k -> mul(coefficients.get(k), Derivative.of(value, x, k)))
              .toList());
    }
  }

  public Optional<Linear> linear() {
    List<Sym> jet = system().jet();
    Expr form =
        LinearSystem.isLinear(List.of(residual), jet) ? residual : Algebra.numerator(residual);
    if (!LinearSystem.isLinear(List.of(form), jet)) {
      return Optional.empty();
    }
    Map<Sym, Expr> zeros = new HashMap<>();
    jet.forEach(symbol -> zeros.put(symbol, ZERO));
    Expr open = Algebra.expand(form);
    return Optional.of(
        new Linear(
            jet.stream().map(symbol -> Derivative.of(open, symbol)).toList(),
            neg(open.substitute(zeros))));
  }
}
