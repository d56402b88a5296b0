package org.odekit.symbolic.internal.laplace;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;

import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A term x^degree*growth*wave of a forcing, such as solves an equation with constant coefficients.
 *
 * @param growth 1, or the exponential of a linear function
 * @param wave 1, or the sine or cosine of a linear function
 */
public record ExponentialTerm(int degree, Expr growth, Expr wave) {
  /** Each function of x in the forcing with its weight, with products of waves as sums. */
  public static Map<Expr, Expr> shapes(Expr forcing, Sym x) {
    return Algebra.byFactorsIn(Trig.reduce(Trig.hyperbolicToExponentials(forcing)), x);
  }

  public static Optional<ExponentialTerm> of(Expr shape, Sym x) {
    int degree = 0;
    Expr growth = ONE;
    Expr wave = ONE;
    for (Expr factor : shape.factors()) {
      boolean linear = factor instanceof Call call && Derivative.of(call.arg(), x).freeOf(x);
      if (factor.base().equals(x)
          && factor.exponent().isInteger()
          && !looksNegative(factor.exponent())) {
        degree = factor.exponent().coefficient().intValueExact();
      } else if (linear && factor.is(Fn.EXP)) {
        growth = factor;
      } else if (linear && wave.isOne() && (factor.is(Fn.SIN) || factor.is(Fn.COS))) {
        wave = factor;
      } else if (!factor.isOne()) {
        return Optional.empty();
      }
    }
    return Optional.of(new ExponentialTerm(degree, growth, wave));
  }

  public Expr exponent() {
    return growth.isOne() ? ZERO : growth.args().get(0);
  }

  public Expr angle() {
    return wave.isOne() ? ZERO : wave.args().get(0);
  }
}
