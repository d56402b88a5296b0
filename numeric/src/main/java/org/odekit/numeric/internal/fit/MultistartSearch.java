package org.odekit.numeric.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Looks for the least sum of squares. A descent can end on a plateau or in a lesser valley, so more
 * are made from points scattered about the start; the start's own minimum stands unless another is
 * clearly better.
 */
public final class MultistartSearch {
  private static final int MOST_POLISHING_STEPS = 30;
  private static final int SCATTERED_POINTS = 48;
  private static final int USUAL_RESTARTS = 3;
  private static final int MOST_RESTARTS = 16;

  /** The scattered points lie within this many powers of ten of the start, most much nearer. */
  private static final double DECADES = 3;

  /** A minimum is clearly better if its sum of squares is lower by this many variances. */
  private static final double CLEARLY = 10;

  /**
   * The best fit found.
   *
   * @param finished false if the sum of squares was still falling when the evaluations ran out
   * @param nearer the poorer minimum that the start led to, if this is another
   */
  public record Result(LinearisedFit fit, boolean finished, Optional<LinearisedFit> nearer) {
    private boolean isSound() {
      return fit.isLevel() && fit.freeGroups().isEmpty();
    }
  }

  private final Predictor model;
  private final double[] observed;
  private final double[] start;
  private final double[] scales;
  private final int evaluationsEach;
  private int evaluations;

  private MultistartSearch(
      Predictor model, double[] observed, double[] start, int evaluationsEach) {
    this.model = model;
    this.observed = observed;
    this.start = start;
    this.scales = DoubleStream.of(start).map(value -> value == 0 ? 1 : Math.abs(value)).toArray();
    this.evaluationsEach = evaluationsEach;
  }

  /**
   * Fits a model to at least as many measurements as it has parameters, with so many evaluations
   * for each descent. Empty if the model has no values at or near the start.
   */
  public static Optional<Result> fit(
      Predictor model, double[] observed, double[] start, int evaluationsEach) {
    return new MultistartSearch(model, observed, start, evaluationsEach).run();
  }

  private Optional<Result> run() {
    Optional<Result> best = descend(start, LevenbergDescent.Steps.PLAIN);
    if (best.filter(Result::isSound).isEmpty()) {
      best = better(best, descendByFactors(start));
    }
    if (best.filter(result -> result.fit().isExact()).isEmpty()) {
      List<double[]> points = scattered();
      for (int tried = 0; tried < points.size() && isWorthAnother(best, tried); tried++) {
        best =
            better(
                best,
                descendByFactors(points.get(tried)).filter(result -> keepsSigns(result.fit())));
      }
    }
    return best.map(
        result -> new Result(polished(result.fit()), result.finished(), result.nearer()));
  }

  private boolean isWorthAnother(Optional<Result> best, int tried) {
    boolean sound = best.filter(Result::isSound).isPresent();
    return tried < (sound ? USUAL_RESTARTS : MOST_RESTARTS)
        && evaluations < (sound ? evaluationsEach / 3 : 4 * evaluationsEach);
  }

  /**
   * The signs that the user chose usually carry meaning, so only the start may lead across zero.
   */
  private boolean keepsSigns(LinearisedFit fit) {
    return IntStream.range(0, start.length).allMatch(k -> fit.parameter(k) * start[k] >= 0);
  }

  private static Optional<Result> better(Optional<Result> held, Optional<Result> offered) {
    if (held.isEmpty() || offered.isEmpty()) {
      return held.or(() -> offered);
    }
    Result old = held.get();
    Result other = offered.get();
    double gain =
        (old.fit().residualSumOfSquares() - other.fit().residualSumOfSquares())
            / Math.pow(other.fit().residualSd(), 2);
    if (!old.fit().isWorseThan(other.fit())) {
      return other.isSound()
              && !old.isSound()
              && !other.fit().isWorseThan(old.fit())
              && !old.fit().isLevel()
          ? offered
          : held;
    }
    if (!old.isSound()) {
      return gain < 1e-6 && old.finished() ? held : offered;
    }
    return gain > CLEARLY && other.isSound()
        ? Optional.of(new Result(other.fit(), true, old.nearer().or(() -> Optional.of(old.fit()))))
        : held;
  }

  private Optional<Result> descend(double[] from, LevenbergDescent.Steps steps) {
    LevenbergDescent descent = LevenbergDescent.run(model, observed, from, steps, evaluationsEach);
    evaluations += descent.evaluations();
    return LinearisedFit.at(descent.best(), model, observed, scales)
        .map(fit -> new Result(fit, descent.finished(), Optional.empty()));
  }

  /** Goes on by plain steps if it stops short, as when a parameter needs to change sign. */
  private Optional<Result> descendByFactors(double[] from) {
    return descend(from, LevenbergDescent.Steps.LOGARITHMIC)
        .map(
            result ->
                result.isSound()
                    ? result
                    : descend(result.fit().parameters(), LevenbergDescent.Steps.PLAIN)
                        .orElse(result));
  }

  /** Points about the start at which the model has values, the best fitting first. */
  private List<double[]> scattered() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(start.length);
    // The first two points of the sequence are a corner and the centre.
    sobol.skipTo(1);
    TreeMap<Double, double[]> byMisfit = new TreeMap<>();
    for (int n = 1; n <= SCATTERED_POINTS; n++) {
      double[] uniform = sobol.nextVector();
      double decades = DECADES * Math.pow((double) n / SCATTERED_POINTS, 2) + 0.1;
      double[] point =
          IntStream.range(0, start.length)
              .mapToDouble(
                  k ->
                      start[k] == 0
                          ? decades * (2 * uniform[k] - 1)
                          : start[k] * Math.pow(10, decades * (2 * uniform[k] - 1)))
              .toArray();
      model
          .values(point)
          .ifPresent(
              values ->
                  byMisfit.putIfAbsent(
                      LinearisedFit.length(LinearisedFit.difference(observed, values)), point));
    }
    return List.copyOf(byMisfit.values());
  }

  /**
   * Comparing sums of squares locates a minimum to only half the digits of the arithmetic.
   * Gauss-Newton steps, taken while they shrink, win the other half.
   */
  private LinearisedFit polished(LinearisedFit rough) {
    LinearisedFit fit = rough;
    for (int n = 0;
        n < MOST_POLISHING_STEPS && fit.stepLength() > model.accuracy() / 1000 * fit.residualSd();
        n++) {
      Optional<LinearisedFit> next = LinearisedFit.at(fit.next(), model, observed, scales);
      if (next.isEmpty()
          || next.get().stepLength() >= fit.stepLength()
          || next.get().isWorseThan(rough)) {
        break;
      }
      fit = next.get();
    }
    return fit;
  }
}
