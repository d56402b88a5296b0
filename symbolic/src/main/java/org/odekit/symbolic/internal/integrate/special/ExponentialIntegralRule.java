package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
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
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.integrate.substitution.ExponentialSubstitution;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.rational.RealConstants;

/**
 * A rational function times the exponential, sine or cosine of a linear one: Ei, Si, Ci, Shi and
 * Chi.
 */
public final class ExponentialIntegralRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts = FactorSplit.by(f, factor -> !Algebra.isRational(factor, x));
    Expr main = parts.varying();
    Expr rational = parts.constant();
    Expr argument =
        Trig.isWave(main)
            ? main.args().get(0)
            : ExponentialSubstitution.exponentOf(main, x).orElse(ZERO);
    if (argument.freeOf(x) || !Algebra.isRational(argument, x)) {
      return Optional.empty();
    }
    // The simplest case has rational = c*u'/(u - k), whatever rational function u is.
    Expr slope = Derivative.of(argument, x);
    Expr ratio = Algebra.cancel(div(slope, rational));
    Expr inverse = Algebra.cancel(div(Derivative.of(ratio, x), slope));
    if (inverse.freeOf(x) && !inverse.isZero()) {
      Expr u = Algebra.factor(div(ratio, inverse));
      return Optional.of(
          Antiderivative.of(
              "special",
              "By the exponential integral's definition",
              f,
              x,
              div(overItsArgument(main, u, Algebra.cancel(sub(argument, u))), inverse)));
    }
    if (rational.base().has(x)
        && rational.exponent().isInteger()
        && rational.exponent().coefficient().compareTo(Rational.MINUS_ONE) < 0
        && LinearForm.of(rational.base(), x).isPresent()) {
      Expr v =
          div(
              mul(rational, rational.base()),
              mul(add(rational.exponent(), ONE), Derivative.of(rational.base(), x)));
      return search
          .integrate(neg(mul(v, Derivative.of(main, x))), x)
          .map(
              found ->
                  found
                      .map(value -> add(value, mul(v, main)))
                      .after("parts", PendingStep.parts(main, rational)));
    }
    Expr apart = slope.has(x) ? rational : Algebra.apart(rational, x);
    List<Expr> terms =
        apart instanceof Add || slope.has(x)
            ? apart.terms()
            : PoleExpansion.of(rational, x).map(poles -> poles.terms(x)).orElse(List.of());
    return terms.size() < 2
        ? Optional.empty()
        : search.integrateAll(terms.stream().map(term -> mul(term, main)).toList(), x);
  }

  /** The integral by u of main/u, where main's argument is u + k. */
  private static Expr overItsArgument(Expr main, Expr u, Expr k) {
    if (!Trig.isWave(main)) {
      return mul(exp(k), call(Fn.EI, u));
    }
    boolean hyperbolic = ((Call) main).fn().isHyperbolic();
    Trig.Angle integrals =
        new Trig.Angle(
            hyperbolic,
            call(hyperbolic ? Fn.SHI : Fn.SI, u),
            call(hyperbolic ? Fn.CHI : Fn.CI, RealConstants.isComplex(u) ? u : abs(u)));
    Trig.Angle sum = integrals.plus(Trig.Angle.of(hyperbolic, k));
    return ((Call) main).fn().isOdd() ? sum.sine() : sum.cosine();
  }
}
