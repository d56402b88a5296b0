package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Equations in the powers of one exponential, such as 4^x + 6^x = 9^x or x^(2*a) = x^a + 1. After
 * division by one term, all the exponents must be rational multiples of one of them.
 */
public final class ExponentialEquation implements EquationMethod {

  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    Expr numerator = Algebra.numerator(Trig.hyperbolicToExponentials(f));
    if (!numerator.any(node -> Signs.isExponential(node) && node.has(x))) {
      return Optional.empty();
    }
    List<Expr> exponents = new ArrayList<>();
    List<Expr> coefficients = new ArrayList<>();
    Set<Expr> bases = new LinkedHashSet<>();
    for (var term : Algebra.byFactorsIn(numerator, x).entrySet()) {
      List<Expr> logarithms = new ArrayList<>();
      for (Expr factor : term.getKey().factors()) {
        logarithms.add(
            factor.is(Fn.EXP)
                ? factor.args().get(0)
                : mul(factor.exponent(), Logarithms.expand(ln(factor.base()))));
        bases.add(factor.is(Fn.EXP) ? ONE : factor.base());
      }
      Expr exponent = Algebra.expand(add(logarithms));
      Expr fixed = add(exponent.terms().stream().filter(part -> part.freeOf(x)).toList());
      exponents.add(sub(exponent, fixed));
      coefficients.add(mul(term.getValue(), exp(fixed)));
    }
    // A logarithm was taken of every base, so each must be one that a real power needs positive.
    RealRoots edges = RealRoots.NONE;
    for (Expr base : bases) {
      if (!Facts.isPositive(base)) {
        if (base.freeOf(x) || !f.any(n -> n.base().equals(base) && !n.exponent().isInteger())) {
          return Optional.empty();
        }
        edges = edges.plus(search.solve(base, x));
      }
    }
    return inOneExponential(exponents, coefficients, x, search).map(edges::plus);
  }

  private static Optional<RealRoots> inOneExponential(
      List<Expr> exponents, List<Expr> coefficients, Sym x, RootSearch search) {
    List<Expr> gaps = exponents.stream().map(e -> sub(e, exponents.get(0))).toList();
    Expr unit = gaps.stream().filter(gap -> !gap.isZero()).findFirst().orElse(ONE);
    List<Expr> multiples = gaps.stream().map(gap -> Algebra.cancel(div(gap, unit))).toList();
    if (!multiples.stream().allMatch(Num.class::isInstance)) {
      return Optional.empty();
    }
    Rational step = multiples.stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd);
    if (step.isZero()) {
      return Optional.of(search.solve(add(coefficients), x));
    }
    Expr exponent = mul(step, unit);
    Sym t = search.fresh(exponent, add(coefficients));
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < multiples.size(); i++) {
      terms.add(mul(coefficients.get(i), pow(t, multiples.get(i).coefficient().divide(step))));
    }
    return Optional.of(
        search
            .solve(add(terms), t)
            .flatMap(
                power ->
                    RealRoots.when(
                        call(Fn.GT, power, ZERO),
                        () -> search.solve(sub(Algebra.collect(exponent, x), ln(power)), x))));
  }
}
