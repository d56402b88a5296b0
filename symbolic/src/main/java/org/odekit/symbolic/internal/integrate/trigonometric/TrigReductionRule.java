package org.odekit.symbolic.internal.integrate.trigonometric;

import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.number.Rational;

/**
 * sin^m*cos^n, in any of the six functions, where no substitution leaves mere powers: one exponent
 * is even and the other odd and negative, or both are even and too high to multiply out.
 */
public final class TrigReductionRule implements IntegrationRule {
  private static final int HIGHEST_MULTIPLIED_OUT = 64;

  /** The integral is term + weight times that with the exponents m and n. */
  private record Reduction(Expr term, Rational weight, long m, long n) {}

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    if (!f.factors().stream()
        .allMatch(factor -> Trig.isTrig(factor.base()) && factor.exponent().isInteger())) {
      return Optional.empty();
    }
    Expr angle = f.factors().get(0).base().args().get(0);
    Expr product = Trig.toSinCos(f);
    long m = exponentOf(sin(angle), product);
    long n = exponentOf(cos(angle), product);
    boolean needed =
        m % 2 == 0 && n % 2 == 0
            ? m >= 0 && n >= 0 && m + n > HIGHEST_MULTIPLIED_OUT
            : (m % 2 == 0 && n < 0) || (n % 2 == 0 && m < 0);
    if (!needed || !product.equals(monomial(angle, m, n))) {
      return Optional.empty();
    }
    return LinearForm.of(angle, x)
        .map(
            line ->
                Antiderivative.of(
                    "trigonometric",
                    "By the reduction formulas",
                    f,
                    x,
                    div(reduce(angle, m, n), line.slope())));
  }

  private static long exponentOf(Expr base, Expr product) {
    return product.factors().stream()
        .filter(factor -> factor.base().equals(base))
        .mapToLong(factor -> factor.exponent().coefficient().intValueExact())
        .sum();
  }

  private static Expr monomial(Expr angle, long m, long n) {
    return mul(pow(sin(angle), m), pow(cos(angle), n));
  }

  private static Expr reduce(Expr angle, long m, long n) {
    List<Expr> terms = new ArrayList<>();
    Rational weight = Rational.ONE;
    Reduction last = new Reduction(ZERO, weight, m, n);
    while (Math.abs(last.m) > 1 || Math.abs(last.n) > 1) {
      last = step(angle, last.m, last.n);
      terms.add(mul(weight, last.term));
      weight = weight.multiply(last.weight);
    }
    Expr rest =
        last.n < 0
            ? call(Fn.ATANH, sin(angle))
            : last.m < 0 ? neg(call(Fn.ATANH, cos(angle))) : angle;
    return add(add(terms), mul(weight, rest));
  }

  private static Reduction step(Expr angle, long m, long n) {
    if (n < -1) {
      return m > 1
          ? new Reduction(
              div(monomial(angle, m - 1, n + 1), -n - 1), Rational.of(m - 1, n + 1), m - 2, n + 2)
          : new Reduction(
              div(monomial(angle, m + 1, n + 1), -n - 1), Rational.of(m + n + 2, n + 1), m, n + 2);
    }
    if (m > 1) {
      return new Reduction(
          div(monomial(angle, m - 1, n + 1), -m - n), Rational.of(m - 1, m + n), m - 2, n);
    }
    // The other formulas are those of the complementary angle.
    Reduction mirrored = step(sub(div(PI, 2), angle), n, m);
    return new Reduction(neg(mirrored.term), mirrored.weight, mirrored.n, mirrored.m);
  }
}
