package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.fit.FitProblem;
import org.odekit.numeric.internal.fit.ParameterRange;
import org.odekit.numeric.internal.fit.Predictor;

/** The runs that one set of estimates must fit. The label is empty if the plan has no groups. */
record MeasuredGroup(String label, List<Measurements> runs) {

  /** In the order of their first rows. */
  static List<MeasuredGroup> of(Problem problem, FitPlan plan, Values own) {
    Map<String, List<Measurements>> groups = new LinkedHashMap<>();
    for (int[] rows : plan.runs()) {
      groups
          .computeIfAbsent(plan.label(rows[0]), label -> new ArrayList<>())
          .add(new Measurements(problem, plan, rows, own));
    }
    return groups.entrySet().stream()
        .map(each -> new MeasuredGroup(each.getKey(), List.copyOf(each.getValue())))
        .toList();
  }

  int size() {
    return runs.stream().mapToInt(Measurements::size).sum();
  }

  /** Those in which a series counts. */
  IntStream rows(FitPlan.Series series) {
    return runs.stream().flatMapToInt(run -> IntStream.of(run.rows())).filter(series::counts);
  }

  FitProblem problem(Function<Measurements, Predictor> models, List<ParameterRange> ranges) {
    return FitProblem.pooled(
        runs.stream()
            .map(run -> new FitProblem(models.apply(run), run.observed(), ranges))
            .toList());
  }

  /** The model's own values, with those on which all the group's rows agree. */
  Values agreed(FitPlan plan, Values own) {
    double[] agreed = plan.givenAt(runs.get(0).rows()[0]);
    for (Measurements run : runs) {
      double[] given = plan.givenAt(run.rows()[0]);
      Arrays.setAll(agreed, k -> agreed[k] == given[k] ? given[k] : Double.NaN);
    }
    return own.with(plan.given(), agreed);
  }
}
