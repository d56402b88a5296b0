package org.odekit.symbolic.internal.integrate.curve;

import java.util.Optional;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * The continued fraction of sqrt(D), for a monic D of even degree. Where it is periodic, a
 * convergent P/Q has P^2 - D*Q^2 constant, so that P + Q*sqrt(D) has no finite zero or pole (Abel).
 */
final class ContinuedFraction {
  /** By Mazur's theorem, this is enough for every quartic with rational coefficients. */
  private static final int LONGEST_PERIOD = 12;

  private record Convergent(UniPoly p, UniPoly q) {}

  private ContinuedFraction() {}

  /** The P/Q at the end of the first period, in the variable with this index. */
  static Optional<Fraction> atPeriod(UniPoly monic, int x) {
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
    return divisor.degree() == 0
        ? Optional.of(now.p.toFraction(x).divide(now.q.toFraction(x)))
        : Optional.empty();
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
