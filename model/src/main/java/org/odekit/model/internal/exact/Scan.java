package org.odekit.model.internal.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A formula along a closed form, for searches that read thousands of points. Extra digits cost too
 * much for that, so where doubles cancel or overflow the numerical solution stands in, with its
 * wider band of doubt. What a search finds is then sharpened on the formula itself.
 */
final class Scan {
  /** In place of the formula's value, so that the numerical solution stands in. */
  static final Estimate NOT_TRIED = Estimate.of(Sym.real("t"), symbol -> Double.NaN);

  /** About the relative accuracy of the numerical solution. */
  static final double NUMERICAL = 1e-9;

  /** A larger rounding error would leave a wider band of doubt than that. */
  private static final double ROUNDING = 2e-12;

  private static final double UNDERFLOW = 1e-290;

  private final DoubleFunction<Estimate> formula;
  private final DoubleUnaryOperator numerical;
  private final DoubleUnaryOperator terms;
  private final double start;
  private final double[] mesh;

  /** Whether the formula serves in each cell of the mesh that has been looked at. */
  private final Map<Integer, Boolean> byFormula = new HashMap<>();

  /**
   * The terms' size is that of the formula along the numerical solution, were nothing to cancel.
   */
  Scan(
      DoubleFunction<Estimate> formula,
      DoubleUnaryOperator numerical,
      DoubleUnaryOperator terms,
      double start,
      double[] mesh) {
    this.start = start;
    this.mesh = mesh;
    this.formula = formula;
    this.numerical = numerical;
    this.terms = terms;
  }

  Curve curve() {
    return Curve.of(this::value, this::magnitude, mesh, Curve.FORMULA_ACCURACY);
  }

  private double value(double time) {
    Estimate estimate = estimate(time);
    return estimate.value().isFinite() ? estimate.real() : numerical.applyAsDouble(time);
  }

  private double magnitude(double time) {
    Estimate estimate = estimate(time);
    return estimate.value().isFinite()
        ? Math.max(estimate.value().abs(), estimate.error() / Math.ulp(1.0))
        : size(time) * NUMERICAL / Curve.FORMULA_ACCURACY;
  }

  /**
   * The choice is made for a whole cell. Each change of source is a tiny jump, and a search would
   * chase one inside a cell down to the last digit of its time.
   */
  private Estimate estimate(double time) {
    int cell =
        Math.max(0, Math.min(mesh.length - 1, Math.abs(Arrays.binarySearch(mesh, time) + 1)) - 1);
    return byFormula.computeIfAbsent(cell, this::formulaServes) ? formula.apply(time) : NOT_TRIED;
  }

  private boolean formulaServes(int cell) {
    double from = mesh[cell];
    double to = mesh[Math.min(mesh.length - 1, cell + 1)];
    return DoubleStream.of(from, (from + to) / 2, Math.max(from, Math.nextDown(to)))
        .allMatch(this::isBetter);
  }

  private boolean isBetter(double time) {
    Estimate estimate = formula.apply(time);
    return estimate.isWithin(ROUNDING)
        || (estimate.value().isFinite() && estimate.error() <= UNDERFLOW + ROUNDING * size(time));
  }

  /** Near a zero, the size a little earlier counts. */
  private double size(double time) {
    return Math.max(terms.applyAsDouble(time), terms.applyAsDouble(time - 0.01 * (time - start)));
  }
}
