package org.odekit.symbolic.internal.poly;

/**
 * The end of Collins's subresultant remainder sequence of two non-zero polynomials in one variable.
 *
 * @param last the last non-zero remainder, which is their gcd up to a factor free of the variable
 */
public record Subresultants(Poly last, Poly resultant) {
  public static Subresultants of(Poly first, Poly second, int variable) {
    boolean swapped = first.degree(variable) < second.degree(variable);
    Poly a = swapped ? second : first;
    Poly b = swapped ? first : second;
    boolean negative = swapped && bothOdd(a, b, variable);
    Poly lead = Poly.ONE;
    Poly scale = Poly.ONE;
    while (b.has(variable)) {
      int drop = a.degree(variable) - b.degree(variable);
      negative ^= bothOdd(a, b, variable);
      Poly rest = pseudoRemainder(a, b, variable);
      if (rest.isZero()) {
        return new Subresultants(b, Poly.ZERO);
      }
      a = b;
      b = rest.divide(lead.multiply(scale.pow(drop)));
      lead = a.leading(variable);
      scale = nextScale(scale, lead, drop);
    }
    Poly resultant = nextScale(scale, b, a.degree(variable));
    return new Subresultants(b, negative ? resultant.negate() : resultant);
  }

  private static Poly nextScale(Poly scale, Poly lead, int drop) {
    return drop == 0 ? scale : lead.pow(drop).divide(scale.pow(drop - 1));
  }

  private static boolean bothOdd(Poly a, Poly b, int variable) {
    return a.degree(variable) % 2 == 1 && b.degree(variable) % 2 == 1;
  }

  /**
   * The remainder of a polynomial times c^(m - n + 1), for degrees m ≥ n and the divisor's leading
   * c.
   */
  static Poly pseudoRemainder(Poly poly, Poly divisor, int variable) {
    int degree = divisor.degree(variable);
    Poly lead = divisor.leading(variable);
    Poly rest = poly;
    for (int i = poly.degree(variable); i >= degree; i--) {
      Poly top = rest.coefficient(variable, i).multiply(Poly.power(variable, i - degree));
      rest = rest.multiply(lead).subtract(top.multiply(divisor));
    }
    return rest;
  }
}
