package org.odekit.symbolic.internal.rational;

import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * The logarithmic part for a divisor of (t - centre)^n - c. Its roots lie on a circle at rational
 * angles, so each conjugate pair gives a logarithm and an arctangent by a closed formula.
 */
final class PolesOnCircle {
  private static final int HIGHEST_ORDER = 48;
  private static final double ROUNDING = 1e-9;

  private final Kernels kernels;
  private final Expr offset;
  private final UniPoly poles;
  private final UniPoly residue;

  private PolesOnCircle(Kernels kernels, Expr offset, UniPoly poles, UniPoly residue) {
    this.kernels = kernels;
    this.offset = offset;
    this.poles = poles;
    this.residue = residue;
  }

  static Optional<LogSum> integrate(
      UniPoly residue, UniPoly poles, Expr t, RealConstants constants) {
    Kernels kernels = constants.kernels();
    for (Fraction centre : new LinkedHashSet<>(List.of(Fraction.ZERO, poles.centre()))) {
      UniPoly moved = poles.shift(centre);
      UniPoly power = moved.monomial(Fraction.ONE, moved.degree() - 1);
      // The order of a root of unity is at most about four times its degree.
      for (int n = moved.degree();
          n <= Math.min(HIGHEST_ORDER, 4 * moved.degree()) && isHomogeneous(moved);
          n++) {
        power = power.multiply(moved.monomial(Fraction.ONE, 1)).remainder(moved);
        if (power.degree() == 0 && !constants.isComplex(power.leading())) {
          int sign = constants.sign(power.leading(), 1);
          Expr radius =
              pow(kernels.factored(power.leading().multiply(Rational.of(sign))), Rational.of(1, n));
          return new PolesOnCircle(
                  kernels, sub(t, kernels.factored(centre)), moved, residue.shift(centre))
              .sum(radius, n, sign);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether scaling the variable can make all the coefficients numbers, as it must on a circle. */
  private static boolean isHomogeneous(UniPoly poly) {
    int n = poly.degree();
    for (int i = 1; i < n; i++) {
      if (poly.coefficient(0).isZero()
          || poly.coefficient(i).pow(n).divide(poly.coefficient(0).pow(n - i)).number().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private Optional<LogSum> sum(Expr radius, int n, int sign) {
    LogSum sum = LogSum.EMPTY;
    int found = 0;
    for (int k = sign > 0 ? 0 : 1; k <= n; k += 2) {
      Expr angle = mul(Rational.of(k, n), PI);
      if (isPole(radius, angle)) {
        boolean real = k % n == 0;
        sum =
            sum.plus(
                real
                    ? LogSum.of(
                        part(residue, radius, angle, Fn.COS),
                        cleared(sub(offset, mul(radius, cos(angle))), radius),
                        false)
                    : pair(radius, angle));
        found += real ? 1 : 2;
      }
    }
    return found == poles.degree() ? Optional.of(sum) : Optional.empty();
  }

  /** The candidates are well apart, and the count of those that pass is checked. */
  private boolean isPole(Expr radius, Expr angle) {
    double scale = Math.pow(RealConstants.sample(radius, 0), poles.degree());
    return Math.hypot(
            RealConstants.sample(part(poles, radius, angle, Fn.COS), 0),
            RealConstants.sample(part(poles, radius, angle, Fn.SIN), 0))
        < ROUNDING * scale;
  }

  private LogSum pair(Expr radius, Expr angle) {
    Expr square = add(pow(offset, 2), mul(num(-2), radius, cos(angle), offset), pow(radius, 2));
    Expr slope = div(sub(offset, mul(radius, cos(angle))), mul(radius, sin(angle)));
    return LogSum.of(part(residue, radius, angle, Fn.COS), cleared(square, pow(radius, 2)), true)
        .plus(LogSum.of(mul(num(-2), part(residue, radius, angle, Fn.SIN), atan(tidy(slope)))));
  }

  /** The real (cos) or imaginary (sin) part of a polynomial's value at a point of the circle. */
  private Expr part(UniPoly poly, Expr radius, Expr angle, Fn wave) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i <= poly.degree(); i++) {
      terms.add(
          mul(kernels.factored(poly.coefficient(i)), pow(radius, i), call(wave, mul(i, angle))));
    }
    return Size.shortest(add(terms), Algebra.factorTerms(add(terms)));
  }

  /**
   * A positive multiple of a logarithm's argument, without the symbols that the size divides by.
   */
  private static Expr cleared(Expr argument, Expr size) {
    Expr scale = Algebra.denominator(size).withoutCoefficient();
    return tidy(
        Facts.isPositive(scale)
            ? add(argument.terms().stream().map(term -> mul(term, scale)).toList())
            : argument);
  }

  private static Expr tidy(Expr value) {
    return Size.shortest(value, Algebra.expand(value));
  }
}
