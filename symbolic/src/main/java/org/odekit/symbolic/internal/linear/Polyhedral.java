package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * The third case of Kovacic's algorithm: all solutions are algebraic, with a tetrahedral,
 * octahedral or icosahedral group. By Klein's theorem the equation is then one fixed equation of
 * Gauss in a rational function of x, which gives explicit solutions where a minimal polynomial
 * would not.
 */
final class Polyhedral {
  private static final int HIGHEST_ROTATION = 5;

  private Polyhedral() {}

  static List<FundamentalSystem> solve(Singularities points) {
    if (!points.areAllRegular()
        || !isRotation(points.exponentDifferenceAtInfinity())
        || !points.poles().stream()
            .allMatch(
                pole ->
                    points.exponentDifference(pole).filter(Polyhedral::isRotation).isPresent())) {
      return List.of();
    }
    // The octahedral group holds the tetrahedral one.
    List<FundamentalSystem> octahedral = pulledBack(points, 6, 4);
    return octahedral.isEmpty() ? pulledBack(points, 12, 5) : octahedral;
  }

  private static boolean isRotation(Expr difference) {
    return difference instanceof Num n
        && n.value().denominator().compareTo(BigInteger.valueOf(HIGHEST_ROTATION)) <= 0;
  }

  /**
   * Dividing the solutions by the root of the invariant form whose zeros are the solid's vertices
   * gives y'' + p*y' + q*y = 0, for which (2*p + q'/q)^2/q does not depend on the choice of
   * variable. For Gauss's equation in z with the exponent differences 1/2, 1/3 and 1/faces, it is
   * z/(9*a*b*(z - 1)).
   */
  private static List<FundamentalSystem> pulledBack(Singularities points, int vertices, int faces) {
    Sym x = points.equation().x();
    Expr form = SymmetricPower.rootsOfRationals(points, vertices).findFirst().orElse(null);
    if (form == null) {
      return List.of();
    }
    Expr rate = div(SymmetricPower.logarithmicDerivative(form, x), vertices);
    Expr q = Algebra.cancel(sub(add(Derivative.of(rate, x), pow(rate, 2)), points.equation().r()));
    Expr a = num(-1, (long) vertices * faces);
    Expr b = add(a, num(1, faces));
    Expr g = add(mul(4, rate), div(Derivative.of(q, x), q));
    Expr ratio = Algebra.cancel(div(mul(num(9), a, b, pow(g, 2)), q));
    if (ratio.freeOf(x)) {
      return List.of();
    }
    Expr z = Algebra.factor(div(ratio, sub(ratio, ONE)));
    Expr scale = pow(form, num(1, vertices));
    return List.of(
        FundamentalSystem.of(
            "Kovacic",
            Step.of("The solutions are algebraic, and satisfy Gauss's equation in", z),
            mul(scale, call(Fn.HYP2F1, a, b, HALF, z)),
            mul(scale, sqrt(z), call(Fn.HYP2F1, add(a, HALF), add(b, HALF), num(3, 2), z))));
  }
}
