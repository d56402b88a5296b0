package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;
import static org.odekit.symbolic.internal.linear.ConstantArithmetic.imaginary;
import static org.odekit.symbolic.internal.linear.ConstantArithmetic.real;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * The first case of Kovacic's algorithm: solutions P*exp(integral of w) of u'' = r*u, with P a
 * polynomial and w rational. Each singular point offers at most two principal parts of w, and a
 * choice of them fixes the degree of P. Parameters are generic: a degree that holds one is no
 * degree.
 */
final class Kovacic {
  private static final int MOST_FAMILIES = 256;
  private static final String METHOD = "Kovacic";

  /** A part of w, and what it adds to the degree of P. */
  private record Part(Expr rate, Expr degree) {
    Part plus(Part other) {
      return new Part(add(rate, other.rate), add(degree, other.degree));
    }
  }

  private record Solution(Expr polynomial, Expr rate) {
    Expr fullRate(Sym x) {
      return add(rate, div(Derivative.of(polynomial, x), polynomial));
    }
  }

  private final Singularities points;
  private final Sym x;
  private final Quadratures quadratures;

  private Kovacic(Singularities points) {
    this.points = points;
    this.x = points.equation().x();
    this.quadratures = new Quadratures(points.equation().variable());
  }

  static List<FundamentalSystem> solve(Singularities points) {
    Kovacic search = new Kovacic(points);
    return search.basis().map(basis -> basis.given(search.quadratures.conditions())).stream()
        .toList();
  }

  private Optional<FundamentalSystem> basis() {
    Solution first = null;
    for (Part family : families()) {
      int degree = PolynomialSolutions.asDegree(family.degree()).orElseThrow();
      for (Expr polynomial : SymmetricPower.polynomials(points, 1, family.rate(), degree)) {
        Solution found = new Solution(polynomial, family.rate());
        Optional<FundamentalSystem> basis = realParts(found);
        if (basis.isEmpty() && first != null) {
          basis = ifIndependent(first, found);
        }
        if (basis.isPresent()) {
          return basis;
        }
        first = first == null ? found : first;
      }
    }
    return Optional.ofNullable(first).map(this::byReduction);
  }

  private FundamentalSystem byReduction(Solution only) {
    FundamentalSystem basis =
        ReductionOfOrder.basis(written(only), ONE, points.equation().variable(), METHOD);
    if (!basis.holdsAnIntegral() || only.polynomial().freeOf(x)) {
      return basis;
    }
    Expr second = withoutPoles(only);
    return second.has(Fn.INTEGRAL)
        ? basis
        : FundamentalSystem.of(METHOD, step(only), written(only), second);
  }

  /**
   * The second solution, by Hermite's reduction of the integral of g/P^2. It has no logarithms at
   * the roots of P, so taking away (a*g/P)', where a*P' = -1 modulo P, leaves an integrand without
   * P.
   */
  private Expr withoutPoles(Solution first) {
    Expr p = first.polynomial();
    Expr rate = Algebra.cancel(mul(-2, first.rate()));
    Expr slope = Derivative.of(p, x);
    Expr scale = Algebra.denominator(rate);
    Expr inverse =
        add(
            Algebra.apart(div(ONE, mul(p, slope, scale)), x).terms().stream()
                .map(term -> Algebra.cancel(mul(term, p)))
                .filter(term -> Algebra.denominator(term).freeOf(x))
                .toList());
    Expr taken = neg(div(mul(scale, inverse), p));
    Expr left = Algebra.cancel(sub(pow(p, -2), add(Derivative.of(taken, x), mul(rate, taken))));
    Expr g = FactoredSolution.of(quadratures.exponential(rate), points.equation().variable());
    return mul(
        quadratures.exponential(first.rate()),
        add(Algebra.factor(mul(taken, p, g)), mul(p, quadratures.integral(mul(left, g)))));
  }

  private Expr written(Solution solution) {
    return mul(solution.polynomial(), quadratures.exponential(solution.rate()));
  }

  private Optional<FundamentalSystem> ifIndependent(Solution first, Solution second) {
    Expr gap = Algebra.cancel(sub(first.fullRate(x), second.fullRate(x)));
    return gap.isZero()
        ? Optional.empty()
        : Optional.of(
            FundamentalSystem.of(METHOD, step(first), written(first), written(second))
                .given(ConstantArithmetic.nonZero(gap, x)));
  }

