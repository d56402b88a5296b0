package org.odekit.symbolic.internal.poly;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.number.Rational;

/** A polynomial as a number times powers of coprime {@linkplain Poly#primitive primitive} ones. */
public record Factors(Rational unit, List<Power<Poly>> powers) {
  /** The factors irreducible over Q. */
  public static Factors of(Poly poly) {
    List<Power<Poly>> powers = new ArrayList<>();
    for (Power<Poly> part : squareFree(poly).powers) {
      for (Poly factor : irreducible(part.base())) {
        powers.add(new Power<>(factor, part.exponent()));
      }
    }
    return new Factors(poly.content(), powers);
  }

  /** Square-free factors, none with a factor free of one of its own variables. */
  public static Factors squareFree(Poly poly) {
    List<Power<Poly>> powers = new ArrayList<>();
    Poly monomial = Gcd.monomialContent(poly);
    for (int variable : monomial.variables()) {
      powers.add(new Power<>(Poly.variable(variable), monomial.degree(variable)));
    }
    separate(poly.divide(monomial).primitive(), powers);
    return new Factors(poly.content(), powers);
  }

  private static void separate(Poly poly, List<Power<Poly>> powers) {
    if (poly.isNumber()) {
      return;
    }
    for (int variable : poly.variables()) {
      Poly content = Gcd.content(poly, variable);
      if (!content.isNumber()) {
        separate(content, powers);
        separate(poly.divide(content), powers);
        return;
      }
    }
    // Yun's algorithm.
    int variable = lowestDegreeVariable(poly);
    Poly rest = poly;
    Poly slope = poly.derivative(variable);
    for (int exponent = 0; !rest.isNumber(); exponent++) {
      Poly factor = Gcd.of(rest, slope);
      if (exponent > 0 && !factor.isNumber()) {
        powers.add(new Power<>(factor, exponent));
      }
      rest = rest.divide(factor);
      slope = slope.divide(factor).subtract(rest.derivative(variable));
    }
  }

  private static int lowestDegreeVariable(Poly poly) {
    int best = poly.mainVariable();
    for (int variable : poly.variables()) {
      best = poly.degree(variable) < poly.degree(best) ? variable : best;
    }
    return best;
  }

  private static List<Poly> irreducible(Poly poly) {
    int variable = lowestDegreeVariable(poly);
    if (poly.degree(variable) == 1) {
      return List.of(poly);
    }
    return poly.variables().length == 1
        ? Zassenhaus.factor(poly)
        : MultivariateLifting.factor(poly, variable);
  }
}
