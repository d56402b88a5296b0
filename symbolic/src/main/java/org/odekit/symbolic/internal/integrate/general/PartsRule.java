package org.odekit.symbolic.internal.integrate.general;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.AntiderivativeForm;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.integrate.substitution.ExponentialSubstitution;
import org.odekit.symbolic.internal.number.Rational;

/** u*v less the integral of v*u', with u a logarithm-like factor, or else the polynomial one. */
public final class PartsRule implements IntegrationRule {
  /** Each power takes a level of the search; a higher one is left to substitution. */
  private static final Rational HIGHEST_POWER = Rational.of(5);

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    List<Expr> choices = new ArrayList<>();
    f.factors().stream()
        .filter(
            factor ->
                isDifferentiated(factor)
                    && factor.exponent().coefficient().compareTo(HIGHEST_POWER) <= 0)
        .forEach(choices::add);
    Expr polynomial =
        FactorSplit.by(
                f, factor -> Algebra.isRational(factor, x) && Facts.isPositive(factor.exponent()))
            .varying();
    boolean waves =
        Kernels.outermost(f).stream()
            .anyMatch(
                kernel ->
                    kernel.has(x)
                        && (Trig.isTrig(kernel)
                            || ExponentialSubstitution.exponentOf(kernel, x).isPresent()));
    if (choices.isEmpty()
        && waves
        && polynomial.has(x)
        && Algebra.coefficients(polynomial, x).isPresent()) {
      choices.add(polynomial);
    }
    for (Expr u : choices) {
      Expr dv = div(f, u);
      Optional<Antiderivative> found =
          search
              .integrate(dv, x)
              .flatMap(v -> finish(f, u, v, x, search))
              .map(one -> one.after("parts", PendingStep.parts(u, dv)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Whether a factor is a natural choice for u. */
  public static boolean isDifferentiated(Expr factor) {
    return isLogLike(factor.base())
        && factor.exponent().isInteger()
        && Facts.isPositive(factor.exponent());
  }

  private static boolean hasSimplerDerivative(Call call) {
    return call.fn().isSpecial()
        ? call.fn().definition().isPrimitive(call)
        : call.is(Fn.LN) || call.fn().isInverse();
  }

  private static Optional<Antiderivative> finish(
      Expr f, Expr u, Antiderivative first, Sym x, IntegralSearch search) {
    Expr v = AntiderivativeForm.withoutNeedlessAbs(first.value(), f);
    Expr slope = Derivative.of(u, x);
    Expr du =
        u.base() instanceof Call call && call.arg().size() > 1 ? Simplify.simplify(slope) : slope;
    // A term of v that brings the integral back is solved for.
    Expr again = ONE;
    List<Expr> rest = new ArrayList<>();
    FactorSplit split =
        new FactorSplit(
            add(v.terms().stream().filter(term -> !term.any(PartsRule::isLogLike)).toList()),
            add(v.terms().stream().filter(term -> term.any(PartsRule::isLogLike)).toList()));
    for (Expr part :
        Stream.concat(Stream.of(split.constant()), split.varying().terms().stream()).toList()) {
      Expr product = mul(part, du);
      Expr ratio = div(product, f);
      if (ratio.freeOf(x)) {
        again = add(again, ratio);
      } else {
        rest.add(neg(product));
      }
    }
    Expr scale = again;
    return scale.isZero()
        ? Optional.empty()
        : search
            .integrateAll(rest, x)
            .map(
                second ->
                    first
                        .map(old -> mul(u, v))
                        .plus(
                            second.after(
                                "",
                                PendingStep.equation(
                                    "So",
                                    call(Fn.INTEGRAL, f, x),
                                    sub(mul(u, v), call(Fn.INTEGRAL, mul(v, du), x)))))
                        .times(pow(scale, -1)));
  }

  private static boolean isLogLike(Expr node) {
    return node instanceof Call call && !node.isConstant() && hasSimplerDerivative(call);
  }
}
