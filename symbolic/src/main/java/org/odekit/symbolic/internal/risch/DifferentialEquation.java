package org.odekit.symbolic.internal.risch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.budget.TooLargeException;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Gcd;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * The parametric Risch differential equation y' + f*y = c1*g1 + … + cm*gm, for y in a tower and
 * constants c. With f = 0 it is limited integration. The denominator and the degrees of y in the
 * top monomial are bounded; then each coefficient, from the highest down, solves an equation of the
 * same kind one level below.
 */
final class DifferentialEquation {
  private static final int HIGHEST_DEGREE = 1000;

  /** One solution, with its constants. */
  record Solution(Fraction y, List<Fraction> weights) {}

  /** A polynomial begun, its constants, and what it leaves of the right side. */
  private record Partial(UniPoly q, List<Fraction> weights, UniPoly rest) {}

  private final Tower tower;
  private final FieldDerivation derivation;

  DifferentialEquation(Tower tower) {
    this.tower = tower;
    this.derivation = tower.derivation();
  }

  /** A solution whose first constant is 1. */
  Optional<Solution> particular(int level, Fraction f, List<Fraction> sides) {
    for (Solution solution : solve(level, f, sides)) {
      Fraction first = solution.weights.get(0);
      if (!first.isZero()) {
        return Optional.of(
            new Solution(
                tower.field().divide(solution.y, first),
                solution.weights.stream().map(c -> tower.field().divide(c, first)).toList()));
      }
    }
    return Optional.empty();
  }

  /** A basis of all the solutions. Level -1 is the constants. */
  List<Solution> solve(int level, Fraction f, List<Fraction> sides) {
    if (level < 0) {
      List<Fraction> elements = new ArrayList<>(List.of(f.negate()));
      elements.addAll(sides);
      return derivation.relations(elements).stream()
          .map(all -> new Solution(all.get(0), all.subList(1, all.size())))
          .toList();
    }
    Field field = tower.field();
    Monomial monomial = tower.monomial(level);
    int t = monomial.variable();
    DegreeBounds bounds = new DegreeBounds(tower, level);
    Fraction unit = bounds.denominator(f, sides).reciprocal();
    Fraction coefficient = f.add(derivation.relative(unit));
    List<Fraction> scaled = sides.stream().map(g -> field.divide(g, unit)).toList();
    Poly common = coefficient.denominator();
    for (Fraction g : scaled) {
      common = Gcd.lcm(common, g.denominator());
    }
    Fraction clearing = Fraction.of(common.divide(Gcd.content(common, t)));
    UniPoly a = UniPoly.of(field, clearing, t);
    UniPoly b = UniPoly.of(field, coefficient.multiply(clearing), t);
    List<UniPoly> right =
        scaled.stream().map(g -> UniPoly.of(field, g.multiply(clearing), t)).toList();
    int lowest = bounds.lowestDegree(a, b, right);
    int degree = bounds.highestDegree(a, b, right) - lowest;
    if (degree > HIGHEST_DEGREE) {
      throw new TooLargeException("the antiderivative's degree would be too high");
    }
    UniPoly raise = a.monomial(Fraction.ONE, -lowest);
    Fraction factor = unit.multiply(Fraction.variable(t).pow(lowest));
    List<Solution> solutions = new ArrayList<>();
    for (Partial found :
        polynomials(
            level,
            a,
            b.add(a.multiply(monomial.rate().multiply(Rational.of(lowest)))),
            right.stream().map(raise::multiply).toList(),
            degree)) {
      solutions.add(new Solution(field.multiply(found.q.toFraction(t), factor), found.weights));
    }
    return solutions;
  }

  /** The solutions of a*q' + b*q = Σ c*g up to a degree. */
  private List<Partial> polynomials(
      int level, UniPoly a, UniPoly b, List<UniPoly> sides, int degree) {
    Monomial t = tower.monomial(level);
    Field field = tower.field();
    Partial nothing =
        new Partial(a.zero(), Collections.nCopies(sides.size(), Fraction.ZERO), a.zero());
    List<Partial> partials = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      List<Fraction> weights = new ArrayList<>(nothing.weights);
      weights.set(i, Fraction.ONE);
      partials.add(new Partial(a.zero(), weights, sides.get(i)));
    }
    int top = Math.max(a.degree(), b.degree());
    for (int n = degree; n >= 0; n--) {
      List<Fraction> leading = new ArrayList<>();
      for (Partial partial : partials) {
        leading.add(
            field.divide(partial.rest.coefficient(n + top), (a.degree() == top ? a : b).leading()));
      }
      List<Partial> next = new ArrayList<>();
      if (a.degree() < top) {
        for (int i = 0; i < partials.size(); i++) {
          next.add(withTerm(partials.get(i), leading.get(i), n, t, a, b));
        }
      } else {
        Fraction f =
            field
                .divide(b.coefficient(top), a.leading())
                .add(t.rate().multiply(Rational.of(t.exponential() ? n : 0)));
        for (Solution below : solve(level - 1, f, leading)) {
          next.add(withTerm(combined(nothing, partials, below.weights), below.y, n, t, a, b));
        }
      }
      partials = next;
    }
    List<Partial> candidates = partials;
    return derivation
        .relations(
            candidates.stream().map(partial -> partial.rest.toFraction(t.variable())).toList())
        .stream()
        .map(weights -> combined(nothing, candidates, weights))
        .toList();
  }

  private Partial withTerm(Partial partial, Fraction c, int n, Monomial t, UniPoly a, UniPoly b) {
    if (c.isZero()) {
      return partial;
    }
    UniPoly term = a.monomial(c, n);
    UniPoly slope =
        a.monomial(derivation.of(c), n)
            .add(
                a.monomial(
                    c.multiply(t.rate()).multiply(Rational.of(n)),
                    t.exponential() || n == 0 ? n : n - 1));
    return new Partial(
        partial.q.add(term),
        partial.weights,
        partial.rest.subtract(slope.multiply(a)).subtract(term.multiply(b)));
  }

  private Partial combined(Partial nothing, List<Partial> partials, List<Fraction> factors) {
    UniPoly q = nothing.q;
    UniPoly rest = nothing.rest;
    List<Fraction> weights = new ArrayList<>(nothing.weights);
    for (int i = 0; i < partials.size(); i++) {
      Partial partial = partials.get(i);
      Fraction factor = factors.get(i);
      if (!factor.isZero()) {
        q = q.add(partial.q.multiply(factor));
        rest = rest.add(partial.rest.multiply(factor));
        for (int j = 0; j < weights.size(); j++) {
          weights.set(
              j, weights.get(j).add(tower.field().multiply(factor, partial.weights.get(j))));
        }
      }
    }
    return new Partial(q, weights, rest);
  }
}
