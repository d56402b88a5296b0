package org.odekit.model.internal.fit;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.fit.FitMinimum;
import org.odekit.numeric.internal.fit.LinearisedFit;

/** Puts what the search found into the user's rows and units. */
final class FitSummary {
  private FitSummary() {}

  static FitResult of(Problem problem, FitPlan plan, Values own, List<JointSolution> solutions) {
    List<GroupSolution> all = solutions.stream().flatMap(each -> each.groups().stream()).toList();
    List<FitResult.Fitted> series = fitted(plan, all);
    List<FitResult.Group> groups = new ArrayList<>();
    List<FitResult.FittedRun> runs = new ArrayList<>();
    for (GroupSolution each : all) {
      MeasuredGroup group = each.group();
      for (Measurements run : group.runs()) {
        runs.add(
            new FitResult.FittedRun(
                group.label(), run.rows(), run.given().with(plan.estimated(), each.parameters())));
      }
      groups.add(
          new FitResult.Group(
              group.label(),
              group.agreed(plan, own).with(plan.estimated(), each.parameters()),
              estimates(problem, plan, each, plan.shared(), each.errors()),
              squares(group, series)));
    }
    Optional<LinearisedFit> shared = solutions.get(0).shared().map(FitMinimum::fit);
    return new FitResult(
        own.with(plan.estimated(), medians(all)),
        shared
            .map(fit -> estimates(problem, plan, all.get(0), 0, fit.standardErrors()))
            .orElse(List.of()),
        shared.map(FitSummary::correlations).orElse(List.of()),
        plan.by().isPresent() ? List.copyOf(groups) : List.of(),
        List.copyOf(runs),
        groups.stream().mapToDouble(FitResult.Group::rss).sum(),
        solutions.stream().mapToInt(JointSolution::degreesOfFreedom).sum(),
        solutions.stream()
            .map(JointSolution::derivatives)
            .distinct()
            .collect(Collectors.joining(" or ")),
        series,
        FitWarnings.of(problem, plan, solutions, series));
  }

  private static List<FitResult.Fitted> fitted(FitPlan plan, List<GroupSolution> groups) {
    List<FitResult.Fitted> series =
        plan.series().stream()
            .map(
                each ->
                    new FitResult.Fitted(
                        each, DoubleStream.of(each.values()).map(value -> Double.NaN).toArray()))
            .toList();
    for (GroupSolution each : groups) {
      DoubleBuffer values = DoubleBuffer.wrap(each.values());
      each.group().runs().forEach(run -> run.split(values, series));
    }
    return series;
  }

  private static double squares(MeasuredGroup group, List<FitResult.Fitted> series) {
    return series.stream()
        .flatMapToDouble(each -> group.rows(each.measured()).mapToDouble(each::residual))
        .map(residual -> residual * residual)
        .sum();
  }

  private static double[] medians(List<GroupSolution> groups) {
    double[] medians = new double[groups.get(0).parameters().length];
    Arrays.setAll(
        medians,
        k -> {
          double[] sorted =
              groups.stream().mapToDouble(each -> each.parameters()[k]).sorted().toArray();
          return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        });
    return medians;
  }

  /** Those of a group's parameters, from the first named, that have these errors. */
  private static List<FitResult.Estimate> estimates(
      Problem problem, FitPlan plan, GroupSolution group, int first, double[] errors) {
    double reach = LinearFit.reach(group.degreesOfFreedom());
    List<FitResult.Estimate> estimates = new ArrayList<>();
    for (int k = 0; k < errors.length; k++) {
      FitPlan.Estimated parameter = plan.parameters().get(first + k);
      ShownUnit unit = problem.unit(parameter.symbol());
      double value = group.parameters()[first + k];
      estimates.add(
          new FitResult.Estimate(
              parameter.symbol().name(),
              unit.text(),
              parameter.isOnBound(value) ? unit.tidyFromSi(value) : unit.fromSi(value),
              errors[k] / unit.scale(),
              unit.fromSi(Math.max(parameter.low(), value - reach * errors[k])),
              unit.fromSi(Math.min(parameter.high(), value + reach * errors[k]))));
    }
    return List.copyOf(estimates);
  }

  private static List<List<Double>> correlations(LinearisedFit fit) {
    int count = fit.parameters().length;
    return IntStream.range(0, count)
        .mapToObj(k -> IntStream.range(0, count).mapToObj(m -> fit.correlation(k, m)).toList())
        .toList();
  }
}
