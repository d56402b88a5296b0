package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.substitution.ExponentialSubstitution;

/** The last resort for x^m*(a + b*x^n)^p and for x^m*exp(a*x^n), whatever the exponents. */
public final class HypergeometricRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    FactorSplit parts = FactorSplit.by(f, factor -> !isMonomial(factor, x));

    Expr main = parts.varying();
    Optional<Expr> exponent = ExponentialSubstitution.exponentOf(main, x);
    // A power of x inside the binomial, as in sqrt(x^3 - x), counts with those outside.
    FactorSplit inside =
        FactorSplit.by(
            exponent.isPresent() || main.exponent().has(x) ? ONE : Algebra.factorTerms(main.base()),
            factor -> factor.has(x) && isMonomial(factor, x));
    boolean bare = inside.varying().isOne();
    Expr inner =
        exponent
            .map(value -> Algebra.collect(value, x))
            .orElse(bare ? main.base() : inside.constant());
    Expr m = add(degree(parts.constant(), x), mul(main.exponent(), degree(inside.varying(), x)));
    Expr term = varyingTerms(inner, x);
    if (term.isZero() || !isMonomial(term, x) || degree(term, x).isZero()) {
      return ofTwoLines(f, x, search);
    }
    Expr n = degree(term, x);
    Expr s = Algebra.cancel(div(add(m, ONE), n));
    Expr a = sub(inner, term);
    Expr value;
    if (exponent.isPresent()) {
      value =
          neg(
              div(
                  mul(
                      x,
                      parts.constant(),
                      exp(a),
                      pow(neg(term), neg(s)),
                      call(Fn.GAMMA, s, neg(term))),
                  n));
    } else if (main.exponent().has(x) || a.isZero()) {
      return Optional.empty();
    } else if (s.isInteger() && !Facts.isPositive(s)) {
      value = aboutTheZero(mul(x, f), inner, main.exponent(), term, s, n);
    } else {
      Expr z = neg(div(term, a));
      Expr p = main.exponent();
      // Euler's transformation holds on every branch; the plain series needs a positive constant
      // term.
      value =
          div(
              mul(x, f, inner, call(Fn.HYP2F1, ONE, add(s, p, ONE), add(s, ONE), z)),
              mul(a, add(m, ONE)));
      if (bare && (Facts.isPositive(a) || p.isInteger())) {
        value =
            Size.shortest(
                div(
                    mul(x, parts.constant(), pow(a, p), call(Fn.HYP2F1, neg(p), s, add(s, ONE), z)),
                    add(m, ONE)),
                value);
      }
    }
    return Optional.of(Antiderivative.of("special", "By its series", f, x, value));
  }

  /** The series in powers of the binomial itself, for when that in x has a logarithmic term. */
  private static Expr aboutTheZero(Expr scaled, Expr binomial, Expr p, Expr term, Expr s, Expr n) {
    Expr a = sub(binomial, term);
    Expr raised = add(p, ONE);
    return neg(
        div(
            mul(
                scaled,
                pow(neg(div(a, term)), s),
                binomial,
                call(Fn.HYP2F1, sub(ONE, s), raised, add(raised, ONE), div(binomial, a))),
            mul(a, n, raised)));
  }

  /** A product of powers of two linear functions is a binomial in one of them. */
  private static Optional<Antiderivative> ofTwoLines(Expr f, Sym x, IntegralSearch search) {
    List<Expr> factors = f.factors();
    if (factors.size() != 2
        || f.any(node -> node.exponent().has(x))
        || !factors.stream()
            .allMatch(
                factor ->
                    factor.base() instanceof Add && LinearForm.of(factor.base(), x).isPresent())) {
      return Optional.empty();
    }
    int chosen = factors.get(0).exponent().isInteger() ? 1 : 0;
    Expr meaning = factors.get(chosen).base();
    Expr other = factors.get(1 - chosen);
    LinearForm line = LinearForm.of(meaning, x).orElseThrow();
    Sym u = IntegralSearch.variableFor(meaning, f);
    Expr g =
        mul(
            pow(u, factors.get(chosen).exponent()),
            pow(Algebra.collect(other.base().substitute(x, line.inverse(u)), u), other.exponent()));
    return search.substituting(u, meaning, div(g, line.slope()));
  }

  private static Expr varyingTerms(Expr sum, Sym x) {
    return add(sum.terms().stream().filter(term -> term.has(x)).toList());
  }

  /** Whether x*value' is a constant multiple of the value. */
  private static boolean isMonomial(Expr value, Sym x) {
    return value.factors().stream()
        .allMatch(
            factor ->
                factor.freeOf(x)
                    || factor.equals(x)
                    || (factor instanceof Pow
                        && factor.exponent().freeOf(x)
                        && isMonomial(factor.base(), x)));
  }

  private static Expr degree(Expr monomial, Sym x) {
    return add(
        monomial.factors().stream()
            .map(
                factor ->
                    factor.freeOf(x)
                        ? ZERO
                        : factor.equals(x) ? ONE : mul(factor.exponent(), degree(factor.base(), x)))
            .toList());
  }
}
