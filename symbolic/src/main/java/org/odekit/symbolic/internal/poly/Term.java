package org.odekit.symbolic.internal.poly;

import org.odekit.symbolic.internal.number.Rational;

/** One monomial of a polynomial: a number, and an exponent for each variable. */
public final class Term {
  private final Rational number;
  private final int[] exponents;

  Term(Rational number, int[] exponents) {
    this.number = number;
    this.exponents = exponents;
  }

  public Rational number() {
    return number;
  }

  public int exponent(int variable) {
    return variable < exponents.length ? exponents[variable] : 0;
  }

  public Poly toPoly() {
    Poly product = Poly.of(number);
    for (int variable = 0; variable < exponents.length; variable++) {
      product = product.multiply(Poly.power(variable, exponents[variable]));
    }
    return product;
  }
}
