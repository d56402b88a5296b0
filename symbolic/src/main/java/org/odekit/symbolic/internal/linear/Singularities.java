package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The poles of a rational r in u'' = r*u, and its expansions there and at infinity. */
final class Singularities {
  /** All the roots of one factor of the denominator, at which r has a pole of this order. */
  record Pole(Expr factor, List<Expr> coefficients, int order) {
    int count() {
      return coefficients.size() - 1;
    }

    /** The mean of the roots, which for a linear factor is the root. */
    Expr centre() {
      return Algebra.cancel(
          div(coefficients.get(count() - 1), mul(-count(), coefficients.get(count()))));
    }
  }

  private final NormalForm equation;
  private final Sym x;
  private final Expr numerator;
  private final Expr denominator;
  private final List<Pole> poles = new ArrayList<>();
  private final int orderAtInfinity;

  Singularities(NormalForm equation) {
    this.equation = equation;
    this.x = equation.x();
    this.numerator = Algebra.numerator(equation.r());
    this.denominator = Algebra.factor(Algebra.denominator(equation.r()));
    for (Expr factor : denominator.factors()) {
      if (factor.has(x)) {
        poles.add(pole(factor.base(), factor.exponent().coefficient().intValueExact()));
      }
    }
    this.orderAtInfinity =
        numerator.isZero()
            ? Integer.MAX_VALUE
            : coefficients(denominator).size() - coefficients(numerator).size();
  }

  private Pole pole(Expr factor, int order) {
    return new Pole(factor, coefficients(factor), order);
  }

  List<Expr> coefficients(Expr polynomial) {
    return Algebra.coefficients(polynomial, x)
        .orElseThrow(() -> new UndefinedException("not a polynomial"));
  }

  NormalForm equation() {
    return equation;
  }

  List<Pole> poles() {
    return poles;
  }

  /** The number of finite singular points. */
  int count() {
    return poles.stream().mapToInt(Pole::count).sum();
  }

  /** The v of r ~ x^-v. Infinity is an ordinary point from 4 on, and irregular below 2. */
  int orderAtInfinity() {
    return orderAtInfinity;
  }

  boolean areAllRegular() {
    return orderAtInfinity >= 2 && poles.stream().allMatch(pole -> pole.order() <= 2);
  }

  /** The roots one by one; empty for a factor beyond the second degree. */
  List<Pole> separated(Pole pole) {
    if (pole.count() != 2) {
      return pole.count() == 1 ? List.of(pole) : List.of();
    }
    Expr centre = pole.centre();
    List<Expr> c = pole.coefficients();
    Expr offset = ConstantArithmetic.root(sub(pow(centre, 2), div(c.get(0), c.get(2))));
    return Stream.of(add(centre, offset), sub(centre, offset))
        .map(root -> new Pole(sub(x, root), List.of(neg(root), ONE), pole.order()))
        .toList();
  }

  /** The difference of the exponents at a regular pole, if it is the same at all its roots. */
  Optional<Expr> exponentDifference(Pole pole) {
    if (pole.order() == 1) {
      return Optional.of(ONE);
    }
    if (pole.count() == 1) {
      return Optional.of(ConstantArithmetic.exponentDifference(expansion(pole, 1).get(0)));
    }
    Expr slope = Derivative.of(pole.factor(), x);
    List<Expr> top = remainder(numerator, pole);
    List<Expr> bottom = remainder(mul(denominator, pow(div(slope, pole.factor()), 2)), pole);
    return Optional.of(Algebra.cancel(div(polynomial(top), polynomial(bottom))))
        .filter(b -> b.freeOf(x))
        .map(ConstantArithmetic::exponentDifference);
  }

  Expr exponentDifferenceAtInfinity() {
    return orderAtInfinity > 2
        ? ONE
        : ConstantArithmetic.exponentDifference(expansionAtInfinity(1).get(0));
  }

  /** The rising coefficients of a polynomial modulo the pole's factor. */
  List<Expr> remainder(Expr dividend, Pole pole) {
    List<Expr> rest = new ArrayList<>(coefficients(dividend));
    while (rest.size() > pole.count()) {
      Expr quotient = div(rest.remove(rest.size() - 1), pole.coefficients().get(pole.count()));
      for (int i = 0; i < pole.count(); i++) {
        int at = rest.size() - pole.count() + i;
        rest.set(at, Algebra.cancel(sub(rest.get(at), mul(quotient, pole.coefficients().get(i)))));
      }
    }
    return rest;
  }

  private Expr polynomial(List<Expr> rising) {
    return add(
        IntStream.range(0, rising.size()).mapToObj(i -> mul(rising.get(i), pow(x, i))).toList());
  }

  /** The first coefficients of Laurent's series at the root of a linear factor. */
  List<Expr> expansion(Pole pole, int terms) {
    Expr shifted = add(x, pole.centre());
    List<Expr> bottom = coefficients(denominator.substitute(x, shifted));
    return quotient(
        coefficients(numerator.substitute(x, shifted)),
        bottom.subList(Math.min(pole.order(), bottom.size() - 1), bottom.size()),
        terms);
  }

  /** The first coefficients in falling powers. */
  List<Expr> expansionAtInfinity(int terms) {
    List<Expr> top = new ArrayList<>(coefficients(numerator));
    List<Expr> bottom = new ArrayList<>(coefficients(denominator));
    Collections.reverse(top);
    Collections.reverse(bottom);
    return quotient(top, bottom, terms);
  }

  private static List<Expr> quotient(List<Expr> top, List<Expr> bottom, int terms) {
    List<Expr> series = new ArrayList<>();
    for (int k = 0; k < terms; k++) {
      Expr rest = k < top.size() ? top.get(k) : ZERO;
      for (int j = 1; j <= k && j < bottom.size(); j++) {
        rest = sub(rest, mul(bottom.get(j), series.get(k - j)));
      }
      series.add(Algebra.cancel(div(rest, bottom.get(0))));
    }
    return series;
  }

  /** The least polynomial s for which s^2*r is a polynomial. */
  Expr scale() {
    return mul(poles.stream().map(pole -> pow(pole.factor(), (pole.order() + 1) / 2)).toList());
  }
}
