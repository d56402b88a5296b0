package org.odekit.numeric.internal.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.roots.Sparsity;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Krawczyk's interval Newton test. With Y about the inverse of the Jacobian J at the centre c of a
 * box X, every root in X also lies in c - Y f(c) + (I - Y J(X))(X - c). If I - Y J(X) is a
 * contraction, X holds at most one root. For one thread.
 */
final class KrawczykTest {
  /** Far enough below one that a root's own rounding is not magnified much. */
  private static final double CONTRACTION = 0.9;

  private final int count;
  private final Sparsity pattern;

  /** The residuals, and then the Jacobian's entries. */
  private final IntervalProgram program;

  private final IntervalProgram residuals;

  KrawczykTest(List<Expr> equations, List<Sym> unknowns, Jacobian jacobian) {
    count = equations.size();
    pattern = jacobian.sparsity();
    residuals = new IntervalProgram(equations, unknowns);
    program = new IntervalProgram(jacobian.entries(), unknowns);
  }

  /** About how many operations one test takes. */
  long cost(int unknowns) {
    return program.size() + 2L * residuals.size() + (long) count * unknowns * (20 + unknowns) / 4;
  }

  /** Empty if the residuals may jump in the box, or their slopes have no bounds. */
  Optional<Operator> on(Interval[] box, double[] scales) {
    residuals.over(box);
    if (count < box.length || !residuals.isContinuous()) {
      return Optional.empty();
    }
    DMatrixRMaj middle = new DMatrixRMaj(count, box.length);
    DMatrixRMaj radius = middle.createLike();
    // The radius also covers the rounding of the products below.
    double rounding = (count + 4) * Math.ulp(1.0);
    Interval[] slopes = program.over(box);
    for (int k = 0; k < slopes.length; k++) {
      double centre = slopes[k].low() / 2 + slopes[k].high() / 2;
      if (!Double.isFinite(slopes[k].width())) {
        return Optional.empty();
      }
      middle.set(pattern.row(k), pattern.column(k), centre);
      radius.set(
          pattern.row(k),
          pattern.column(k),
          slopes[k].width() / 2 + rounding * slopes[k].abs().high());
    }
    DMatrixRMaj inverse = new ScaledMatrix(middle, scales).solve(CommonOps_DDRM.identity(count));
    DMatrixRMaj bound = CommonOps_DDRM.identity(box.length);
    CommonOps_DDRM.multAdd(-1, inverse, middle, bound);
    CommonOps_DDRM.abs(bound);
    DMatrixRMaj sizes = inverse.copy();
    CommonOps_DDRM.abs(sizes);
    CommonOps_DDRM.multAdd(sizes, radius, bound);
    return MatrixFeatures_DDRM.hasUncountable(bound)
        ? Optional.empty()
        : Optional.of(new Operator(inverse, bound, scales));
  }

  /** Y, and a bound on the sizes of the entries of I - Y J(X). */
  final class Operator {
    private final DMatrixRMaj inverse;
    private final DMatrixRMaj bound;
    private final double[] scales;

    private Operator(DMatrixRMaj inverse, DMatrixRMaj bound, double[] scales) {
      this.inverse = inverse;
      this.bound = bound;
      this.scales = scales;
    }

    /** Whether the bound shrinks some positive vector, which a few of its powers look for. */
    boolean contracts() {
      DMatrixRMaj weights = new DMatrixRMaj(scales);
      for (int turn = 0; turn < 8; turn++) {
        DMatrixRMaj image = CommonOps_DDRM.mult(bound, weights, null);
        if (IntStream.range(0, scales.length)
            .allMatch(i -> image.get(i) < CONTRACTION * weights.get(i))) {
          return true;
        }
        CommonOps_DDRM.add(0.1, weights, image, weights);
      }
      return false;
    }

    /** Shrinks the box to where its roots must lie; false if it has none. */
    boolean narrow(Interval[] box, double[] centre) {
      Interval[] point =
          Arrays.stream(centre).mapToObj(KrawczykTest::point).toArray(Interval[]::new);
      Interval[] there = residuals.over(point);
      Interval[] offsets = new Interval[box.length];
      Arrays.setAll(offsets, j -> box[j].add(point[j].negate()));
      for (int i = 0; i < box.length; i++) {
        Interval image = point[i];
        for (int k = 0; k < count; k++) {
          image = image.add(there[k].multiply(point(-inverse.get(i, k))));
        }
        for (int j = 0; j < box.length; j++) {
          image =
              image.add(Interval.rounded(-bound.get(i, j), bound.get(i, j)).multiply(offsets[j]));
        }
        Optional<Interval> left = box[i].intersection(image);
        if (left.isEmpty()) {
          return false;
        }
        box[i] = left.get();
      }
      return true;
    }
  }

  static Interval point(double value) {
    return new Interval(value, value);
  }
}
