package org.odekit.symbolic.internal.poly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** Monic factors of a univariate polynomial over its field. */
public final class FieldFactors {
  private static final int SHIFTS_TRIED = 6;

  private FieldFactors() {}

  /** Coprime square-free factors, by Yun's algorithm, in order of rising multiplicity. */
  public static List<Power<UniPoly>> squareFree(UniPoly poly) {
    List<Power<UniPoly>> powers = new ArrayList<>();
    UniPoly rest = poly;
    UniPoly slope = poly.derivative();
    for (int exponent = 0; rest.degree() > 0; exponent++) {
      UniPoly factor = rest.gcd(slope);
      if (exponent > 0 && factor.degree() > 0) {
        powers.add(new Power<>(factor, exponent));
      }
      rest = rest.quotient(factor);
      slope = slope.quotient(factor).subtract(rest.derivative());
    }
    return powers;
  }

  /**
   * The factors irreducible over the field that the polynomial's own coefficients generate. If its
   * roots obey a hidden relation, the factors may be only square-free.
   */
  public static List<Power<UniPoly>> irreducible(UniPoly poly) {
    List<Power<UniPoly>> powers = new ArrayList<>();
    if (poly.isAlgebraic()) {
      for (Power<UniPoly> part : squareFree(poly)) {
        for (UniPoly factor :
            splitOver(part.base(), rootsIn(part.base())).orElse(List.of(part.base()))) {
          powers.add(new Power<>(factor, part.exponent()));
        }
      }
      return powers;
    }
    int x = poly.freeVariable();
    for (Power<Poly> factor : Factors.of(poly.toFraction(x).numerator()).powers()) {
      if (factor.base().has(x)) {
        powers.add(
            new Power<>(UniPoly.of(poly.field(), factor.base(), x).monic(), factor.exponent()));
      }
    }
    return powers;
  }

  /** The irreducible factors of a square-free polynomial over the whole of its field. */
  public static List<UniPoly> split(UniPoly poly) {
    return splitOver(poly, poly.field().relations())
        .orElseThrow(() -> new UndefinedException("the roots here are not independent"));
  }

  /**
   * The relations of the algebraic variables in the coefficients, and of those that they rest on.
   */
  private static List<Poly> rootsIn(UniPoly poly) {
    List<Poly> needed = new ArrayList<>();
    for (Poly relation : poly.field().relations()) {
      int root = relation.mainVariable();
      if (poly.coefficients().stream().anyMatch(c -> c.has(root))
          || needed.stream().anyMatch(other -> other.has(root))) {
        needed.add(relation);
      }
    }
    return needed;
  }

  /** Trager's method: once the norm is square-free, its factors over Q pick out the factors. */
  private static Optional<List<UniPoly>> splitOver(UniPoly poly, List<Poly> relations) {
    if (poly.degree() == 1) {
      return Optional.of(List.of(poly.monic()));
    }
    int x = poly.freeVariable();
    for (int shift = 0; shift < SHIFTS_TRIED; shift++) {
      Poly offset = Poly.ZERO;
      for (Poly relation : relations) {
        offset = offset.add(Poly.variable(relation.mainVariable())).multiply(Rational.of(shift));
      }
      Poly norm = poly.toFraction(x).numerator().substitute(x, Poly.variable(x).subtract(offset));
      for (Poly relation : relations) {
        Poly reduced = poly.field().reduce(Fraction.of(norm)).numerator();
        norm = Subresultants.of(relation, reduced, relation.mainVariable()).resultant();
      }
      if (!norm.isZero() && !Gcd.of(norm, norm.derivative(x)).has(x)) {
        List<Poly> pieces =
            Factors.of(norm).powers().stream().map(Power::base).filter(p -> p.has(x)).toList();
        List<UniPoly> factors = new ArrayList<>();
        UniPoly rest = poly.monic();
        for (Poly piece : pieces.subList(1, pieces.size())) {
          UniPoly factor =
              rest.gcd(
                  UniPoly.of(poly.field(), piece.substitute(x, Poly.variable(x).add(offset)), x));
          factors.add(factor);
          rest = rest.quotient(factor);
        }
        factors.add(rest);
        return Optional.of(factors);
      }
    }
    return Optional.empty();
  }
}
