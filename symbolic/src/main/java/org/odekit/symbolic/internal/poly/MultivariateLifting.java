package org.odekit.symbolic.internal.poly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.odekit.symbolic.internal.number.Rational;

/**
 * Factors a polynomial in several variables: all but one get whole values, and each split of the
 * image in two is lifted by Hensel's method, one total degree at a time.
 */
final class MultivariateLifting {
  private static final int POINTS_COMPARED = 3;

  private final int x;
  private final Map<Integer, Poly> point = new TreeMap<>();

  private MultivariateLifting(Poly poly, int x, Random random, int range) {
    this.x = x;
    for (int variable : poly.variables()) {
      if (variable != x) {
        point.put(variable, Poly.of(random.nextInt(2 * range + 1) - range));
      }
    }
  }

  /** The irreducible factors of a square-free polynomial that has none free of x. */
  static List<Poly> factor(Poly poly, int x) {
    Random random = new Random(1);
    MultivariateLifting best = null;
    List<Poly> pieces = List.of();
    for (int range = 2, good = 0; best == null || good < POINTS_COMPARED; range++) {
      MultivariateLifting lifting = new MultivariateLifting(poly, x, random, range);
      Poly image = lifting.image(poly).primitive();
      if (image.degree(x) == poly.degree(x) && Gcd.of(image, image.derivative(x)).isOne()) {
        good++;
        List<Poly> factors = Zassenhaus.factor(image);
        if (factors.size() == 1) {
          return List.of(poly);
        }
        if (best == null || factors.size() < pieces.size()) {
          best = lifting;
          pieces = factors;
        }
      }
    }
    return Recombination.of(poly, pieces, best::lift);
  }

  private Poly image(Poly poly) {
    Poly image = poly;
    for (Map.Entry<Integer, Poly> value : point.entrySet()) {
      image = image.substitute(value.getKey(), value.getValue());
    }
    return image;
  }

  /** Moves the point to the origin for direction 1, and back for -1. */
  private Poly moved(Poly poly, int direction) {
    Poly moved = poly;
    for (Map.Entry<Integer, Poly> value : point.entrySet()) {
      moved =
          moved.substitute(
              value.getKey(),
              Poly.variable(value.getKey()).add(value.getValue().multiply(Rational.of(direction))));
    }
    return moved;
  }

  /** Both factors are given the whole leading coefficient, so only their lower terms are sought. */
  private Optional<Poly> lift(Poly poly, List<Poly> subset) {
    Poly firstImage = monic(subset.stream().reduce(Poly.ONE, Poly::multiply));
    Poly secondImage = monic(image(poly).divide(firstImage));
    Poly lead = moved(poly.leading(x), 1);
    Rational leadValue = image(poly.leading(x)).leadingNumber();
    Poly inverse =
        UniPoly.of(Field.FREE, secondImage.multiply(leadValue), x)
            .inverseModulo(UniPoly.of(Field.FREE, firstImage, x))
            .toFraction(x)
            .numerator();
    Poly target = moved(poly, 1).multiply(lead);
    Poly first = withLead(firstImage.multiply(leadValue), lead);
    Poly second = withLead(secondImage.multiply(leadValue), lead);
    int highest = target.terms().stream().mapToInt(this::weight).max().orElse(0);
    Poly error = target.subtract(first.multiply(second));
    for (int degree = 1; degree <= highest && !error.isZero(); degree++) {
      Poly part = Poly.ZERO;
      for (Term term : error.terms()) {
        part = weight(term) == degree ? part.add(term.toPoly()) : part;
      }
      Poly firstStep = Subresultants.pseudoRemainder(part.multiply(inverse), firstImage, x);
      Poly secondStep =
          part.multiply(leadValue.reciprocal())
              .subtract(firstStep.multiply(secondImage))
              .divide(firstImage);
      first = first.add(firstStep);
      error = error.subtract(firstStep.multiply(second)).subtract(first.multiply(secondStep));
      second = second.add(secondStep);
    }
    if (!error.isZero()) {
      return Optional.empty();
    }
    Poly factor = moved(first, -1);
    return Optional.of(factor.divide(Gcd.content(factor, x)).primitive());
  }

  /** The total degree in the variables other than x. */
  private int weight(Term term) {
    int weight = 0;
    for (int variable : point.keySet()) {
      weight += term.exponent(variable);
    }
    return weight;
  }

  private Poly withLead(Poly poly, Poly lead) {
    return poly.add(lead.subtract(poly.leading(x)).multiply(Poly.power(x, poly.degree(x))));
  }

  private static Poly monic(Poly univariate) {
    return univariate.multiply(univariate.leadingNumber().reciprocal());
  }
}
