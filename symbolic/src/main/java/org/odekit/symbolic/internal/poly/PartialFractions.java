package org.odekit.symbolic.internal.poly;

import java.util.ArrayList;
import java.util.List;

/**
 * A quotient of univariate polynomials as a polynomial and proper fractions, one for each factor.
 */
public record PartialFractions(UniPoly polynomial, List<Part> parts) {
  /** The fraction numerator/base^exponent. */
  public record Part(UniPoly numerator, UniPoly base, int exponent) {
    /** The same as a sum over the powers of the base, with numerators of lower degree than it. */
    public List<Part> byPowers() {
      List<Part> parts = new ArrayList<>();
      UniPoly rest = numerator;
      for (int power = exponent; !rest.isZero(); power--) {
        UniPoly.Division step = rest.divide(base);
        if (!step.remainder().isZero()) {
          parts.add(new Part(step.remainder(), base, power));
        }
        rest = step.quotient();
      }
      return parts;
    }
  }

  /** Of a fraction as a function of one of its variables. */
  public static PartialFractions of(Field field, Fraction value, int variable) {
    return of(
        UniPoly.of(field, value.numerator(), variable),
        UniPoly.of(field, value.denominator(), variable));
  }

  /** Over the irreducible factors of the denominator. */
  public static PartialFractions of(UniPoly numerator, UniPoly denominator) {
    UniPoly.Division division = numerator.divide(denominator);
    List<Part> parts = new ArrayList<>();
    for (Power<UniPoly> factor : FieldFactors.irreducible(denominator)) {
      UniPoly power = factor.base().pow(factor.exponent());
      UniPoly share = division.remainder().divideModulo(denominator.quotient(power), power);
      if (!share.isZero()) {
        parts.add(new Part(share, factor.base(), factor.exponent()));
      }
    }
    return new PartialFractions(division.quotient(), parts);
  }
}
