package org.odekit.numeric.internal.fit;

import java.util.Arrays;
import java.util.Optional;

/** The ways down from a point to the minimum of its own valley. */
final class LocalSearch {
  private static final int MOST_POLISHING_STEPS = 30;

  /** A step cut short by a bound shrinks the trust region, and can end a descent early. */
  private static final int MOST_RESUMPTIONS = 3;

  /** The Gauss-Newton step, in standard errors, that is short enough for a trial. */
  private static final double CLOSE_ENOUGH = 1e-6;

  private final FitProblem problem;
  private final int evaluationsEach;
  private int evaluations;

  LocalSearch(FitProblem problem, int evaluationsEach) {
    this.problem = problem;
    this.evaluationsEach = evaluationsEach;
  }

  /** Those of all its descents so far. */
  int evaluations() {
    return evaluations;
  }

  /** By plain steps. Empty if the model has no values there. */
  Optional<FitMinimum> descend(double[] from) {
    Optional<FitMinimum> end = descend(from, LevenbergDescent.Steps.PLAIN);
    for (int n = 0; n < MOST_RESUMPTIONS && end.filter(this::isCutShort).isPresent(); n++) {
      end = descend(end.get().fit().parameters(), LevenbergDescent.Steps.PLAIN);
    }
    return end;
  }

  private boolean isCutShort(FitMinimum end) {
    double[] next = end.fit().next();
    return end.finished() && !end.fit().isLevel() && !Arrays.equals(next, problem.confined(next));
  }

  private Optional<FitMinimum> descend(double[] from, LevenbergDescent.Steps steps) {
    LevenbergDescent descent = LevenbergDescent.run(problem, from, steps, evaluationsEach);
    evaluations += descent.evaluations();
    return LinearisedFit.at(descent.best(), problem)
        .map(fit -> new FitMinimum(fit, descent.finished(), Optional.empty()));
  }

  /** Goes on by plain steps if it stops short, as when a parameter needs to change sign. */
  Optional<FitMinimum> descendByFactors(double[] from) {
    return descend(from, LevenbergDescent.Steps.LOGARITHMIC)
        .map(end -> end.isSound() ? end : descend(end.fit().parameters()).orElse(end));
  }

  /** From a point that is probably near the minimum, where a few Gauss-Newton steps will do. */
  Optional<FitMinimum> follow(double[] from) {
    return LinearisedFit.at(from, problem)
        .map(fit -> new FitMinimum(polished(fit, CLOSE_ENOUGH), true, Optional.empty()))
        .flatMap(end -> end.fit().isLevel() ? Optional.of(end) : descendByFactors(from));
  }

  /**
   * Comparing sums of squares locates a minimum to only half the digits of the arithmetic.
   * Gauss-Newton steps, taken while they shrink, win the other half.
   */
  FitMinimum polished(FitMinimum rough) {
    return rough.at(polished(rough.fit(), problem.model().accuracy() / 1000));
  }

  private LinearisedFit polished(LinearisedFit rough, double shortest) {
    LinearisedFit fit = rough;
    for (int n = 0;
        n < MOST_POLISHING_STEPS && fit.stepLength() > shortest * fit.residualSd();
        n++) {
      Optional<LinearisedFit> next =
          fit.isStepModest()
              ? LinearisedFit.at(problem.confined(fit.next()), problem)
              : Optional.empty();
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
