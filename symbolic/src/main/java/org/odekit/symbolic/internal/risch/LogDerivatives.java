package org.odekit.symbolic.internal.risch;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Factors;
import org.odekit.symbolic.internal.poly.FieldFactors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * Recognises logarithmic derivatives in a tower up to one level. If z'/z is given, every factor of
 * z is an exponential monomial, or divides a denominator of z'/z or of a monomial's rate. So z'/z
 * is a rational combination of finitely many p'/p, which linear algebra finds.
 */
final class LogDerivatives {
  private final Tower tower;
  private final int level;
  private final Set<Fraction> factors = new LinkedHashSet<>();

  LogDerivatives(Tower tower, int level) {
    this.tower = tower;
    this.level = level;
  }

  /** The z with z'/z = rate. Empty if there is none, not even among the roots of the elements. */
  Optional<Fraction> exponentialOfIntegral(Fraction rate) {
    return weights(rate, List.of())
        .map(
            weights -> {
              Fraction product = Fraction.ONE;
              Iterator<Fraction> factor = factors.iterator();
              for (Fraction weight : weights) {
                Rational power =
                    weight
                        .number()
                        .filter(Rational::isInt)
                        .orElseThrow(
                            () -> new OutsideTheory("an exponential is algebraic over the others"));
                product = product.multiply(factor.next().pow(power.intValueExact()));
              }
              return product;
            });
  }

  /** The only whole n for which value - n*rate can be a logarithmic derivative, if there is one. */
  Optional<Integer> multiple(Fraction value, Fraction rate) {
    return weights(value, List.of(rate))
        .flatMap(weights -> weights.get(0).number())
        .filter(Rational::isInteger)
        .map(Rational::intValueExact);
  }

  /** The rational weights of the extra elements, then of the factors' logarithmic derivatives. */
  private Optional<List<Fraction>> weights(Fraction value, List<Fraction> extra) {
    List<Fraction> sources = new ArrayList<>(extra);
    sources.add(value);
    for (int i = 0; i <= level; i++) {
      Monomial t = tower.monomial(i);
      sources.add(t.rate());
      if (t.exponential()) {
        factors.add(Fraction.variable(t.variable()));
      }
    }
    boolean algebraic = UniPoly.of(tower.field(), sources).isAlgebraic();
    sources.forEach(source -> addFactors(source.denominator(), algebraic));
    List<Fraction> elements = new ArrayList<>(extra);
    factors.forEach(factor -> elements.add(tower.derivation().relative(factor)));
    return LinearRelations.combination(value, elements, tower.field(), variable -> false);
  }

  private void addFactors(Poly poly, boolean algebraic) {
    for (Power<Poly> power : Factors.of(poly).powers()) {
      Poly factor = power.base();
      int top = level;
      while (top >= 0 && !factor.has(tower.monomial(top).variable())) {
        top--;
      }
      if (top >= 0 && algebraic) {
        int t = tower.monomial(top).variable();
        FieldFactors.split(UniPoly.of(tower.field(), factor, t))
            .forEach(piece -> factors.add(piece.toFraction(t)));
        addFactors(factor.leading(t), true);
      } else if (top >= 0) {
        factors.add(Fraction.of(factor));
      }
    }
  }
}
