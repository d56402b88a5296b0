package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.solve.polynomial.PolynomialRoots;

/**
 * A pole of a real rational function, on or above the real axis.
 *
 * @param coefficients those of 1/(x - place), 1/(x - place)^2, and so on
 * @param conditions what keeps it real, or keeps it apart from its mirror image
 */
public record Pole(ComplexPair place, List<ComplexPair> coefficients, List<Expr> conditions) {
  /** Empty unless the function vanishes at infinity and its poles have formulas. */
  public static Optional<List<Pole>> of(Expr rational, Sym x, List<Expr> positive) {
    if (!Algebra.isRational(rational, x)) {
      return Optional.empty();
    }
    Expr fraction = Algebra.cancel(rational);
    Expr denominator = Algebra.denominator(fraction);
    List<Expr> top = Algebra.coefficients(Algebra.numerator(fraction), x).orElseThrow();
    List<Expr> bottom = Algebra.coefficients(denominator, x).orElseThrow();
    if (top.size() >= bottom.size()) {
      return fraction.isZero() ? Optional.of(List.of()) : Optional.empty();
    }
    return PolynomialRoots.of(denominator, x, positive)
        .map(roots -> roots.stream().map(root -> at(root, top, bottom)).toList());
  }

  /** Divides the two Taylor series, of which the denominator's starts late. */
  private static Pole at(PolynomialRoots.ComplexRoot root, List<Expr> top, List<Expr> bottom) {
    // The square roots in the imaginary part are real, and so not negative.
    Expr height =
        mul(
            root.imaginary().factors().stream()
                .map(v -> v.exponent().isInteger() ? abs(v) : v)
                .toList());
    ComplexPair z = new ComplexPair(root.real(), height);
    int order = root.multiplicity();
    List<ComplexPair> numerator = taylor(top, z, order);
    List<ComplexPair> denominator = taylor(bottom, z, 2 * order).subList(order, 2 * order);
    List<ComplexPair> quotient = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      ComplexPair rest = numerator.get(k);
      for (int j = 0; j < k; j++) {
        rest =
            rest.plus(
                quotient.get(j).times(denominator.get(k - j)).times(ComplexPair.of(MINUS_ONE)));
      }
      quotient.add(rest.times(denominator.get(0).reciprocal()));
    }
    Collections.reverse(quotient);
    return new Pole(z, quotient, root.conditions());
  }

  /** The first coefficients round z, by Horner's scheme. */
  private static List<ComplexPair> taylor(List<Expr> polynomial, ComplexPair z, int count) {
    List<ComplexPair> series = new ArrayList<>(Collections.nCopies(count, ComplexPair.of(ZERO)));
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      for (int k = count - 1; k >= 0; k--) {
        series.set(
            k,
            series
                .get(k)
                .times(z)
                .plus(k == 0 ? ComplexPair.of(polynomial.get(i)) : series.get(k - 1)));
      }
    }
    return series;
  }

  public boolean isReal() {
    return place.imaginary().isZero();
  }
}