  /** If the conjugate is another solution, the real and imaginary parts are a basis. */
  private Optional<FundamentalSystem> realParts(Solution solution) {
    Expr rate = solution.fullRate(x);
    if (!rate.has(I) || points.equation().r().has(I) || imaginary(rate).isZero()) {
      return Optional.empty();
    }
    Expr size = quadratures.exponential(real(solution.rate()));
    Expr angle = quadratures.integral(imaginary(solution.rate()));
    Expr a = real(solution.polynomial());
    Expr b = imaginary(solution.polynomial());
    return Optional.of(
        FundamentalSystem.of(
                METHOD,
                step(solution),
                mul(size, sub(mul(a, cos(angle)), mul(b, sin(angle)))),
                mul(size, add(mul(a, sin(angle)), mul(b, cos(angle)))))
            .given(ConstantArithmetic.nonZero(imaginary(rate), x)));
  }

  private Step step(Solution solution) {
    return Step.of(
        "Kovacic's algorithm finds a solution with the logarithmic derivative",
        solution.fullRate(x));
  }

  /** The choices that leave a whole degree, the lowest first. */
  private List<Part> families() {
    List<Part> families = atInfinity();
    for (Singularities.Pole pole : points.poles()) {
      List<Part> choices = choices(pole);
      families = combined(families, choices);
    }
    return families.stream()
        .map(family -> new Part(family.rate(), Algebra.cancel(family.degree())))
        .filter(family -> PolynomialSolutions.asDegree(family.degree()).isPresent())
        .sorted(Comparator.comparing(Part::degree))
        .toList();
  }

  private static List<Part> combined(List<Part> these, List<Part> those) {
    return these.stream()
        .flatMap(one -> those.stream().map(one::plus))
        .limit(MOST_FAMILIES)
        .toList();
  }

  /**
   * Conjugate poles with equal exponents choose alike. A solution for which they do not has a
   * conjugate, and {@link ProductOfSolutions} finds the two.
   */
  private List<Part> choices(Singularities.Pole pole) {
    Optional<Expr> difference =
        pole.order() <= 2 ? points.exponentDifference(pole) : Optional.empty();
    if (difference.isPresent()) {
      Expr rate = div(Derivative.of(pole.factor(), x), pole.factor());
      return (pole.order() == 1 ? Stream.<Expr>of(ONE) : exponents(difference.get()))
          .map(exponent -> new Part(mul(exponent, rate), mul(-pole.count(), exponent)))
          .toList();
    }
    if (pole.count() > 1) {
      return points.separated(pole).stream()
          .map(this::choices)
          .reduce(Kovacic::combined)
          .orElse(List.of());
    }
    if (pole.order() % 2 != 0) {
      return List.of();
    }
    int half = pole.order() / 2;
    List<Expr> root = squareRoot(points.expansion(pole, half));
    Expr local = sub(x, pole.centre());
    Expr principal =
        add(
            IntStream.range(0, half - 1)
                .mapToObj(k -> mul(root.get(k), pow(local, k - half)))
                .toList());
    return Stream.of(1, -1)
        .map(
            sign -> {
              Expr exponent = add(mul(sign, root.get(half - 1)), num(half, 2));
              return new Part(add(mul(sign, principal), div(exponent, local)), neg(exponent));
            })
        .toList();
  }

  private List<Part> atInfinity() {
    int order = points.orderAtInfinity();
    if (order >= 2) {
      return exponents(points.exponentDifferenceAtInfinity()).map(e -> new Part(ZERO, e)).toList();
    }
    if (order % 2 != 0) {
      return List.of();
    }
    int half = -order / 2;
    List<Expr> root = squareRoot(points.expansionAtInfinity(half + 2));
    Expr principal =
        add(
            IntStream.rangeClosed(0, half)
                .mapToObj(k -> mul(root.get(k), pow(x, half - k)))
                .toList());
    return Stream.of(1, -1)
        .map(
            sign ->
                new Part(mul(sign, principal), sub(mul(sign, root.get(half + 1)), num(half, 2))))
        .toList();
  }

  private static Stream<Expr> exponents(Expr difference) {
    return Stream.of(div(add(ONE, difference), 2), div(sub(ONE, difference), 2)).distinct();
  }

  private static List<Expr> squareRoot(List<Expr> series) {
    List<Expr> root = new ArrayList<>(List.of(ConstantArithmetic.root(series.get(0))));
    for (int k = 1; k < series.size(); k++) {
      Expr rest = series.get(k);
      for (int j = 1; j < k; j++) {
        rest = sub(rest, mul(root.get(j), root.get(k - j)));
      }
      root.add(Algebra.cancel(div(rest, mul(2, root.get(0)))));
    }
    return root;
  }
}
