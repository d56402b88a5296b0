package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.LinearSystem;

/**
 * Removes one or two singular points at which no solution is singular, such as the equation for the
 * derivative of a Bessel function has. With v = u' + w*u and D = r + w' - w^2, the solutions return
 * as u = (v' - w*v)/D, and v is singular only at the poles and zeros of D. The rational w is chosen
 * so that D has neither, outside the true singular points.
 */
final class ApparentSingularities {
  /** An equation of Airy, Bessel, Kummer or Gauss leaves w enough freedom for so many. */
  private static final int MOST_REMOVED = 2;

  private final Singularities points;
  private final Sym x;
  private final Expr r;
  private final Expr apparent;
  private final List<Singularities.Pole> others;

  private ApparentSingularities(Singularities points, List<Singularities.Pole> removed) {
    this.points = points;
    this.x = points.equation().x();
    this.r = points.equation().r();
    this.apparent = mul(removed.stream().map(Singularities.Pole::factor).toList());
    this.others = points.poles().stream().filter(pole -> !removed.contains(pole)).toList();
  }

  static List<FundamentalSystem> solve(Singularities points) {
    List<Singularities.Pole> candidates =
        points.poles().stream()
            .filter(pole -> pole.order() == 2 && pole.count() <= MOST_REMOVED)
            .filter(pole -> points.exponentDifference(pole).filter(TWO::equals).isPresent())
            .toList();
    List<List<Singularities.Pole>> choices = new ArrayList<>();
    for (Singularities.Pole pole : candidates) {
      choices.add(List.of(pole));
      candidates.subList(0, candidates.indexOf(pole)).stream()
          .filter(other -> pole.count() + other.count() <= MOST_REMOVED)
          .forEach(other -> choices.add(0, List.of(other, pole)));
    }
    return choices.stream()
        .map(removed -> new ApparentSingularities(points, removed))
        .flatMap(search -> search.gauges().stream().map(search::through))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The w for which D has no pole at the apparent points, and its spare zero at a true one. */
  private List<Expr> gauges() {
    List<Expr> shapes = shapes();
    List<Sym> weights =
        IntStream.range(0, shapes.size()).mapToObj(i -> Sym.real("(" + i + ")")).toList();
    Expr free =
        add(
            IntStream.range(0, shapes.size())
                .mapToObj(i -> mul(weights.get(i), shapes.get(i)))
                .toList());
    Expr slope = Derivative.of(apparent, x);
    Expr fixed = div(slope, mul(2, apparent));
    Expr residue =
        Algebra.numerator(
            Algebra.cancel(sub(mul(apparent, discriminant(fixed)), mul(slope, free))));
    Singularities.Pole roots = new Singularities.Pole(apparent, points.coefficients(apparent), 1);
    Optional<Expr> w =
        LinearSystem.solve(points.remainder(residue, roots), weights)
            .map(add(fixed, free)::substitute);
    List<Sym> open =
        weights.stream().filter(k -> w.filter(found -> found.has(k)).isPresent()).toList();
    if (w.isEmpty() || open.size() != 1) {
      return w.filter(found -> open.isEmpty()).stream().toList();
    }
    List<Expr> top = points.coefficients(Algebra.numerator(discriminant(w.get())));
    return Stream.concat(
            Stream.of(top.get(top.size() - 1)),
            others.stream()
                .filter(pole -> pole.count() == 1)
                .map(pole -> Algebra.numerator(discriminant(w.get())).substitute(x, pole.centre())))
        .flatMap(condition -> roots(condition, open.get(0)))
        .map(k -> w.get().substitute(open.get(0), k))
        .toList();
  }

  /** The rational functions whose squares are no more singular than r. */
  private List<Expr> shapes() {
    List<Expr> shapes = new ArrayList<>();
    for (Singularities.Pole pole : others) {
      for (int k = 1; k <= Math.max(1, pole.order() / 2); k++) {
        for (int j = 0; j < pole.count(); j++) {
          shapes.add(div(pow(x, j), pow(pole.factor(), k)));
        }
      }
    }
    for (int j = 0; 2L * j <= -(long) points.orderAtInfinity(); j++) {
      shapes.add(pow(x, j));
    }
    return shapes;
  }

  /** Of a polynomial of the second degree at most; the real ones. */
  private static Stream<Expr> roots(Expr polynomial, Sym k) {
    List<Expr> c = Algebra.coefficients(polynomial, k).orElse(List.of());
    if (c.size() != 3) {
      return c.size() == 2 ? Stream.of(neg(div(c.get(0), c.get(1)))) : Stream.empty();
    }
    Expr root = ConstantArithmetic.root(sub(pow(c.get(1), 2), mul(num(4), c.get(0), c.get(2))));
    return Stream.of(root, neg(root))
        .map(d -> Algebra.cancel(div(sub(d, c.get(1)), mul(2, c.get(2)))))
        .filter(value -> !value.has(I));
  }

  private Expr discriminant(Expr w) {
    return Algebra.cancel(sub(add(r, Derivative.of(w, x)), pow(w, 2)));
  }

  /** With v = sqrt(D)*z, the equation for z is in normal form again. */
  private List<FundamentalSystem> through(Expr w) {
    Expr d = Algebra.factor(discriminant(w));
    if (d.isZero()) {
      return List.of();
    }
    Expr drift = SymmetricPower.logarithmicDerivative(d, x);
    Expr rate = Algebra.cancel(sub(div(drift, 2), w));
    Expr lower = Algebra.cancel(add(d, pow(rate, 2), neg(Derivative.of(rate, x))));
    Singularities fewer = new Singularities(new NormalForm(lower, points.equation().variable()));
    if (fewer.count() >= points.count()) {
      return List.of();
    }
    Expr scale = FactoredSolution.of(pow(d, num(-1, 2)), points.equation().variable());
    return SpecialEquations.solve(fewer).stream()
        .map(
            basis ->
                basis
                    .map(
                        z ->
                            mul(
                                scale,
                                cofactorsApart(
                                    FactoredSolution.of(z, points.equation().variable()), rate)))
                    .given(ConstantArithmetic.nonZero(d, x))
                    .after(
                        Step.of(
                            "A derivative removes the apparent singular points at the roots of",
                            apparent)))
        .toList();
  }

  /** z' + rate*z, with the elementary factor of z kept outside. */
  private Expr cofactorsApart(Expr z, Expr rate) {
    Expr special =
        mul(
            z.factors().stream()
                .filter(f -> f instanceof Call call && call.fn().isSpecial())
                .toList());
    Expr outside = div(z, special);
    Expr growth = Algebra.cancel(add(rate, SymmetricPower.logarithmicDerivative(outside, x)));
    return mul(outside, add(Derivative.of(special, x), mul(growth, special)));
  }
}
