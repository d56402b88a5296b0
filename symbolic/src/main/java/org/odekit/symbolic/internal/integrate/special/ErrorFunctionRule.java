package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LaurentPolynomial;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.integrate.substitution.ExponentialSubstitution;
import org.odekit.symbolic.internal.solve.LinearSystem;

/**
 * Integrals in erf, erfi and Fresnel's functions: a polynomial in x and 1/x times the exponential
 * of another that is a square but for a constant, and a polynomial times a sine or cosine of a
 * quadratic.
 */
public final class ErrorFunctionRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts = FactorSplit.by(f, factor -> !Algebra.isRational(factor, x));
    Expr main = parts.varying();
    if (main.is(Fn.SIN) || main.is(Fn.COS)) {
      return ofWave(parts.constant(), main, x, search);
    }
    Expr exponent =
        add(
            main.factors().stream()
                .map(factor -> ExponentialSubstitution.exponentOf(factor, x).orElse(sin(x)))
                .toList());
    return LaurentPolynomial.of(exponent, x)
        .flatMap(
            g -> LaurentPolynomial.of(parts.constant(), x).flatMap(p -> ofExponential(p, g, main)))
        .map(value -> Antiderivative.of("special", "Complete the square", f, x, value));
  }

  /**
   * Cherry's method. For each way to write g as c + sign*u^2, u'*exp(g) has an error function as
   * its integral. Undetermined coefficients split p*exp(g) into these and the derivative of some
   * y*exp(g).
   */
  private static Optional<Expr> ofExponential(LaurentPolynomial p, LaurentPolynomial g, Expr main) {
    Sym x = g.x();
    int sign = signOf(g.coefficient(g.highest() > 0 ? g.highest() : g.lowest()));
    List<Expr> roots = LaurentPolynomial.of(mul(sign, g.expr()), x).orElseThrow().nearSquareRoots();
    if (roots.isEmpty()) {
      return Optional.empty();
    }
    Expr slope = Derivative.of(g.expr(), x);
    // Each antiderivative, with its derivative over exp(g).
    Map<Expr, Expr> basis = new LinkedHashMap<>();
    int lowest = Math.min(0, p.lowest() + 1 - Math.min(0, g.lowest()));
    int highest = Math.max(0, p.highest() + 1 - Math.max(0, g.highest()));
    for (int k = lowest; k <= highest; k++) {
      basis.put(mul(pow(x, k), main), add(mul(k, pow(x, k - 1)), mul(pow(x, k), slope)));
    }
    for (Expr u : roots) {
      Expr rest = Algebra.cancel(sub(g.expr(), mul(sign, pow(u, 2))));
      Expr pole =
          add(
              Algebra.expand(u).terms().stream()
                  .filter(term -> term.factors().contains(pow(x, -1)))
                  .toList());
      // Taking out the limits at a simple pole of u keeps erf continuous there.
      Expr error =
          sign > 0
              ? call(Fn.ERFI, u)
              : sub(call(Fn.ERF, u), g.lowest() == -2 ? sign(mul(pole, x, x)) : ZERO);
      basis.put(mul(HALF, sqrt(PI), exp(rest), error), Derivative.of(u, x));
    }
    List<Sym> weights =
        IntStream.range(0, basis.size()).mapToObj(i -> Sym.real("(weight " + i + ")")).toList();
    List<Expr> equations =
        List.copyOf(
            Algebra.byFactorsIn(Algebra.expand(sub(combined(weights, basis.values()), p.expr())), x)
                .values());
    return LinearSystem.solve(equations, weights)
        .map(found -> combined(List.copyOf(found.values()), basis.keySet()));
  }

  private static Expr combined(List<? extends Expr> weights, Collection<Expr> parts) {
    List<Expr> terms = new ArrayList<>();
    parts.forEach(part -> terms.add(mul(weights.get(terms.size()), part)));
    return add(terms);
  }

  /** The known sign, or else the one that it is written with. */
  private static int signOf(Expr a) {
    return Facts.isNegative(a) || (!Facts.isPositive(a) && looksNegative(a)) ? -1 : 1;
  }

  private static Optional<Antiderivative> ofWave(
      Expr factor, Expr wave, Sym x, IntegralSearch search) {
    Expr argument = wave.args().get(0);
    List<Expr> q = Algebra.coefficients(argument, x).orElse(List.of());
    List<Expr> p = q.size() == 3 ? Algebra.coefficients(factor, x).orElse(List.of()) : List.of();
    if (p.isEmpty()) {
      return Optional.empty();
    }
    Expr a = q.get(2);
    Expr shift = div(q.get(1), mul(2, a));
    Expr offset = add(x, shift);
    if (p.size() > 1) {
      // With p = (x + shift)*s + r, the first part goes by parts.
      Expr r = factor.substitute(x, neg(shift));
      Expr s = Algebra.cancel(div(sub(factor, r), mul(TWO, a, offset)));
      Expr v = wave.is(Fn.SIN) ? neg(cos(argument)) : sin(argument);
      return search
          .integrateAll(List.of(mul(r, wave), neg(mul(Derivative.of(s, x), v))), x)
          .map(
              found ->
                  found
                      .map(value -> add(value, mul(s, v)))
                      .after("parts", PendingStep.parts(s, Derivative.of(v, x))));
    }
    Expr rest = Algebra.cancel(sub(q.get(0), mul(a, pow(shift, 2))));
    int sign = signOf(a);
    Expr scale = div(sqrt(div(PI, 2)), sqrt(mul(sign, a)));
    Expr cosine = call(Fn.FRESNELC, div(offset, scale));
    Expr sine = mul(sign, call(Fn.FRESNELS, div(offset, scale)));
    Expr value =
        wave.is(Fn.SIN)
            ? add(mul(cos(rest), sine), mul(sin(rest), cosine))
            : sub(mul(cos(rest), cosine), mul(sin(rest), sine));
    return Optional.of(
        Antiderivative.of(
            "special", "Complete the square", mul(factor, wave), x, mul(factor, scale, value)));
  }
}
