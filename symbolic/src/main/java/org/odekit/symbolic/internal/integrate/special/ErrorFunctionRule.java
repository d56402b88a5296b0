package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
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
import org.odekit.symbolic.internal.integrate.substitution.ExponentialSubstitution;

/**
 * A polynomial times the exponential, sine or cosine of a quadratic: erf, erfi and Fresnel's
 * integrals.
 */
public final class ErrorFunctionRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts = FactorSplit.by(f, factor -> !Algebra.isRational(factor, x));
    Expr main = parts.varying();
    boolean wave = main.is(Fn.SIN) || main.is(Fn.COS);
    Expr argument =
        wave
            ? main.args().get(0)
            : add(
                main.factors().stream()
                    .map(factor -> ExponentialSubstitution.exponentOf(factor, x).orElse(sin(x)))
                    .toList());
    List<Expr> q = Algebra.coefficients(argument, x).orElse(List.of());
    List<Expr> p =
        q.size() == 3 ? Algebra.coefficients(parts.constant(), x).orElse(List.of()) : List.of();
    if (p.isEmpty()) {
      return Optional.empty();
    }
    Expr a = q.get(2);
    Expr shift = div(q.get(1), mul(2, a));
    Expr offset = add(x, shift);
    if (p.size() > 1) {
      // With p = (x + shift)*s + r, the first part goes by parts.
      Expr r = parts.constant().substitute(x, neg(shift));
      Expr s = Algebra.cancel(div(sub(parts.constant(), r), mul(TWO, a, offset)));
      Expr v = main.is(Fn.SIN) ? neg(cos(argument)) : main.is(Fn.COS) ? sin(argument) : main;
      Expr slope = Derivative.of(s, x);
      List<Expr> rest =
          wave ? List.of(mul(r, main), neg(mul(slope, v))) : List.of(mul(sub(r, slope), main));
      return search
          .integrateAll(rest, x)
          .map(
              found ->
                  found
                      .map(value -> add(value, mul(s, v)))
                      .after("parts", PendingStep.parts(s, Derivative.of(v, x))));
    }
    Expr rest = Algebra.cancel(sub(q.get(0), mul(a, pow(shift, 2))));
    int sign = Facts.isNegative(a) || (!Facts.isPositive(a) && looksNegative(a)) ? -1 : 1;
    Expr size = sqrt(mul(sign, a));
    Expr value;
    if (wave) {
      Expr scale = div(sqrt(div(PI, 2)), size);
      Expr cosine = call(Fn.FRESNELC, div(offset, scale));
      Expr sine = mul(sign, call(Fn.FRESNELS, div(offset, scale)));
      value =
          mul(
              scale,
              main.is(Fn.SIN)
                  ? add(mul(cos(rest), sine), mul(sin(rest), cosine))
                  : sub(mul(cos(rest), cosine), mul(sin(rest), sine)));
    } else {
      value =
          div(
              mul(sqrt(PI), exp(rest), call(sign < 0 ? Fn.ERF : Fn.ERFI, mul(size, offset))),
              mul(2, size));
    }
    return Optional.of(
        Antiderivative.of("special", "Complete the square", f, x, mul(parts.constant(), value)));
  }
}
