package org.odekit.scenarios.internal.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.batch.CaseFunction;

/**
 * The further runs that Sobol's indices need for a block of cases: one at an independent sample,
 * and one for each sampled parameter. Lists and ranges count as inputs too, so the independent
 * sample draws their levels at random. For one thread.
 */
final class SobolRuns {
  private static final int BLOCK = CaseFunction.BLOCK;

  private final SweepPlan others;
  private final Sample independent;
  private final SweepJob.Solver solver;
  private final double[][] otherParameters;
  private final double[][] otherAnswers;
  private final double[][] mixedAnswers;
  private final @Nullable String[] ignoredFailures = new String[BLOCK];

  SobolRuns(SweepPlan plan, int answers, SweepJob.Solver solver) {
    this.others = new SweepPlan(plan.factors().subList(0, plan.factors().size() - 1));
    this.independent = plan.sample().orElseThrow().independent();
    this.solver = solver;
    this.otherParameters = new double[plan.parameters().size()][BLOCK];
    this.otherAnswers = new double[answers][BLOCK];
    this.mixedAnswers = new double[answers][BLOCK];
  }

  /**
   * Adds to the sums, which are by answer and then by sampled parameter. All values are in SI
   * units.
   */
  void addAll(
      long first, int count, double[][] parameters, double[][] answers, List<VarianceShares> sums) {
    int sampled = independent.parameters().size();
    int listed = parameters.length - sampled;
    drawOthers(first, count, listed);
    solver.evaluate(otherParameters, count, otherAnswers, ignoredFailures);
    for (int k = 0; k < sampled; k++) {
      double[][] mixed = parameters.clone();
      mixed[listed + k] = otherParameters[listed + k];
      solver.evaluate(mixed, count, mixedAnswers, ignoredFailures);
      for (int q = 0; q < answers.length; q++) {
        sums.get(q * sampled + k).addAll(answers[q], otherAnswers[q], mixedAnswers[q], count);
      }
    }
  }

  private void drawOthers(long first, int count, int listed) {
    new SweepPlan(Stream.concat(others.factors().stream(), Stream.of(independent)).toList())
        .fill(first, count, otherParameters);
    double[][] drawn = new double[listed][1];
    for (int row = 0; row < count && listed > 0; row++) {
      others.fill(Math.floorMod(Sample.mix(first + row), others.size()), 1, drawn);
      for (int k = 0; k < listed; k++) {
        otherParameters[k][row] = drawn[k][0];
      }
    }
  }
}
