package org.odekit.symbolic.internal.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;

/**
 * Greatest common divisors of polynomials. Most pairs are settled by their shape or by one modular
 * image; the rest by the heuristic of Char, Geddes and Gonnet, and failing that by subresultants.
 */
public final class Gcd {
  private static final PrimeField IMAGES = new PrimeField(Integer.MAX_VALUE);
  private static final int HEURISTIC_BITS = 40_000;
  private static final int HEURISTIC_TRIES = 4;

  private Gcd() {}

  /** The {@linkplain Poly#primitive primitive} gcd, so 1 for coprime polynomials. */
  public static Poly of(Poly a, Poly b) {
    if (a.isZero() || b.isZero()) {
      return a.add(b).primitive();
    }
    if (a.isNumber() || b.isNumber()) {
      return Poly.ONE;
    }
    Budget.spend((a.termCount() + b.termCount()) / 4);
    Poly monomialA = monomialContent(a);
    Poly monomialB = monomialContent(b);
    Poly shared = Poly.ONE;
    for (int variable : monomialA.variables()) {
      shared =
          shared.multiply(
              Poly.power(
                  variable, Math.min(monomialA.degree(variable), monomialB.degree(variable))));
    }
    return a.isMonomial() || b.isMonomial()
        ? shared
        : shared.multiply(
            ofPrimitive(a.divide(monomialA).primitive(), b.divide(monomialB).primitive()));
  }

  public static Poly lcm(Poly a, Poly b) {
    return a.multiply(b.divide(of(a, b)));
  }

  /** The largest monic monomial that divides the polynomial. */
  public static Poly monomialContent(Poly poly) {
    Poly monomial = Poly.ONE;
    for (int variable : poly.variables()) {
      monomial = monomial.multiply(Poly.power(variable, poly.order(variable)));
    }
    return monomial;
  }

  /** The gcd of the coefficients of the powers of one variable. */
  public static Poly content(Poly poly, int variable) {
    return withCoefficients(Poly.ZERO, poly, variable);
  }

  private static Poly withCoefficients(Poly start, Poly poly, int variable) {
    List<Poly> coefficients = poly.coefficients(variable);
    Poly gcd = start;
    for (Poly coefficient : coefficients) {
      gcd = coefficient.isMonomial() && !coefficient.isZero() ? of(gcd, coefficient) : gcd;
    }
    for (int i = coefficients.size() - 1; i >= 0 && !gcd.isOne(); i--) {
      gcd = of(gcd, coefficients.get(i));
    }
    return gcd;
  }

  private static Poly ofPrimitive(Poly a, Poly b) {
    if (a.equals(b)) {
      return a;
    }
    for (int variable : a.variables()) {
      if (!b.has(variable)) {
        return withCoefficients(b, a, variable);
      }
    }
    for (int variable : b.variables()) {
      if (!a.has(variable)) {
        return withCoefficients(a, b, variable);
      }
    }
    int main = a.mainVariable();
    long[] imageA = IMAGES.image(a, main);
    if (imageA.length == a.degree(main) + 1) {
      // While a leading coefficient survives, the images' gcd bounds the true degree.
      int bound = IMAGES.gcd(imageA, IMAGES.image(b, main)).length - 1;
      if (bound == 0) {
        return withCoefficients(content(a, main), b, main);
      }
      if (bound == a.degree(main) && b.tryDivide(a).isPresent()) {
        return a;
      }
      if (bound == b.degree(main) && a.tryDivide(b).isPresent()) {
        return b;
      }
    }
    return heuristic(a, b).orElseGet(() -> bySubresultants(a, b));
  }

  /** Evaluates at a large whole number, and reads the gcd's coefficients off the digits. */
  private static Optional<Poly> heuristic(Poly a, Poly b) {
    BigInteger point = height(a).min(height(b)).shiftLeft(1).add(BigInteger.valueOf(29));
    double bits = point.bitLength();
    for (int variable : a.variables()) {
      bits *= Math.max(a.degree(variable), b.degree(variable));
    }
    int main = a.mainVariable();
    for (int tries = 0;
        tries < HEURISTIC_TRIES && (bits < HEURISTIC_BITS || a.variables().length == 1);
        tries++) {
      Poly valueA = a.substitute(main, Poly.of(Rational.of(point)));
      Poly valueB = b.substitute(main, Poly.of(Rational.of(point)));
      Poly value = of(valueA, valueB).multiply(valueA.content().gcd(valueB.content()));
      Poly candidate = fromDigits(value, point, main).primitive();
      if (a.tryDivide(candidate).isPresent() && b.tryDivide(candidate).isPresent()) {
        return Optional.of(candidate);
      }
      point = point.multiply(BigInteger.valueOf(37)).add(BigInteger.valueOf(11));
    }
    return Optional.empty();
  }

  private static Poly fromDigits(Poly value, BigInteger base, int variable) {
    List<Poly> digits = new ArrayList<>();
    Poly rest = value;
    while (!rest.isZero()) {
      Poly digit = balanced(rest, base);
      digits.add(digit);
      rest = rest.subtract(digit).mapNumbers(n -> Rational.of(n.numerator().divide(base)));
    }
    return Poly.of(digits, variable);
  }

  /** Whole coefficients reduced to between minus and plus half the modulus. */
  static Poly balanced(Poly poly, BigInteger modulus) {
    BigInteger half = modulus.shiftRight(1);
    return poly.mapNumbers(n -> Rational.of(n.numerator().add(half).mod(modulus).subtract(half)));
  }

  /** The largest size of a whole coefficient. */
  static BigInteger height(Poly poly) {
    BigInteger height = BigInteger.ZERO;
    for (Term term : poly.terms()) {
      height = height.max(term.number().numerator().abs());
    }
    return height;
  }

  private static Poly bySubresultants(Poly a, Poly b) {
    int best = a.mainVariable();
    for (int variable : a.variables()) {
      if (Math.min(a.degree(variable), b.degree(variable))
          < Math.min(a.degree(best), b.degree(best))) {
        best = variable;
      }
    }
    Poly last = Subresultants.of(a, b, best).last();
    return last.divide(content(last, best))
        .primitive()
        .multiply(withCoefficients(content(a, best), b, best));
  }
}
