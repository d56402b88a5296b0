package org.odekit.symbolic.internal.integrate.curve;

import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * Abel's integrals of a polynomial over sqrt(D). If P^2 - D*Q^2 is constant, ln(P + Q*sqrt(D)) has
 * the derivative P'/(Q*sqrt(D)). Such a pair is a convergent of the continued fraction of sqrt(D).
 */
final class PellEquation {
  /** By Mazur's theorem, this is enough for every quartic with rational coefficients. */
  private static final int LONGEST_PERIOD = 12;

  private PellEquation() {}

  static Optional<Antiderivative> integrate(AlgebraicCurve curve) {
    Kernels kernels = curve.kernels();
    UniPoly radicand = curve.poly(curve.radicand());
    Fraction numerator = curve.factor().multiply(curve.radicand());
    Expr leading = kernels.expr(radicand.leading());
    if (curve.order() != 2
        || radicand.degree() % 2 != 0
        || !Facts.isPositive(leading)
        || numerator.denominator().has(curve.variable())
        || curve.poly(numerator).degree() != radicand.degree() / 2 - 1) {
      return Optional.empty();
    }
    return solve(radicand.monic())
        .filter(
            pair ->
                pair.p
                    .derivative()
                    .quotient(pair.q)
                    .monic()
                    .subtract(curve.poly(numerator).monic())
                    .isZero())
        .map(
            pair -> {
              Expr p = kernels.expr(pair.p.divide(pair.p.leading()).toFraction(curve.variable()));
              Expr q = kernels.expr(pair.q.divide(pair.p.leading()).toFraction(curve.variable()));
              Expr unit =
                  FactorSplit.of(
                          Algebra.factorTerms(add(p, div(mul(q, curve.root()), sqrt(leading)))),
                          curve.x())
                      .varying();
              Expr weight =
                  div(
                      kernels.expr(curve.poly(numerator).leading()),
                      mul(pair.p.degree(), sqrt(leading)));
              return Antiderivative.NOTHING.map(zero -> mul(weight, ln(abs(unit))));
            });
  }

  private record Convergent(UniPoly p, UniPoly q) {}

  private static Optional<Convergent> solve(UniPoly monic) {
    UniPoly whole = polynomialPart(monic);
    Convergent before = new Convergent(monic.one(), monic.zero());
    Convergent now = new Convergent(whole, monic.one());
    // The complete quotient is (shift + sqrt(D))/divisor.
    UniPoly shift = whole;
    UniPoly divisor = monic.subtract(whole.pow(2));
    for (int i = 0; i < LONGEST_PERIOD && divisor.degree() > 0; i++) {
      UniPoly term = shift.add(whole).quotient(divisor);
      Convergent next =
          new Convergent(term.multiply(now.p).add(before.p), term.multiply(now.q).add(before.q));
      before = now;
      now = next;
      shift = term.multiply(divisor).subtract(shift);
      divisor = monic.subtract(shift.pow(2)).quotient(divisor);
    }
    return divisor.degree() == 0 ? Optional.of(now) : Optional.empty();
  }

  /** Of the square root's expansion at infinity, by Newton's iteration. */
  private static UniPoly polynomialPart(UniPoly monic) {
    UniPoly root = monic.monomial(Fraction.ONE, monic.degree() / 2);
    for (int i = 0; i < monic.degree() / 2; i++) {
      root = root.add(monic.quotient(root)).divide(Fraction.of(2));
    }
    return root;
  }
}
