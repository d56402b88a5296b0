package org.odekit.symbolic.internal.rational;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.FieldFactors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.UniPoly;

/** Splits a monic polynomial into real factors with square roots, where its shape allows. */
public final class RealSplit {
  private final RealConstants constants;

  public RealSplit(RealConstants constants) {
    this.constants = constants;
  }

  private Field field() {
    return constants.kernels().field();
  }

  /** Two or more monic factors, over a field that may have grown. */
  public Optional<List<UniPoly>> of(UniPoly poly) {
    if (poly.degree() == 2) {
      return ofQuadratic(poly);
    }
    return ofPowers(poly)
        .or(() -> ofQuartic(poly))
        .or(() -> ofReciprocal(poly))
        .or(() -> ofShifted(poly));
  }

  /** The d for which the roots of a monic quadratic are its centre ± sqrt(d). */
  public static Fraction spread(UniPoly quadratic) {
    return quadratic.field().normal(quadratic.centre().pow(2).subtract(quadratic.coefficient(0)));
  }

  private UniPoly poly(Fraction... rising) {
    return UniPoly.of(field(), List.of(rising));
  }

  private Optional<List<UniPoly>> ofQuadratic(UniPoly poly) {
    Fraction spread = spread(poly);
    if (spread.isZero() || constants.sign(spread, 1) < 0) {
      return Optional.empty();
    }
    Fraction root = constants.adjoinSquareRoot(spread);
    return Optional.of(
        List.of(
            poly(root.subtract(poly.centre()), Fraction.ONE),
            poly(root.add(poly.centre()).negate(), Fraction.ONE)));
  }

  private List<UniPoly> composed(List<UniPoly> factors, UniPoly inner) {
    return factors.stream()
        .map(factor -> factor.over(field()).compose(inner.over(field())))
        .toList();
  }

  /** h(x^k) splits as h does. */
  private Optional<List<UniPoly>> ofPowers(UniPoly poly) {
    int stride = poly.stride();
    for (int k = 2; k <= stride && k < poly.degree(); k++) {
      if (stride % k == 0) {
        UniPoly inner = poly.monomial(Fraction.ONE, k);
        return of(poly.deflate(k)).map(factors -> composed(factors, inner));
      }
    }
    return Optional.empty();
  }

  private Optional<List<UniPoly>> ofShifted(UniPoly poly) {
    Fraction centre = poly.centre();
    return centre.isZero() || poly.degree() <= 4
        ? Optional.empty()
        : ofPowers(poly.shift(centre))
            .map(factors -> composed(factors, poly(centre.negate(), Fraction.ONE)));
  }

  /**
   * By Descartes: x^4 + p*x^2 + q*x + r is (x^2 + u*x + v)*(x^2 - u*x + w), where u^2 is a positive
   * root of z^3 + 2*p*z^2 + (p^2 - 4*r)*z - q^2.
   */
  private Optional<List<UniPoly>> ofQuartic(UniPoly poly) {
    if (poly.degree() != 4) {
      return Optional.empty();
    }
    UniPoly depressed = poly.over(field()).shift(poly.centre());
    UniPoly back = poly(poly.centre().negate(), Fraction.ONE);
    Fraction p = depressed.coefficient(2);
    Fraction q = depressed.coefficient(1);
    Fraction discriminant =
        field().normal(p.pow(2).subtract(depressed.coefficient(0).multiply(Rational.of(4))));
    Optional<Fraction> square =
        positiveRoot(poly(q.pow(2).negate(), discriminant, p.multiply(Rational.TWO), Fraction.ONE));
    if (square.isEmpty()) {
      return q.isZero()
          ? ofPowers(depressed).map(factors -> composed(factors, back))
          : Optional.empty();
    }
    Fraction u = constants.adjoinSquareRoot(square.get());
    Fraction mean = p.add(square.get()).multiply(Rational.HALF);
    Fraction skew = q.divide(u).multiply(Rational.HALF);
    return Optional.of(
        composed(
            List.of(
                poly(mean.subtract(skew), u, Fraction.ONE),
                poly(mean.add(skew), u.negate(), Fraction.ONE)),
            back));
  }

  /** One that needs at most a square root; rational ones come first. */
  private Optional<Fraction> positiveRoot(UniPoly cubic) {
    List<UniPoly> factors = new ArrayList<>();
    FieldFactors.irreducible(cubic).forEach(power -> factors.add(power.base()));
    factors.sort(Comparator.comparingInt(UniPoly::degree));
    for (UniPoly factor : factors) {
      for (UniPoly piece :
          factor.degree() == 2 ? ofQuadratic(factor).orElse(List.of()) : List.of(factor)) {
        if (piece.degree() == 1
            && !piece.centre().isZero()
            && constants.provenSign(piece.centre()) >= 0
            && constants.sign(piece.centre(), 1) > 0) {
          return Optional.of(piece.centre());
        }
      }
    }
    return Optional.empty();
  }

  /** A reciprocal polynomial of degree 2*n is x^n*h(x + s/x) for s = ±1, and splits as h does. */
  private Optional<List<UniPoly>> ofReciprocal(UniPoly poly) {
    for (int s = 1; s >= -1 && poly.degree() % 2 == 0 && poly.degree() > 4; s -= 2) {
      UniPoly inner = poly(Fraction.of(s), Fraction.ZERO, Fraction.ONE);
      int half = poly.degree() / 2;
      UniPoly rest = poly;
      UniPoly folded = poly.zero();
      for (int i = half; i >= 0; i--) {
        Fraction next = rest.coefficient(half + i);
        folded = folded.add(poly.monomial(next, i));
        rest = rest.subtract(inner.pow(i).multiply(poly.monomial(next, half - i)));
      }
      if (rest.isZero()) {
        return of(folded)
            .map(
                factors ->
                    factors.stream().map(factor -> unfolded(factor, inner.over(field()))).toList());
      }
    }
    return Optional.empty();
  }

  private static UniPoly unfolded(UniPoly factor, UniPoly inner) {
    UniPoly sum = inner.zero();
    for (int i = 0; i <= factor.degree(); i++) {
      sum =
          sum.add(
              inner.pow(i).multiply(inner.monomial(factor.coefficient(i), factor.degree() - i)));
    }
    return sum;
  }
}
