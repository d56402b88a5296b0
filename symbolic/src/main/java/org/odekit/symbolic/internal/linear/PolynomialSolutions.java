package org.odekit.symbolic.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.LinearRelations;

/** The polynomials that a linear operator takes to zero, by undetermined coefficients. */
final class PolynomialSolutions {
  static final int HIGHEST_DEGREE = 60;

  private PolynomialSolutions() {}

  /** The value as a degree that is worth trying. */
  static OptionalInt asDegree(Expr value) {
    return value.isInteger()
            && value.coefficient().signum() >= 0
            && value.coefficient().compareTo(Rational.of(HIGHEST_DEGREE)) <= 0
        ? OptionalInt.of(value.coefficient().intValueExact())
        : OptionalInt.empty();
  }

  /** A basis of those up to the degree, the lowest first. */
  static List<Expr> annulledBy(
      UnaryOperator<Fraction> operator, int degree, Kernels kernels, Sym x) {
    int variable = kernels.variable(x);
    List<Fraction> powers =
        IntStream.rangeClosed(0, degree).mapToObj(Fraction.variable(variable)::pow).toList();
    List<Expr> found = new ArrayList<>();
    for (List<Fraction> weights :
        LinearRelations.of(
            powers.stream().map(operator).toList(), kernels.field(), v -> v != variable)) {
      Fraction sum = Fraction.ZERO;
      for (int i = 0; i < weights.size(); i++) {
        sum = sum.add(weights.get(i).multiply(powers.get(i)));
      }
      found.add(kernels.expr(sum.numerator().primitive()));
    }
    return found;
  }

  /** Of a polynomial in the variable. */
  static Fraction derivative(Fraction polynomial, int variable) {
    return Fraction.of(polynomial.numerator().derivative(variable), polynomial.denominator());
  }
}
