package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Fraction;

/**
 * The equation of order m + 1 that all products of m solutions of u'' = r*u satisfy. With L(0) = z
 * and L(i + 1) = L(i)' - i*(m - i + 1)*r*L(i - 1), it is L(m + 1) = 0. Each case of Kovacic's
 * algorithm asks for a solution of one of these that is a polynomial times a known factor.
 */
final class SymmetricPower {
  private static final int MOST_FAMILIES = 256;

  private SymmetricPower() {}

  /** Polynomials P up to this degree for which P*exp(integral of rate) is a solution. */
  static List<Expr> polynomials(Singularities points, int m, Expr rate, int degree) {
    Sym x = points.equation().x();
    Expr r = points.equation().r();
    Kernels kernels = Kernels.of(x, r, rate);
    int variable = kernels.variable(x);
    // L(i) is scaled by s^i, which keeps it a polynomial.
    Fraction s = kernels.fraction(points.scale());
    Fraction slope = PolynomialSolutions.derivative(s, variable);
    Fraction scaledRate = s.multiply(kernels.fraction(rate));
    Fraction scaledR = s.pow(2).multiply(kernels.fraction(r));
    return PolynomialSolutions.annulledBy(
        start -> {
          Fraction before = Fraction.ZERO;
          Fraction current = start;
          for (int i = 0; i <= m; i++) {
            Fraction next =
                s.multiply(PolynomialSolutions.derivative(current, variable))
                    .add(scaledRate.subtract(slope.multiply(Rational.of(i))).multiply(current))
                    .subtract(scaledR.multiply(before).multiply(Rational.of(i * (m - i + 1L))));
            before = current;
            current = kernels.field().reduce(next);
          }
          return current;
        },
        degree,
        kernels,
        x);
  }

  /** The solutions whose squares are rational, for an even m. */
  static Stream<Expr> rootsOfRationals(Singularities points, int m) {
    Sym x = points.equation().x();
    List<Family> families = List.of(new Family(ONE, Rational.ZERO));
    for (Singularities.Pole pole : points.poles()) {
      List<Rational> exponents =
          pole.order() > 2
              ? List.of(Rational.of((long) m * pole.order(), 4))
              : extremes(points.exponentDifference(pole).orElse(x), m, -1);
      families =
          families.stream()
              .flatMap(family -> exponents.stream().map(exponent -> family.with(pole, exponent)))
              .limit(MOST_FAMILIES)
              .toList();
    }
    List<Rational> growths =
        points.orderAtInfinity() < 2
            ? List.of(Rational.of((long) m * points.orderAtInfinity(), 4))
            : extremes(points.exponentDifferenceAtInfinity(), m, 1);
    return families.stream()
        .flatMap(family -> growths.stream().flatMap(growth -> family.solutions(points, m, growth)));
  }

  /**
   * Of the exponents m/2 + k*difference with |k| up to m/2, the farthest in one direction that is
   * whole, and the farthest that is a half more. The polynomial makes up the others.
   */
  private static List<Rational> extremes(Expr difference, int m, int direction) {
    Map<Boolean, Rational> farthest = new TreeMap<>(Comparator.reverseOrder());
    Rational step = difference instanceof Num n ? n.value().abs() : Rational.ZERO;
    for (int k = -m / 2; k <= m / 2; k++) {
      Rational exponent = Rational.of(m / 2).add(step.multiply(Rational.of((long) k * direction)));
      if (exponent.multiply(Rational.TWO).isInteger()) {
        farthest.put(exponent.isInteger(), exponent);
      }
    }
    return List.copyOf(farthest.values());
  }

  /** A product of powers of the poles' factors, and its degree. */
  private record Family(Expr product, Rational degree) {
    Family with(Singularities.Pole pole, Rational exponent) {
      return new Family(
          mul(product, pow(pole.factor(), exponent)),
          degree.add(exponent.multiply(Rational.of(pole.count()))));
    }

    Stream<Expr> solutions(Singularities points, int m, Rational growth) {
      OptionalInt left = PolynomialSolutions.asDegree(num(growth.subtract(degree)));
      if (left.isEmpty()) {
        return Stream.empty();
      }
      Expr rate = logarithmicDerivative(product, points.equation().x());
      return polynomials(points, m, rate, left.getAsInt()).stream().map(p -> mul(p, product));
    }
  }

  /** Of a product of constant powers of rational functions. */
  static Expr logarithmicDerivative(Expr product, Sym x) {
    return Algebra.cancel(
        add(
            product.factors().stream()
                .map(f -> div(mul(f.exponent(), Derivative.of(f.base(), x)), f.base()))
                .toList()));
  }
}
