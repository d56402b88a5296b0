package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.form.PoleExpansion;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * A rational function of t = exp(k*x), which may stand for trigonometric functions, times a
 * polynomial (polylogarithms) or another exponential (Gauss's function).
 */
public final class ExponentialFractionRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts =
        FactorSplit.by(
            f,
            factor ->
                !Algebra.isRational(factor, x) && !(factor.is(Fn.EXP) && f.any(Trig::isTrig)));
    Expr outer = parts.constant();
    Expr periodic = Trig.toExponentials(parts.varying());
    Kernels kernels = Kernels.of(periodic);
    Fraction fraction = kernels.fraction(periodic);
    int[] varying =
        IntStream.range(0, kernels.count())
            .filter(variable -> kernels.kernel(variable).has(x))
            .toArray();
    boolean exponential = outer.is(Fn.EXP) && LinearForm.of(outer.args().get(0), x).isPresent();
    if (varying.length != 1
        || !kernels.kernel(varying[0]).is(Fn.EXP)
        || outer.freeOf(x)
        || (!exponential && Algebra.coefficients(outer, x).isEmpty())) {
      return Optional.empty();
    }
    Expr t = kernels.kernel(varying[0]);
    Expr rate = Derivative.of(t.args().get(0), x);
    // In the highest power of t that will do, there are the fewest poles.
    UniPoly above = UniPoly.of(kernels.field(), fraction.numerator(), varying[0]);
    UniPoly below = UniPoly.of(kernels.field(), fraction.denominator(), varying[0]);
    int stride =
        Math.max(
            1,
            BigInteger.valueOf(above.stride()).gcd(BigInteger.valueOf(below.stride())).intValue());
    Sym u = Sym.fresh("u", Sym.Domain.COMPLEX, f);
    int variable = kernels.variable(u);
    PoleExpansion poles =
        rate.has(x)
            ? null
            : PoleExpansion.of(
                    kernels.expr(
                        above
                            .deflate(stride)
                            .toFraction(variable)
                            .divide(below.deflate(stride).toFraction(variable))),
                    u)
                .orElse(null);
    if (poles == null || poles.poles().stream().allMatch(pole -> pole.at().isZero())) {
      return Optional.empty();
    }
    return overPoles(f, outer, poles, u, pow(t, stride), x, search);
  }

  /** The poles are those of a function of u, which stands for the given power. */
  private static Optional<Antiderivative> overPoles(
      Expr f, Expr outer, PoleExpansion poles, Sym u, Expr power, Sym x, IntegralSearch search) {
    Expr k = Derivative.of(power.args().get(0), x);
    Expr value = ZERO;
    Expr plain = poles.polynomial();
    for (PoleExpansion.Pole pole : poles.poles()) {
      if (pole.at().isZero()) {
        plain = add(plain, div(pole.weight(), pow(u, pole.order())));
        continue;
      }
      // The term is weight/(1 - w)^order.
      Expr w = div(power, pole.at());
      Expr weight = div(pole.weight(), pow(neg(pole.at()), pole.order()));
      if (outer.is(Fn.EXP)) {
        Expr own = Derivative.of(outer.args().get(0), x);
        value =
            add(
                value,
                div(
                    mul(
                        weight,
                        outer,
                        call(Fn.HYP2F1, num(pole.order()), div(own, k), add(div(own, k), ONE), w)),
                    own));
      } else if (pole.order() == 1) {
        plain = add(plain, weight);
        value = add(value, mul(weight, timesPolylogarithm(outer, w, k, x)));
      } else {
        return Optional.empty();
      }
    }
    Antiderivative found =
        Antiderivative.of("special", "By partial fractions in the exponential", f, x, value);
    return search
        .integrate(Algebra.expand(mul(outer, plain.substitute(u, power))), x)
        .map(found::plus);
  }

  /** The integral of p*w/(1 - w), by parts until p is used up. */
  private static Expr timesPolylogarithm(Expr polynomial, Expr w, Expr rate, Sym x) {
    Expr sum = ZERO;
    int order = 1;
    for (Expr p = polynomial; !p.isZero(); p = neg(Derivative.of(p, x))) {
      sum = add(sum, div(mul(p, call(Fn.POLYLOG, num(order), w)), pow(rate, order)));
      order++;
    }
    return sum;
  }
}
