package org.odekit.numeric.internal.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * Damped Newton steps of least squares and least norm, which serve equations that repeat each
 * other, and roots that form curves, as well as square systems.
 */
public final class GaussNewton {
  /** A triple root gains only a third of its distance in each step. */
  private static final int MOST_STEPS = 120;

  private static final int MOST_HALVINGS = 20;
  private static final int MOST_DAMPED_STEPS = 30;
  private static final double ROUNDING = 4e-16;

  /** Parts of its scale within which a coordinate may be a zero: of a simple root, or of any. */
  private static final double ZERO_OF_SIMPLE_ROOT = 1e-13;

  private static final double ZERO_OF_MULTIPLE_ROOT = 1e-5;

  /** Well below the shortest step along a branch, as a part of the scales. */
  private static final double IN_PLANE = 1e-10;

  private final BalanceEquations equations;
  private final double[] scales;

  /** Takes the size of each unknown. */
  public GaussNewton(BalanceEquations equations, double[] scales) {
    this.equations = equations;
    this.scales = scales;
  }

  /** The root that a start leads to. */
  public Optional<double[]> from(double[] start) {
    return accepted(iterate(start, new double[scales.length]))
        .map(
            root -> {
              double[] plain = zeroed(root, ZERO_OF_MULTIPLE_ROOT);
              return areJoined(root, plain) && equations.holdAt(plain) ? plain : root;
            });
  }

  /** The same within the plane through the start that has this normal. */
  Optional<double[]> inPlane(double[] start, double[] normal) {
    // Where the plane holds no root, least squares leaves it for one that is elsewhere.
    return accepted(iterate(start, normal))
        .filter(
            root -> {
              double off = 0;
              double allowed = 0;
              for (int i = 0; i < normal.length; i++) {
                off += normal[i] * (root[i] - start[i]);
                allowed +=
                    Math.abs(normal[i])
                        * (IN_PLANE * scales[i] + 10 * ROUNDING * Math.abs(start[i]));
              }
              return Math.abs(off) <= allowed;
            });
  }

  /** Whether the equations hold between two roots too, so that only rounding parts them. */
  boolean areJoined(double[] root, double[] other) {
    return equations.holdAt(SearchBox.between(root, other, 0.382));
  }

  private Optional<double[]> accepted(double[] point) {
    return Stream.of(zeroed(point, ZERO_OF_SIMPLE_ROOT), point)
        .filter(equations::holdAt)
        .findFirst();
  }

  private double[] zeroed(double[] point, double part) {
    double[] plain = point.clone();
    for (int i = 0; i < scales.length; i++) {
      plain[i] = Math.abs(point[i]) <= part * scales[i] ? 0 : point[i];
    }
    return plain;
  }

  private double[] iterate(double[] start, double[] normal) {
    double[] point = start;
    BalanceEquations.Evaluation here = equations.at(point);
    int damped = 0;
    for (int turn = 0; turn < MOST_STEPS && damped < MOST_DAMPED_STEPS; turn++) {
      ScaledMatrix matrix = ScaledMatrix.bordered(here.slopes(), normal, scales);
      double before = excess(here, matrix);
      if (!Double.isFinite(before)) {
        break;
      }
      double[] right = Arrays.copyOf(here.residuals(), here.residuals().length + 1);
      double[] step = matrix.solve(new DMatrixRMaj(right)).data;
      double[] next = point.clone();
      int halvings = 0;
      do {
        if (halvings > (before == 0 ? 0 : MOST_HALVINGS)) {
          return point;
        }
        for (int i = 0; i < scales.length; i++) {
          next[i] = point[i] - Math.scalb(step[i], -halvings);
        }
        here = equations.at(next);
        halvings++;
      } while (!(excess(here, matrix) <= before * (1 - Math.scalb(0.1, -halvings))));
      if (before == 0 || isNegligible(step, next)) {
        return next;
      }
      damped += halvings > 2 ? 1 : 0;
      point = next;
    }
    return point;
  }

  private boolean isNegligible(double[] step, double[] point) {
    return IntStream.range(0, scales.length)
        .allMatch(i -> Math.abs(step[i]) <= ROUNDING * (Math.abs(point[i]) + 1e-6 * scales[i]));
  }

  /** The norm of what the residuals have beyond their rounding. */
  private static double excess(BalanceEquations.Evaluation at, ScaledMatrix matrix) {
    double sum = 0;
    for (int i = 0; i < at.sizes().length; i++) {
      double over = Math.max(0, Math.abs(at.residuals()[i]) - ROUNDING * at.sizes()[i]);
      sum = Math.hypot(sum, over * matrix.weight(i));
    }
    return sum;
  }
}
