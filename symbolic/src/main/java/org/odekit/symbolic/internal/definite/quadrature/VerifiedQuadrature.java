package org.odekit.symbolic.internal.definite.quadrature;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.interval.CriticalPoints;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.definite.interval.IntervalPartition;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Integrability;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Quadrature for a value that is shown. Each singular or infinite end is proved integrable and
 * mapped to infinity. Each panel's error is bounded, so no peak is missed, and the sums are
 * extrapolated only from where the integrand has reached its asymptotic behaviour.
 */
public final class VerifiedQuadrature {
  private static final long STEPS = 6_000_000;

  /** The relative error that ten digits allow. */
  public static final double TOLERANCE = 2e-10;

  private VerifiedQuadrature() {}

  public static boolean hasTenDigits(DefiniteIntegral integral) {
    return of(integral)
        .filter(estimate -> estimate.error() <= TOLERANCE * Math.abs(estimate.value()))
        .isPresent();
  }

  /** Whether the integral is proved to have this value, to within the quadrature's error. */
  public static boolean confirms(DefiniteIntegral integral, Expr value) {
    return of(integral)
        .filter(
            estimate ->
                Math.abs(Numbers.approximate(value) - estimate.value())
                    <= 10 * TOLERANCE * estimate.scale())
        .isPresent();
  }

  /** For an integral without parameters. Empty unless all its singular points are found. */
  public static Optional<Quadrature.Estimate> of(DefiniteIntegral integral) {
    return Budget.attempt(
        STEPS,
        () -> {
          IntervalPartition partition = new IntervalPartition(integral.f(), integral);
          Quadrature sum = new Quadrature();
          return partition.hasAllSingularPoints()
                  && partition.pieces().stream()
                      .allMatch(
                          piece ->
                              piece.mayBeReal()
                                  && addHalf(sum, piece, piece.lower(), Side.RIGHT)
                                  && addHalf(sum, piece, piece.upper(), Side.LEFT))
              ? sum.estimate()
              : Optional.empty();
        });
  }

  /** The part between the piece's middle and an end, of which it lies to this side. */
  private static boolean addHalf(Quadrature sum, DefiniteIntegral piece, Expr end, Side side) {
    Sym x = piece.x();
    Sym u = Sym.positive(x.name());
    Expr middle = piece.inside();
    if (CriticalPoints.isRegular(piece.f(), x, end)) {
      // An exact change of variable, since doubles may hardly tell the bounds apart.
      EnclosureGuard guard = guard(piece, add(end, mul(sub(middle, end), u)), u);
      sum.addBetween(guard::value, guard, 0, 1);
      return true;
    }
    if (Integrability.at(piece.f(), x, end, side) != Integrability.CONVERGES) {
      return false;
    }
    // A multiple of u leaves the powers of x simple.
    Expr stride =
        Signs.isPositive(mul(end.coefficient(), middle)) ? middle : num(end.coefficient());
    Expr point =
        isInfinite(end)
            ? add(middle, mul(stride, sub(u, ONE)))
            : add(end, div(sub(middle, end), u));
    EnclosureGuard guard = guard(piece, point, u);
    sum.addTowards(guard::value, guard, 1, Double.POSITIVE_INFINITY);
    return true;
  }

  /** For the integrand in u, where x is this point. */
  private static EnclosureGuard guard(DefiniteIntegral piece, Expr point, Sym u) {
    return new EnclosureGuard(
        mul(Algebra.shifted(piece.f(), piece.x(), point), abs(Derivative.of(point, u))), u);
  }
}
