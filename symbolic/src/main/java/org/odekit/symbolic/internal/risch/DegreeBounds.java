package org.odekit.symbolic.internal.risch;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.FieldFactors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Gcd;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.UniPoly;
import org.odekit.symbolic.internal.rational.LogarithmicPart;

/** Bounds on the solutions of a Risch differential equation, as functions of one monomial t. */
final class DegreeBounds {
  private final Tower tower;
  private final int level;
  private final Monomial monomial;
  private final int t;

  DegreeBounds(Tower tower, int level) {
    this.tower = tower;
    this.level = level;
    this.monomial = tower.monomial(level);
    this.t = monomial.variable();
  }

  /**
   * A multiple of the denominator of any y with y' + f*y = Σ c*g, powers of an exponential t aside.
   * Differentiation deepens a pole by one, so a pole of y shows in some g, unless f has a simple
   * pole there whose residue is its order.
   */
  Fraction denominator(Fraction f, List<Fraction> sides) {
    Poly right = Poly.ONE;
    for (Fraction g : sides) {
      right = Gcd.lcm(right, g.denominator());
    }
    UniPoly poles = normalPart(right);
    UniPoly own = normalPart(tower.field().normal(f).denominator());
    // With algebraic constants a denominator is a norm, and may have roots that are no poles.
    own = own.quotient(own.gcd(UniPoly.of(tower.field(), f.numerator(), t)));
    UniPoly shared = own.gcd(poles);
    UniPoly bound = poles.gcd(poles.derivative()).quotient(shared.gcd(shared.derivative()));
    for (Power<UniPoly> part : FieldFactors.squareFree(own)) {
      if (part.exponent() == 1) {
        bound = bound.multiply(resonantPoles(f, part.base(), own));
      }
    }
    return Fraction.of(bound.toFraction(t).numerator());
  }

  private UniPoly normalPart(Poly denominator) {
    return UniPoly.of(
            tower.field(),
            denominator.divide(Poly.power(t, monomial.exponential() ? denominator.order(t) : 0)),
            t)
        .monic();
  }

  /** The product of p^n over the simple poles p of f with a positive whole residue n. */
  private UniPoly resonantPoles(Fraction f, UniPoly simple, UniPoly allPoles) {
    Field field = tower.field();
    Fraction cleared = field.multiply(f, allPoles.toFraction(t));
    UniPoly product = simple.one();
    for (Power<UniPoly> factor : FieldFactors.irreducible(simple)) {
      UniPoly p = factor.base();
      UniPoly slope = UniPoly.of(field, tower.derivation().of(allPoles.toFraction(t)), t);
      UniPoly residue =
          UniPoly.of(field, cleared.numerator(), t)
              .divideModulo(slope.multiply(UniPoly.of(field, cleared.denominator(), t)), p);
      if (residue.degree() <= 0 || residue.isAlgebraic()) {
        for (Power<UniPoly> root :
            FieldFactors.irreducible(LogarithmicPart.residueEquation(residue, p))) {
          Optional<Rational> order =
              root.base().degree() == 1 ? root.base().centre().number() : Optional.empty();
          if (order.isPresent() && order.get().isInteger() && order.get().signum() > 0) {
            product =
                product.multiply(
                    p.gcd(residue.add(Fraction.of(order.get().negate())))
                        .pow(order.get().intValueExact()));
          }
        }
      }
    }
    return product;
  }

  /** The lowest power of t, at most 0, in a solution of a*q' + b*q = Σ c*g. */
  int lowestDegree(UniPoly a, UniPoly b, List<UniPoly> sides) {
    if (!monomial.exponential()) {
      return 0;
    }
    int bottom = Math.min(order(a), order(b));
    int lowest = 0;
    for (UniPoly g : sides) {
      lowest = Math.min(lowest, order(g) - bottom);
    }
    return order(a) == order(b)
        ? Math.min(lowest, cancellingPower(a.coefficient(bottom), b.coefficient(bottom)))
        : lowest;
  }

  private static int order(UniPoly poly) {
    int order = 0;
    while (order <= poly.degree() && poly.coefficient(order).isZero()) {
      order++;
    }
    return poly.isZero() ? Integer.MAX_VALUE : order;
  }

  /** The highest power of t, at least 0, in a solution of a*q' + b*q = Σ c*g. */
  int highestDegree(UniPoly a, UniPoly b, List<UniPoly> sides) {
    int right = sides.stream().mapToInt(UniPoly::degree).max().orElse(-1);
    int plain = Math.max(0, right - Math.max(a.degree(), b.degree()));
    if (b.degree() > a.degree()) {
      return plain;
    }
    if (monomial.exponential()) {
      return a.degree() == b.degree()
          ? Math.max(plain, cancellingPower(a.leading(), b.leading()))
          : plain;
    }
    return Math.max(Math.max(0, right - a.degree() + 1), cancellingDegree(a, b));
  }

  /** The n for which a*q' + b*q can vanish at q = z*t^n, for an exponential t; else 0. */
  private int cancellingPower(Fraction a, Fraction b) {
    return new LogDerivatives(tower, level - 1)
        .multiple(tower.field().divide(b, a).negate(), monomial.rate())
        .orElse(0);
  }

  /**
   * For a primitive t: the n at which the two highest terms of a*q' + b*q can both cancel; else 0.
   * The first needs q = z*t^n + … with a*z' + b*z = 0 at the top; the second is a limited
   * integration.
   */
  private int cancellingDegree(UniPoly a, UniPoly b) {
    DifferentialEquation below = new DifferentialEquation(tower);
    UniPoly rest = b;
    if (b.degree() == a.degree()) {
      Fraction ratio = tower.field().divide(b.leading(), a.leading());
      if (below.solve(level - 1, ratio, List.of()).isEmpty()) {
        return 0;
      }
      rest = b.subtract(a.multiply(ratio));
    }
    Fraction next = tower.field().divide(rest.coefficient(a.degree() - 1), a.leading());
    if (next.isZero()) {
      return 0;
    }
    return below
        .particular(level - 1, Fraction.ZERO, List.of(next, monomial.rate()))
        .flatMap(solution -> solution.weights().get(1).number())
        .filter(Rational::isInteger)
        .map(Rational::intValueExact)
        .orElse(0);
  }
}
