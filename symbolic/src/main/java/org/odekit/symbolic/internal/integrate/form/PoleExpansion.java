package org.odekit.symbolic.internal.integrate.form;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.PartialFractions;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * A rational function as a polynomial and terms weight/(x - at)^order, over the complex numbers.
 */
public record PoleExpansion(Expr polynomial, List<Pole> poles) {
  public record Pole(Expr at, int order, Expr weight) {}

  /**
   * Empty unless each factor of the denominator is, about its centre, linear or quadratic in a
   * power of x.
   */
  public static Optional<PoleExpansion> of(Expr rational, Sym x) {
    Kernels kernels = Kernels.of(rational);
    Fraction whole = kernels.fraction(rational);
    int variable = kernels.variable(x);
    PartialFractions split = PartialFractions.of(kernels.field(), whole, variable);
    List<Pole> poles = new ArrayList<>();
    for (PartialFractions.Part part : split.parts()) {
      List<Expr> roots = roots(part.base(), kernels);
      if (roots.isEmpty()) {
        return Optional.empty();
      }
      for (Expr root : roots) {
        // Taylor's series of what is left when the pole is taken out.
        Expr others =
            mul(
                roots.stream()
                    .filter(other -> !other.equals(root))
                    .map(other -> sub(x, other))
                    .toList());
        Expr regular =
            div(kernels.expr(part.numerator().toFraction(variable)), pow(others, part.exponent()));
        for (int k = 0; k < part.exponent(); k++) {
          Expr weight = Simplify.simplify(regular.substitute(x, root));
          if (!weight.isZero()) {
            poles.add(new Pole(root, part.exponent() - k, weight));
          }
          regular = div(Derivative.of(regular, x), k + 1L);
        }
      }
    }
    return Optional.of(
        new PoleExpansion(kernels.expr(split.polynomial().toFraction(variable)), poles));
  }

  private static List<Expr> roots(UniPoly monic, Kernels kernels) {
    int n = monic.degree();
    Expr centre = kernels.factored(monic.centre());
    UniPoly moved = monic.shift(monic.centre());
    int stride = moved.stride();
    if (n == 1 || 2 * stride < n) {
      return n == 1 ? List.of(centre) : List.of();
    }
    List<Expr> powers =
        stride == n
            ? List.of(neg(kernels.factored(moved.coefficient(0))))
            : roots(moved.deflate(stride), kernels);
    return powers.stream()
        .flatMap(power -> rootsOf(power, stride))
        .map(root -> add(centre, root))
        .toList();
  }

  private static Stream<Expr> rootsOf(Expr power, int n) {
    boolean negative =
        Facts.isNegative(power) || (!Facts.isPositive(power) && !looksNegative(neg(power)));
    Expr radius = pow(negative ? neg(power) : power, Rational.of(1, n));
    return IntStream.range(0, n)
        .mapToObj(k -> mul(radius, pow(MINUS_ONE, Rational.of(2L * k + (negative ? 1 : 0), n))));
  }

  public List<Expr> terms(Sym x) {
    List<Expr> terms = new ArrayList<>(polynomial.isZero() ? List.of() : List.of(polynomial));
    poles.forEach(pole -> terms.add(div(pole.weight, pow(sub(x, pole.at), pole.order))));
    return terms;
  }
}
