package org.odekit.numeric.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks for the least sum of squares. A descent can end on a plateau or in a lesser valley, so more
 * are made from points scattered about the start, whose own minimum stands unless another is
 * clearly better. A parameter with a wide range is sought all through it, and the least then wins.
 */
public final class MultistartSearch {
  private static final int USUAL_RESTARTS = 3;
  private static final int RESTARTS_ACROSS = 8;
  private static final int MOST_RESTARTS = 16;

  /** A minimum is clearly better if its sum of squares is lower by this many variances. */
  private static final double CLEARLY = 10;

  /** Two descents into one valley end within this many variances of each other. */
  private static final double SAME = 1e-6;

  private final FitProblem problem;
  private final LocalSearch local;
  private final int evaluationsEach;
  private final boolean wide;

  private MultistartSearch(FitProblem problem, int evaluationsEach) {
    this.problem = problem;
    this.local = new LocalSearch(problem, evaluationsEach);
    this.evaluationsEach = evaluationsEach;
    this.wide = problem.ranges().stream().anyMatch(ParameterRange::isWide);
  }

  /**
   * Fits a model to at least as many measurements as it has parameters, with so many evaluations
   * for each descent. Empty if the model has no values at or near the start.
   */
  public static Optional<FitMinimum> fit(FitProblem problem, int evaluationsEach) {
    return fit(problem, problem.start(), evaluationsEach);
  }

  /** The same, with the first descent from another point. */
  static Optional<FitMinimum> fit(FitProblem problem, double[] first, int evaluationsEach) {
    return new MultistartSearch(problem, evaluationsEach).run(first);
  }

  private Optional<FitMinimum> run(double[] first) {
    Optional<FitMinimum> best = local.descend(first);
    if (best.filter(FitMinimum::isSound).isEmpty()) {
      best = better(best, local.descendByFactors(first));
    }
    if (best.filter(end -> end.fit().isExact()).isEmpty()) {
      best = restarted(best, ScatteredStarts.nearby(problem), USUAL_RESTARTS, 0);
      if (wide) {
        double[] soFar = best.map(end -> end.fit().parameters()).orElse(first);
        best =
            restarted(
                best,
                ScatteredStarts.across(problem, soFar),
                RESTARTS_ACROSS,
                local.evaluations() + evaluationsEach / 2);
      }
    }
    return best.map(local::polished);
  }

  /** Descends from the usual number of points, or from more while no minimum is sound. */
  private Optional<FitMinimum> restarted(
      Optional<FitMinimum> held, List<double[]> points, int usual, int extraEvaluations) {
    Optional<FitMinimum> best = held;
    for (int tried = 0; tried < points.size(); tried++) {
      boolean sound = best.filter(FitMinimum::isSound).isPresent();
      if (tried >= (sound ? usual : MOST_RESTARTS)
          || local.evaluations() - extraEvaluations
              >= (sound ? evaluationsEach / 3 : 4 * evaluationsEach)) {
        break;
      }
      best = better(best, local.descendByFactors(points.get(tried)).filter(this::keepsSigns));
    }
    return best;
  }

  /** Only the start may lead across zero unasked. */
  private boolean keepsSigns(FitMinimum end) {
    return IntStream.range(0, problem.ranges().size())
        .allMatch(k -> problem.ranges().get(k).allowsSignOf(end.fit().parameter(k)));
  }

  private Optional<FitMinimum> better(Optional<FitMinimum> held, Optional<FitMinimum> offered) {
    if (held.isEmpty() || offered.isEmpty()) {
      return held.or(() -> offered);
    }
    FitMinimum old = held.get();
    FitMinimum other = offered.get();
    double gain =
        (old.fit().residualSumOfSquares() - other.fit().residualSumOfSquares())
            / Math.pow(other.fit().residualSd(), 2);
    if (!old.fit().isWorseThan(other.fit())) {
      return other.isSound() && !other.fit().isWorseThan(old.fit()) && !old.fit().isLevel()
          ? offered
          : held;
    }
    if (!old.isSound()) {
      return gain < SAME && old.finished() ? held : offered;
    }
    if (wide) {
      return gain > (other.isSound() ? SAME : CLEARLY) && other.finished() ? offered : held;
    }
    return gain > CLEARLY && other.isSound()
        ? Optional.of(
            new FitMinimum(other.fit(), true, old.nearer().or(() -> Optional.of(old.fit()))))
        : held;
  }
}
