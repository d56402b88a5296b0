package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;

/**
 * An even power of x times exp(c - a*x^2 - b/x^2), as in diffusion with decay: two error functions.
 */
public final class ReciprocalGaussian implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts = FactorSplit.by(f, factor -> factor.is(Fn.EXP));
    Expr main = parts.varying();
    Expr power = parts.constant();
    Expr m = power.isOne() ? ZERO : power.exponent();
    if (!main.is(Fn.EXP) || !(power.isOne() || power.base().equals(x)) || !div(m, 2).isInteger()) {
      return Optional.empty();
    }
    List<Expr> c =
        Algebra.coefficients(Algebra.expand(mul(main.args().get(0), pow(x, 2))), x)
            .orElse(List.of());
    if (c.size() != 5
        || !c.get(1).isZero()
        || !c.get(3).isZero()
        || !Facts.isNegative(c.get(0))
        || !Facts.isNegative(c.get(4))) {
      return Optional.empty();
    }
    Expr a = sqrt(neg(c.get(4)));
    Expr b = sqrt(neg(c.get(0)));
    if (m.isZero() || m.equals(num(-2))) {
      Expr sum = errorFunction(a, b, x);
      Expr difference = errorFunction(a, neg(b), x);
      Expr value = m.isZero() ? div(add(difference, sum), a) : div(sub(difference, sum), b);
      return Optional.of(
          Antiderivative.of(
              "special",
              "Complete the square in both ways",
              f,
              x,
              div(mul(sqrt(PI), exp(c.get(2)), value), 4)));
    }
    // The derivative of v is f, and two terms with powers nearer to those.
    Expr v =
        Facts.isPositive(m)
            ? div(f, mul(TWO, c.get(4), x))
            : div(mul(f, pow(x, 3)), mul(-2, c.get(0)));
    Expr rest = Algebra.collect(sub(f, Derivative.of(v, x)), x);
    return search
        .integrateAll(rest.terms(), x)
        .map(
            found ->
                found
                    .map(value -> add(value, v))
                    .after("parts", PendingStep.of("By parts, take out", v)));
  }

  /** The sign makes it continuous at 0. */
  private static Expr errorFunction(Expr a, Expr b, Sym x) {
    return mul(exp(mul(TWO, a, b)), sub(call(Fn.ERF, add(mul(a, x), div(b, x))), sign(mul(b, x))));
  }
}
