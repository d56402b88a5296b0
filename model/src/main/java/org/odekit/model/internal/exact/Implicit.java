package org.odekit.model.internal.exact;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Follows a relation F(t, y) = 0 along the branch that the conditions chose. The numerical solution
 * says where that branch is, and Newton's method on the relation gives the digits.
 */
final class Implicit {
  private static final int MOST_ITERATIONS = 60;
  private static final double CONVERGED = 1e-12;
  private static final double SMALLEST = 1e-300;
  private static final double AT_REST = 1e-10;
  private static final double NUDGE = 1e-7;

  private final Expr relation;
  private final Expr slope;
  private final Sym unknown;
  private final DoubleUnaryOperator guide;

  /** The sign that y cannot leave because the relation is singular at y = 0; else 0. */
  private final double side;

  /** The relation holds no symbol but the unknown and the variable. */
  Implicit(Expr relation, Sym unknown, DoubleUnaryOperator guide, double start) {
    this.relation = relation;
    this.slope = Derivative.of(relation, unknown);
    this.unknown = unknown;
    this.guide = guide;
    boolean singular = !Double.isFinite(RealValue.of(relation, point(start, 0)));
    this.side = singular ? Math.signum(guide.applyAsDouble(start)) : 0;
  }

  /**
   * The unknown; NaN if the relation has no root near the numerical solution.
   *
   * @param precise whether to go on with more digits once rounding hides the residual
   */
  Estimate at(double time, boolean precise) {
    double guess = guide.applyAsDouble(time);
    double y = side == 0 ? guess : side * Math.max(side * guess, SMALLEST);
    // The guess's own error may have taken it across an equilibrium, where the relation is not
    // real.
    for (double nudge : new double[] {NUDGE, -2 * NUDGE}) {
      y *= Double.isNaN(RealValue.of(relation, point(time, y))) ? 1 + nudge : 1;
    }
    for (int i = 0; i < MOST_ITERATIONS && Double.isFinite(y); i++) {
      double rate = RealValue.of(slope, point(time, y));
      if (isAtEquilibrium(time, y, rate)) {
        return new Estimate(Complex.of(y), AT_REST * Math.abs(y));
      }
      Estimate rough = Estimate.of(relation, point(time, y));
      double doubt = rough.error() / Math.abs(rate);
      boolean refined = precise && doubt > CONVERGED * Math.abs(y) && !rough.isWithin(1e-3);
      double residual = refined ? preciseResidual(time, y) : rough.real();
      double step = residual == 0 ? 0 : residual / rate;
      // In ln(y) where y keeps its sign, since it may then be smaller than any guess.
      double next = side == 0 ? y - step : y * Math.exp(Math.min(-step / y, 20));
      // The slope changes sign at an equilibrium or a fold, and the branch lies on this side.
      for (int cuts = 0;
          cuts < MOST_ITERATIONS && RealValue.of(slope, point(time, next)) * rate < 0;
          cuts++) {
        next = (y + next) / 2;
      }
      if (side != 0 && Math.abs(next) < SMALLEST) {
        return new Estimate(Complex.ZERO, 0);
      }
      if (Math.abs(next - y) <= Math.max(CONVERGED * Math.abs(y), refined ? 0 : doubt)) {
        return new Estimate(Complex.of(next), doubt + Math.ulp(next));
      }
      y = next;
    }
    // At a fold, and next to an equilibrium, the iteration wanders within the guess's own error.
    double doubt = 1e-6 * Math.abs(guess);
    return new Estimate(Complex.of(Math.abs(y - guess) <= doubt ? guess : Double.NaN), doubt);
  }

  /**
   * The relation is singular at an equilibrium, so next to one its slope in y falls off abruptly.
   */
  private boolean isAtEquilibrium(double time, double y, double rate) {
    return !Double.isFinite(rate)
        || Math.abs(rate) > 10 * Math.abs(RealValue.of(slope, point(time, y * (1 + AT_REST))));
  }

  private double preciseResidual(double time, double y) {
    try {
      return PreciseValue.of(relation, symbol -> Values.decimal(symbol.equals(unknown) ? y : time));
    } catch (ArithmeticException undefined) {
      return Double.NaN;
    }
  }

  private ToDoubleFunction<Sym> point(double time, double y) {
    return symbol -> symbol.equals(unknown) ? y : time;
  }
}
