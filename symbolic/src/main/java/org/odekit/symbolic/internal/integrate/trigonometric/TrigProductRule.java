package org.odekit.symbolic.internal.integrate.trigonometric;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.integrate.substitution.ExponentialSubstitution;

/** Polynomials times exponentials, sines and cosines of linear arguments. */
public final class TrigProductRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts = FactorSplit.by(f, factor -> !Algebra.isRational(factor, x));

    Expr rate = ZERO;
    Expr growth = ONE;
    List<Expr> waves = new ArrayList<>();
    for (Expr factor : parts.varying().factors()) {
      Expr exponent = ExponentialSubstitution.exponentOf(factor, x).orElse(ZERO);
      if (LinearForm.of(exponent, x).isPresent()) {
        rate = add(rate, Derivative.of(exponent, x));
        growth = mul(growth, factor);
      } else if (Trig.isWave(factor.base())
          && factor.exponent().isInteger()
          && Facts.isPositive(factor.exponent())
          && LinearForm.of(factor.base().args().get(0), x).isPresent()) {
        waves.add(factor);
      } else {
        return Optional.empty();
      }
    }
    Expr wave = mul(waves);
    if (isLeftToSubstitution(f, wave, waves)) {
      return Optional.empty();
    }
    if (wave instanceof Mul || wave instanceof Pow) {
      Expr sum = Trig.reduce(wave);
      boolean mixed =
          sum.terms().stream().anyMatch(term -> FactorSplit.of(term, x).varying() instanceof Mul);
      Expr rest = div(f, wave);
      return search
          .integrateAll(
              (mixed ? Algebra.expand(Trig.hyperbolicToExponentials(sum)) : sum)
                  .terms().stream().map(term -> mul(term, rest)).toList(),
              x)
          .map(
              found ->
                  found.after(
                      "trigonometric",
                      PendingStep.equation("Turn the product into a sum", wave, sum)));
    }
    if (Algebra.coefficients(parts.constant(), x).isEmpty()) {
      return Optional.empty();
    }
    return byParts(f, x, parts.constant(), growth, Algebra.expand(rate), wave)
        .or(
            () ->
                search.rewritten(
                    "Write with exponentials",
                    f,
                    Algebra.expand(Trig.hyperbolicToExponentials(f)),
                    x));
  }

  /** sin^m*cos^n with an odd power is shorter by substitution. */
  private static boolean isLeftToSubstitution(Expr f, Expr wave, List<Expr> waves) {
    return f.equals(wave)
        && waves.stream().map(factor -> factor.base().args()).distinct().count() == 1
        && waves.stream()
                .map(factor -> ((Call) factor.base()).fn().isHyperbolic())
                .distinct()
                .count()
            == 1
        && waves.stream().anyMatch(factor -> !factor.exponent().coefficient().isEven());
  }

  /**
   * For a wave w with w'' = k*w, exp(r*x)*(a*w + b*w') integrates to the same with (r*a - k*b, r*b
   * - a)/(r^2 - k). Repeated integration by parts does the rest.
   */
  private static Optional<Antiderivative> byParts(
      Expr f, Sym x, Expr polynomial, Expr growth, Expr rate, Expr wave) {
    Expr slope = Derivative.of(wave, x);
    Expr k = Algebra.expand(div(Derivative.of(slope, x), wave));
    Expr determinant = sub(pow(rate, 2), k);
    if (Algebra.isZero(determinant)) {
      return Optional.empty();
    }
    Expr a = ONE;
    Expr b = ZERO;
    Expr scale = ONE;
    List<Expr> terms = new ArrayList<>();
    for (Expr p = polynomial; !p.isZero(); p = neg(Derivative.of(p, x))) {
      Expr next = Algebra.expand(sub(mul(rate, a), mul(k, b)));
      b = Algebra.expand(sub(mul(rate, b), a));
      a = next;
      scale = div(scale, wave.isOne() ? rate : determinant);
      terms.add(
          wave.isOne()
              ? mul(p, scale, growth)
              : add(mul(p, scale, growth, a, wave), mul(p, scale, growth, b, slope)));
    }
    String how =
        terms.size() > 2
            ? "Again, until the polynomial is used up"
            : terms.size() == 2 ? "So" : "Once more, and solve for the integral";
    Expr u = polynomial.has(x) ? polynomial : wave;
    return Optional.of(
        u.isOne() || u.equals(f)
            ? Antiderivative.of("table", "From the table", f, x, add(terms))
            : Antiderivative.of("parts", how, f, x, add(terms))
                .after("parts", PendingStep.parts(u, div(f, u))));
  }
}
