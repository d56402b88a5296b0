package org.odekit.symbolic.internal.integrate.curve;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Gcd;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * Hermite's reduction on a curve, by undetermined coefficients: factor*root is the derivative of
 * algebraic*root, plus remainder*root, which has simple poles only.
 */
public record CurveReduction(Fraction algebraic, Fraction remainder) {
  public static CurveReduction of(AlgebraicCurve curve) {
    int x = curve.variable();
    Field field = curve.kernels().field();
    Poly below = curve.factor().denominator();
    Poly repeated = Gcd.of(below, below.derivative(x));
    Poly simple = below.divide(repeated);
    for (Power<Poly> branch : curve.branches()) {
      simple = Gcd.lcm(simple, branch.base());
    }
    Poly radicand = curve.radicand().numerator();
    Fraction drift =
        Fraction.of(radicand.derivative(x), radicand)
            .multiply(Rational.of(1, curve.order()))
            .subtract(Fraction.of(repeated.derivative(x), repeated));
    Fraction scale = Fraction.of(simple);
    Fraction scaledDrift = drift.multiply(scale);
    int degree =
        repeated.degree(x)
            + Math.max(0, curve.factor().numerator().degree(x) - below.degree(x) + 1);
    // The remainder's terms come last, so that they are used only if need be.
    List<Fraction> elements = new ArrayList<>();
    for (int i = 0; i <= degree; i++) {
      Poly monomial = Poly.power(x, i);
      elements.add(
          Fraction.of(monomial.derivative(x))
              .multiply(scale)
              .add(scaledDrift.multiply(Fraction.of(monomial))));
    }
    for (int i = 0; i < simple.degree(x); i++) {
      elements.add(Fraction.of(Poly.power(x, i).multiply(repeated)));
    }
    Fraction target = curve.factor().multiply(scale).multiply(Fraction.of(repeated));
    return LinearRelations.combination(target, elements, field, variable -> variable != x)
        .map(
            weights ->
                new CurveReduction(
                    UniPoly.of(field, weights.subList(0, degree + 1))
                        .toFraction(x)
                        .divide(Fraction.of(repeated)),
                    UniPoly.of(field, weights.subList(degree + 1, weights.size()))
                        .toFraction(x)
                        .divide(scale)))
        .orElse(new CurveReduction(Fraction.ZERO, curve.factor()));
  }
}
