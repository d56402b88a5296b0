package org.odekit.symbolic.internal.definite.quadrature;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.special.RealFunctions;

/** The integral over one finite panel, by Gauss-Legendre rules on ever smaller parts. */
final class QuadraturePanel {
  static final int NODES = 12;
  private static final double TOLERANCE = 1e-12;
  private static final double BOUND_TOLERANCE = 1e-14;
  private static final int DEEPEST = 60;
  private static final int DEPTH_OF_A_FADE = 3;

  /** The positive nodes on [-1, 1], each with its weight. */
  private static final double[][] RULE =
      IntStream.range(0, NODES / 2).mapToObj(QuadraturePanel::node).toArray(double[][]::new);

  private final DoubleUnaryOperator f;
  private final Optional<DoubleUnaryOperator> fading;
  private final QuadratureGuard guard;
  private final double scale;
  private double error;
  private double rounding;
  private int splits;
  private double sum;
  private double fadedSum;
  private double least;
  private double most;

  /**
   * Integrates from a to b.
   *
   * @param scale the size of the whole integral, which errors are measured against
   * @param splits how often it may be cut before it counts as too rough
   */
  QuadraturePanel(
      DoubleUnaryOperator f,
      QuadratureGuard guard,
      double a,
      double b,
      double scale,
      int splits,
      boolean fades) {
    this.guard = guard;
    this.f = f;
    this.fading =
        fades
            ? Optional.of(
                t ->
                    f.applyAsDouble(t)
                        * RealFunctions.apply(Fn.ERFC, 11 * ((t - a) / (b - a) - 0.5))
                        / 2)
            : Optional.empty();
    this.scale = scale;
    this.splits = splits;
    double whole = gauss(f, a, b);
    refine(a, b, whole, Math.abs(whole), 0);
  }

  /** NaN if the panel is too rough. */
  double value() {
    return sum;
  }

  /** The same with the integrand faded out smoothly across the panel, if that was asked for. */
  double fadedValue() {
    return fading.isPresent() ? fadedSum : sum;
  }

  /** The sum of the guard's bounds, and the parts' roundings taken as independent. */
  double error() {
    return error + rounding;
  }

  /** How far the running sum moves within the panel. */
  double swing() {
    return most - least;
  }

  private void refine(double a, double b, double whole, double size, int depth) {
    double middle = (a + b) / 2;
    double left = gauss(f, a, middle);
    double right = gauss(f, middle, b);
    double known = Math.max(size, Math.abs(left) + Math.abs(right));
    boolean fineEnough = fading.isEmpty() || depth >= DEPTH_OF_A_FADE;
    double wanted = BOUND_TOLERANCE * (scale + known) + Double.MIN_NORMAL;
    double bound =
        fineEnough && Math.abs(left + right - whole) <= TOLERANCE * (scale + known)
            ? guard.error(a, middle, wanted / 2) + guard.error(middle, b, wanted / 2)
            : Double.POSITIVE_INFINITY;
    if (bound <= wanted) {
      error += bound;
      rounding = Math.hypot(rounding, guard.rounding(a, b));
      least = Math.min(least, sum + Math.min(left, left + right));
      most = Math.max(most, sum + Math.max(left, left + right));
      sum += left + right;
      fadedSum +=
          fading.map(faded -> gauss(faded, a, middle) + gauss(faded, middle, b)).orElse(0.0);
    } else if (Double.isFinite(sum + known) && --splits > 0 && depth < DEEPEST) {
      refine(a, middle, left, known, depth + 1);
      refine(middle, b, right, known, depth + 1);
    } else {
      sum = Double.NaN;
    }
  }

  private static double gauss(DoubleUnaryOperator f, double a, double b) {
    double half = (b - a) / 2;
    double total = 0;
    for (double[] node : RULE) {
      total +=
          node[1]
              * (f.applyAsDouble(a + half * (1 - node[0]))
                  + f.applyAsDouble(b - half * (1 - node[0])));
    }
    return half * total;
  }

  /**
   * A root of Legendre's polynomial by Newton's method, which starts far faster than a library's
   * rule.
   */
  private static double[] node(int index) {
    double x = Math.cos(Math.PI * (index + 0.75) / (NODES + 0.5));
    double slope = 1;
    for (int round = 0; round < 6; round++) {
      double value = 1;
      double lower = 0;
      for (int n = 1; n <= NODES; n++) {
        double next = ((2 * n - 1) * x * value - (n - 1) * lower) / n;
        lower = value;
        value = next;
      }
      slope = NODES * (x * value - lower) / (x * x - 1);
      x -= value / slope;
    }
    return new double[] {x, 2 / ((1 - x * x) * slope * slope)};
  }
}
