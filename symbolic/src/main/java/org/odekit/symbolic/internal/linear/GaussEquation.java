package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * An equation with three singular points, all regular. A Möbius map takes them to 0, 1 and
 * infinity, where the differences of the exponents give the parameters of Gauss's equation.
 */
final class GaussEquation {
  static final String METHOD = "Gauss";

  /** A singular point, which is infinity if it has no place. */
  private record Point(@Nullable Expr place, Expr difference) {
    Expr distance(Expr from) {
      return place == null ? ONE : sub(from, place);
    }
  }

  private GaussEquation() {}

  static List<FundamentalSystem> solve(Singularities singularities) {
    if (!singularities.areAllRegular()) {
      return List.of();
    }
    if (singularities.count() + (singularities.orderAtInfinity() < 4 ? 1 : 0) != 3) {
      return List.of();
    }
    List<Point> points = new ArrayList<>();
    for (Singularities.Pole pole : singularities.poles()) {
      for (Singularities.Pole root : singularities.separated(pole)) {
        Point point =
            new Point(root.centre(), singularities.exponentDifference(root).orElseThrow());
        points.add(root.centre().isZero() ? 0 : points.size(), point);
      }
    }
    if (points.size() == 2) {
      points.add(new Point(null, singularities.exponentDifferenceAtInfinity()));
    }
    return points.size() == 3 ? arranged(points, singularities.equation().variable()) : List.of();
  }

  /** By the first map that puts the wanted region where the series' sums are real. */
  private static List<FundamentalSystem> arranged(
      List<Point> points, IndependentVariable variable) {
    int[][] orders = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    for (int[] order : orders) {
      Point zero = points.get(order[0]);
      Point one = points.get(order[1]);
      Point infinity = points.get(order[2]);
      Expr z = map(zero, one, infinity, variable.symbol());
      double there = variable.valueOf(z);
      if (!(there >= 1 || (there < 0 && zero.difference().isInteger()))) {
        return bases(
            zero.difference(), one.difference(), infinity.difference(), z, variable.symbol());
      }
    }
    return List.of();
  }

  private static Expr map(Point zero, Point one, Point infinity, Sym x) {
    Expr ratio = div(zero.distance(x), infinity.distance(x));
    return one.place() == null
        ? ratio
        : Algebra.factor(div(ratio, ratio.substitute(x, one.place())));
  }

  /**
   * The two series at 0, unless the exponents there differ by a whole number; then the one that
   * exists and one at 1 or at infinity. The caller keeps the shortest independent pair.
   */
  private static List<FundamentalSystem> bases(
      Expr atZero, Expr atOne, Expr atInfinity, Expr z, Sym x) {
    Step step = Step.of("This is Gauss's equation in", z);
    List<FundamentalSystem> bases = new ArrayList<>();
    for (Expr other : new LinkedHashSet<>(List.of(atOne, neg(atOne)))) {
      Expr first = series(atZero, other, atInfinity, z, x);
      if (!atZero.isInteger()) {
        bases.add(
            FundamentalSystem.of(METHOD, step, series(neg(atZero), other, atInfinity, z, x), first)
                .given(ConstantArithmetic.notWhole(atZero)));
      } else if (!atOne.isInteger()) {
        Expr w = sub(ONE, z);
        Expr zero = other.equals(atOne) ? atZero : neg(atZero);
        bases.add(
            FundamentalSystem.of(
                    METHOD,
                    step,
                    series(neg(atOne), zero, atInfinity, w, x),
                    series(atOne, zero, atInfinity, w, x))
                .given(ConstantArithmetic.notWhole(atOne)));
      } else {
        // The two are dependent if a series ends; the equation then has an elementary solution.
        Expr a = div(add(ONE, atZero, atOne, atInfinity), 2);
        Expr second =
            series(atOne, other.equals(atOne) ? atZero : neg(atZero), atInfinity, sub(ONE, z), x);
        bases.add(
            FundamentalSystem.of(METHOD, step, first, second)
                .given(ConstantArithmetic.notWhole(ConstantArithmetic.tidy(a))));
      }
    }
    return bases;
  }

  /** The solution with the exponent (1 + atZero)/2 at z = 0. */
  private static Expr series(Expr atZero, Expr atOne, Expr atInfinity, Expr z, Sym x) {
    Expr sum = add(ONE, atZero, atOne);
    return mul(
        pow(Algebra.cancel(Derivative.of(z, x)), num(-1, 2)),
        pow(z, div(add(ONE, atZero), 2)),
        pow(sub(ONE, z), div(add(ONE, atOne), 2)),
        call(
            Fn.HYP2F1,
            ConstantArithmetic.tidy(div(sub(sum, atInfinity), 2)),
            ConstantArithmetic.tidy(div(add(sum, atInfinity), 2)),
            ConstantArithmetic.tidy(add(ONE, atZero)),
            z));
  }
}
