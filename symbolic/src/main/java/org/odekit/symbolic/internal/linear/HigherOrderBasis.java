package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.poly.Fraction;

/**
 * Lowers the order of an equation with rational coefficients by a solution R*exp(k*x), with R
 * rational, until it is of the second order. The caller substitutes the solutions back.
 */
public final class HigherOrderBasis {
  private HigherOrderBasis() {}

  /**
   * As {@link SecondOrderBasis#basis(Expr, Expr, Sym, Optional)}, for any order from two on.
   *
   * @param lower the coefficients of y, y', ...; that of the highest derivative is 1 and left out
   */
  public static Outcome<List<Expr>> basis(List<Expr> lower, Sym x, Optional<Expr> start) {
    return SolutionRegion.solve(lower, x, start, HigherOrderBasis::solve);
  }

  private static Optional<FundamentalSystem> solve(List<Expr> lower, IndependentVariable variable) {
    if (lower.size() == 2) {
      return SecondOrderBasis.solve(lower.get(1), lower.get(0), variable);
    }
    List<Expr> all = Stream.concat(lower.stream(), Stream.of(ONE)).toList();
    return oneSolution(all, variable.symbol())
        .flatMap(known -> reduced(all, FactoredSolution.of(known, variable), variable));
  }

  /** With y = known*z, the equation has no term in z, so it is one of lower order for z'. */
  private static Optional<FundamentalSystem> reduced(
      List<Expr> coefficients, Expr known, IndependentVariable variable) {
    List<Expr> forCofactor = cofactorEquation(coefficients, known, variable.symbol());
    Quadratures quadratures = new Quadratures(variable);
    return solve(forCofactor.subList(1, forCofactor.size() - 1), variable)
        .map(
            b ->
                b.map(
                    slope ->
                        FactoredSolution.of(mul(known, quadratures.integral(slope)), variable)))
        .map(
            b ->
                new FundamentalSystem(
                        Stream.concat(Stream.of(known), b.solutions().stream()).toList(),
                        b.conditions(),
                        "reduction of order",
                        b.steps())
                    .given(quadratures.conditions())
                    .after(Step.of("The order is lowered by the solution", known)));
  }

  /** The coefficients for z, where y = factor*z, by Leibniz's rule. */
  private static List<Expr> cofactorEquation(List<Expr> coefficients, Expr factor, Sym x) {
    List<Expr> result = new ArrayList<>();
    for (int j = 0; j < coefficients.size(); j++) {
      Expr sum = ZERO;
      Expr binomial = ONE;
      for (int i = j; i < coefficients.size(); i++) {
        sum = add(sum, mul(binomial, coefficients.get(i), Derivative.of(factor, x, i - j)));
        binomial = mul(binomial, num(i + 1L, i + 1L - j));
      }
      result.add(Algebra.cancel(Algebra.expand(div(sum, factor))));
    }
    return result;
  }

  private static Optional<Expr> oneSolution(List<Expr> coefficients, Sym x) {
    if (coefficients.get(0).isZero()) {
      return Optional.of(ONE);
    }
    if (!coefficients.stream().allMatch(c -> Algebra.isRational(c, x))) {
      return Optional.empty();
    }
    // The rates are the roots of the characteristic polynomial of the terms that lead at infinity.
    Sym k = Sym.fresh("k", Sym.Domain.REAL, add(coefficients), x);
    Expr characteristic = leading(coefficients, i -> pow(k, i), x);
    Stream<Expr> rates =
        Algebra.factor(characteristic).factors().stream()
            .flatMap(factor -> Algebra.coefficients(factor.base(), k).stream())
            .filter(c -> c.size() == 2)
            .map(c -> neg(div(c.get(0), c.get(1))));
    List<Expr> growths =
        Stream.concat(Stream.of(ZERO), rates).distinct().map(rate -> exp(mul(rate, x))).toList();
    // A solution can have poles only where the coefficients do.
    Expr poles = Algebra.denominator(Algebra.cancel(weighted(coefficients, i -> pow(k, i))));
    return Stream.of(ONE, pow(poles, 1L - coefficients.size()))
        .flatMap(factor -> growths.stream().map(growth -> mul(factor, growth)))
        .flatMap(
            h -> polynomial(cofactorEquation(coefficients, h, x), x).map(p -> mul(p, h)).stream())
        .findFirst();
  }

  private static Expr weighted(List<Expr> coefficients, IntFunction<Expr> weight) {
    return add(
        IntStream.range(0, coefficients.size())
            .mapToObj(i -> mul(coefficients.get(i), weight.apply(i)))
            .toList());
  }

  /** The leading coefficient in x of the sum of the coefficients with these weights. */
  private static Expr leading(List<Expr> coefficients, IntFunction<Expr> weight, Sym x) {
    Expr sum = weighted(coefficients, weight);
    List<Expr> rising = Algebra.coefficients(Algebra.numerator(sum), x).orElse(List.of(ONE));
    return rising.get(rising.size() - 1);
  }

  /** Its degree is a root of the indicial polynomial at infinity. */
  private static Optional<Expr> polynomial(List<Expr> coefficients, Sym x) {
    Sym n = Sym.fresh("n", Sym.Domain.REAL, add(coefficients), x);
    Expr indicial =
        leading(
            coefficients,
            i -> mul(IntStream.range(0, i).mapToObj(j -> div(sub(n, num(j)), x)).toList()),
            x);
    int degree = PolynomialSolutions.HIGHEST_DEGREE;
    while (degree >= 0 && !Algebra.expand(indicial.substitute(n, num(degree))).isZero()) {
      degree--;
    }
    Kernels kernels = Kernels.of(coefficients);
    int variable = kernels.variable(x);
    UnaryOperator<Fraction> operator =
        power -> {
          Fraction sum = Fraction.ZERO;
          Fraction derivative = power;
          for (Expr coefficient : coefficients) {
            sum = sum.add(kernels.fraction(coefficient).multiply(derivative));
            derivative = PolynomialSolutions.derivative(derivative, variable);
          }
          return sum;
        };
    return PolynomialSolutions.annulledBy(operator, degree, kernels, x).stream().findFirst();
  }
}
