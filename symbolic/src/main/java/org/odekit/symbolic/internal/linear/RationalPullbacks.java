package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;

/**
 * Recognises an equation as a simpler one in a rational function t of x. Where t takes a value m
 * times, the exponent difference or the rank is m times that of the simpler equation. So singular
 * points group into the fibres of t, and any two fibres give t as their quotient.
 */
final class RationalPullbacks {
  private static final int HIGHEST_DEGREE = 4;
  private static final int MOST_CANDIDATES = 24;

  /**
   * The roots of a factor, or infinity with the factor 1.
   *
   * @param strength the exponent difference, or at an irregular point twice the rank
   */
  private record Place(Expr factor, int count, boolean regular, Expr strength) {}

  /** Places with their multiplicities, all over one point of this strength. */
  private record Fibre(List<Place> places, Expr polynomial, int degree, Expr strength) {
    Optional<Fibre> with(Place place, int multiplicity) {
      Expr below = div(place.strength(), multiplicity);
      boolean fits =
          (place.regular() || below.isInteger())
              && (places.isEmpty()
                  || (place.regular() == places.get(0).regular()
                      && Algebra.isZero(sub(pow(below, 2), pow(strength, 2)))));
      return fits
          ? Optional.of(
              new Fibre(
                  Stream.concat(places.stream(), Stream.of(place)).toList(),
                  mul(polynomial, pow(place.factor(), multiplicity)),
                  degree + multiplicity * place.count(),
                  below))
          : Optional.empty();
    }
  }

  private RationalPullbacks() {}

  static List<FundamentalSystem> solve(Singularities points) {
    NormalForm equation = points.equation();
    List<Fibre> fibres = fibres(places(points));
    int tried = 0;
    for (Fibre zeros : fibres) {
      for (Fibre poles : fibres.subList(fibres.indexOf(zeros) + 1, fibres.size())) {
        if (zeros.degree() == poles.degree()
            && Collections.disjoint(zeros.places(), poles.places())
            && tried++ < MOST_CANDIDATES) {
          NormalForm.Change change =
              equation.changed(
                  div(zeros.polynomial(), poles.polynomial()),
                  (value, t) -> inQuotient(value, zeros, poles, t, points).orElse(value));
          List<FundamentalSystem> found =
              change.to().r().has(equation.x())
                  ? List.of()
                  : change.solve(lower -> SpecialEquations.solve(new Singularities(lower)));
          if (!found.isEmpty()) {
            return found;
          }
        }
      }
    }
    return List.of();
  }

  private static List<Place> places(Singularities points) {
    List<Place> places = new ArrayList<>();
    for (Singularities.Pole pole : points.poles()) {
      (pole.order() > 2
              ? Optional.<Expr>of(num(pole.order() - 2))
              : points.exponentDifference(pole))
          .ifPresent(
              strength ->
                  places.add(new Place(pole.factor(), pole.count(), pole.order() <= 2, strength)));
    }
    int order = points.orderAtInfinity();
    places.add(
        new Place(
            ONE,
            1,
            order >= 2,
            order < 2 ? num(2 - order) : points.exponentDifferenceAtInfinity()));
    return places;
  }

  /** Those of two or more points, counted with multiplicity; the lowest degrees first. */
  private static List<Fibre> fibres(List<Place> places) {
    List<Fibre> fibres = new ArrayList<>(List.of(new Fibre(List.of(), ONE, 0, ZERO)));
    for (Place place : places) {
      for (Fibre known : List.copyOf(fibres)) {
        for (int m = 1; known.degree() + m * place.count() <= HIGHEST_DEGREE; m++) {
          known.with(place, m).ifPresent(fibres::add);
        }
      }
    }
    return fibres.stream()
        .filter(fibre -> fibre.degree() > 1)
        .sorted(
            Comparator.comparingInt(Fibre::degree)
                .thenComparingInt(fibre -> -fibre.places().size()))
        .toList();
  }

  /** A rational function of x as one of t = P/Q: above and below the line are forms in P and Q. */
  private static Optional<Expr> inQuotient(
      Expr value, Fibre zeros, Fibre poles, Expr t, Singularities points) {
    Expr lowest = Algebra.cancel(value);
    List<Expr> sides = List.of(Algebra.numerator(lowest), Algebra.denominator(lowest));
    int degree =
        sides.stream().mapToInt(side -> points.coefficients(side).size() - 1).max().orElseThrow();
    if (degree % zeros.degree() != 0) {
      return Optional.empty();
    }
    int n = degree / zeros.degree();
    List<Sym> weights = IntStream.rangeClosed(0, n).mapToObj(k -> Sym.real("(" + k + ")")).toList();
    BinaryOperator<Expr> form =
        (p, q) ->
            add(
                IntStream.rangeClosed(0, n)
                    .mapToObj(k -> mul(weights.get(k), pow(p, k), pow(q, n - k)))
                    .toList());
    Expr general = form.apply(zeros.polynomial(), poles.polynomial());
    Function<Expr, Optional<Expr>> inT =
        side ->
            LinearSystem.solve(points.coefficients(sub(general, side)), weights)
                .map(form.apply(t, ONE)::substitute);
    return inT.apply(sides.get(1))
        .flatMap(below -> inT.apply(sides.get(0)).map(above -> div(above, below)));
  }
}
