package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Brings a rational equation to one of Airy, Bessel, Kummer or Gauss. An irregular point is sent to
 * infinity, the centre of the other singular points to 0, and a symmetry under rotation about it is
 * divided out by a power.
 */
final class SpecialEquations {
  private SpecialEquations() {}

  static List<FundamentalSystem> solve(Singularities points) {
    NormalForm equation = points.equation();
    Sym x = equation.x();
    List<Singularities.Pole> irregular =
        points.poles().stream().filter(p -> p.order() > 2).toList();
    if (!irregular.isEmpty()) {
      if (irregular.size() > 1 || irregular.get(0).count() > 1 || points.orderAtInfinity() < 2) {
        return List.of();
      }
      Expr place = irregular.get(0).centre();
      return equation
          .inverted(div(ONE, sub(x, place)), t -> add(place, div(ONE, t)))
          .solve(moved -> solve(new Singularities(moved)));
    }
    List<FundamentalSystem> found = ConfluentEquations.airy(equation);
    if (found.isEmpty() && equation.r().has(x)) {
      Expr centre = centre(points);
      found =
          centre.isZero()
              ? centred(equation)
              : equation
                  .inverted(sub(x, centre), t -> add(t, centre))
                  .solve(SpecialEquations::centred);
    }
    found = found.isEmpty() ? GaussEquation.solve(points) : found;
    return found.isEmpty() ? ApparentSingularities.solve(points) : found;
  }

  /** The mean of the poles, or of the zeros of a polynomial. */
  private static Expr centre(Singularities points) {
    if (points.poles().isEmpty()) {
      Expr r = points.equation().r();
      return new Singularities.Pole(r, points.coefficients(r), 0).centre();
    }
    Expr sum = add(points.poles().stream().map(p -> mul(p.count(), p.centre())).toList());
    return Algebra.cancel(div(sum, points.count()));
  }

  private static List<FundamentalSystem> centred(NormalForm equation) {
    Sym x = equation.x();
    int k = symmetry(Algebra.cancel(mul(equation.r(), pow(x, 2))), x);
    if (k < 2) {
      return ConfluentEquations.solve(equation);
    }
    return equation
        .inverted(pow(x, k), t -> pow(t, num(1, k)))
        .solve(reduced -> solve(new Singularities(reduced)));
  }

  /** The largest k for which this is a function of x^k. */
  private static int symmetry(Expr fraction, Sym x) {
    BigInteger k = BigInteger.ZERO;
    for (Expr polynomial : List.of(Algebra.numerator(fraction), Algebra.denominator(fraction))) {
      for (Expr power : Algebra.byFactorsIn(polynomial, x).keySet()) {
        k = power.isOne() ? k : k.gcd(power.exponent().coefficient().numerator());
      }
    }
    return k.intValueExact();
  }
}
