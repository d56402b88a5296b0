package org.odekit.numeric.internal.optimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.odekit.numeric.internal.progress.Progress;

/**
 * Ranks points by one number: those that meet the constraints by their objective, then the others
 * by how far they miss, then those with no value. A sample supplies the scales, so units do not
 * matter.
 */
public final class MeritFunction {
  /** Above the inverse hyperbolic sine of any double. */
  private static final double INFEASIBLE = 1e3;

  /**
   * An equality is met within this part of its gap's usual size, which an integration can resolve.
   */
  private static final double EQUAL = 1e-8;

  /** Loose enough for a user's own tolerances, while a pole or a jump misses it by far. */
  private static final double CONFIRMED = 1e-3;

  private final DesignPoint.Source source;
  private final List<Boolean> equalities;
  private final double lowest;
  private final double spread;
  private final double[] gapSizes;
  private long evaluationsLeft;

  MeritFunction(
      DesignPoint.Source source,
      List<Boolean> equalities,
      List<DesignPoint> sample,
      int evaluations) {
    this.evaluationsLeft = evaluations;
    this.source = source;
    this.equalities = equalities;
    List<DesignPoint> existing = sample.stream().filter(DesignPoint::exists).toList();
    this.lowest = existing.stream().mapToDouble(DesignPoint::objective).min().orElse(0);
    // An objective that varies only by an integrator's noise must still count as flat.
    this.spread =
        Math.max(
            usualSize(existing.stream().mapToDouble(point -> point.objective() - lowest)),
            1e-3 * Math.abs(lowest));
    this.gapSizes = new double[equalities.size()];
    Arrays.setAll(
        gapSizes, i -> usualSize(existing.stream().mapToDouble(point -> point.gaps()[i])));
  }

  /** The median of the sizes that are not zero, as a pole would swamp a mean. */
  private static double usualSize(DoubleStream values) {
    double[] sizes = values.map(Math::abs).filter(size -> size > 0).sorted().toArray();
    return sizes.length == 0 ? Double.MIN_NORMAL : sizes[sizes.length / 2];
  }

  DesignPoint at(double[] place) {
    Progress.checkpoint();
    evaluationsLeft--;
    return source
        .at(List.of(DoubleStream.of(place).map(x -> Math.max(0, Math.min(1, x))).toArray()))
        .get(0);
  }

  /** Whether the descents have used up their evaluations. Each may still end what it has begun. */
  boolean isExhausted() {
    return evaluationsLeft <= 0;
  }

  /** Whether other values for about the same place are as good, but for an integration's errors. */
  public boolean confirms(DesignPoint other, DesignPoint point) {
    return other.exists()
        && areAlike(other.objective(), point.objective(), CONFIRMED)
        && IntStream.range(0, gapSizes.length)
            .allMatch(i -> !breaks(other, i) || violation(other, i) < 100 * EQUAL);
  }

  double of(DesignPoint point) {
    if (!point.exists()) {
      return 3 * INFEASIBLE;
    }
    double violation =
        IntStream.range(0, gapSizes.length).mapToDouble(i -> violation(point, i)).sum();
    return violation > 0
        ? INFEASIBLE * (1 + Math.tanh(Math.log1p(violation) / 4))
        : objective(point);
  }

  Comparator<DesignPoint> order() {
    return Comparator.comparingDouble(this::of);
  }

  public boolean isFeasible(DesignPoint point) {
    return point.exists() && IntStream.range(0, gapSizes.length).noneMatch(i -> breaks(point, i));
  }

  public boolean breaks(DesignPoint point, int constraint) {
    return violation(point, constraint) > 0;
  }

  /** Whether two objectives differ by no more than this part of the objective's usual variation. */
  public boolean areAlike(double one, double other, double part) {
    return Math.abs(one - other) <= part * spread;
  }

  /**
   * Zero at the sample's least and about one at its median; it grows slowly beyond, as does a gap.
   */
  double objective(DesignPoint point) {
    return FastMath.asinh((point.objective() - lowest) / spread);
  }

  double gap(DesignPoint point, int constraint) {
    return FastMath.asinh(
        Math.max(-1e100, Math.min(1e100, point.gaps()[constraint] / gapSizes[constraint])));
  }

  int constraints() {
    return gapSizes.length;
  }

  boolean isEquality(int constraint) {
    return equalities.get(constraint);
  }

  private double violation(DesignPoint point, int constraint) {
    double gap = gap(point, constraint);
    return Math.max(0, isEquality(constraint) ? Math.abs(gap) - EQUAL : gap);
  }
}
