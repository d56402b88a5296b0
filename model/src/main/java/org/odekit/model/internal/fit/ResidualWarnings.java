package org.odekit.model.internal.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.fit.SerialCorrelation;

/** Words where the residuals are not the even, independent noise that least squares assumes. */
final class ResidualWarnings {
  private static final double UNEQUAL_SCATTER = 30;

  /** How often noise alone may be taken for a trend. */
  private static final double FALSE_ALARMS = 0.005;

  /** Residuals below this share of the values may be the solver's own error, which is smooth. */
  private static final double SOLVER_ERROR = 1e-6;

  private ResidualWarnings() {}

  static List<String> of(
      FitPlan plan, List<JointSolution> solutions, List<FitResult.Fitted> series) {
    List<MeasuredGroup> groups =
        solutions.stream()
            .flatMap(each -> each.groups().stream())
            .map(GroupSolution::group)
            .toList();
    int freedom = solutions.stream().mapToInt(JointSolution::degreesOfFreedom).sum();
    double fittedShare = 1 - (double) freedom / groups.stream().mapToInt(MeasuredGroup::size).sum();
    List<String> warnings = new ArrayList<>();
    unequalScatter(series).ifPresent(warnings::add);
    for (FitResult.Fitted each : series) {
      double chance = FALSE_ALARMS / series.size();
      String trend =
          "the residuals of "
              + each.measured().name()
              + " show a systematic trend that noise would not give. The model may lack something, or the errors are not independent; either way the standard errors are too small.";
      if (showsTrend(plan, each, groups, fittedShare, chance)) {
        warnings.add(trend);
      } else if (groups.size() > 1) {
        List<String> labels =
            groups.stream()
                .filter(
                    group ->
                        showsTrend(plan, each, List.of(group), fittedShare, chance / groups.size()))
                .map(MeasuredGroup::label)
                .toList();
        if (!labels.isEmpty()) {
          warnings.add(FitWording.groups(plan.by().orElseThrow(), labels) + ": " + trend);
        }
      }
    }
    return warnings;
  }

  private static boolean showsTrend(
      FitPlan plan,
      FitResult.Fitted series,
      List<MeasuredGroup> groups,
      double fittedShare,
      double chance) {
    int[] counted = groups.stream().flatMapToInt(group -> group.rows(series.measured())).toArray();
    double scatter = scatter(series, IntStream.of(counted));
    SerialCorrelation correlation = new SerialCorrelation();
    for (MeasuredGroup group : groups) {
      for (Measurements run : group.runs()) {
        List<Integer> rows = new ArrayList<>();
        IntStream.of(run.rows()).filter(series.measured()::counts).forEach(rows::add);
        // Replicates may have been sorted by size, which would look like a trend.
        Collections.shuffle(rows, new Random(run.rows()[0]));
        rows.sort(Comparator.comparingDouble(row -> plan.times()[row]));
        correlation.add(rows.stream().mapToDouble(row -> series.residual(row) / scatter).toArray());
      }
    }
    return correlation.isTrend(fittedShare * counted.length, chance)
        && !isRounding(series, counted);
  }

  /** Whether every residual lies within the last digit that the table gives, or the solver. */
  private static boolean isRounding(FitResult.Fitted series, int[] rows) {
    FitPlan.Series measured = series.measured();
    double[] shown =
        IntStream.of(rows)
            .mapToDouble(row -> measured.unit().tidyFromSi(measured.values()[row]))
            .toArray();
    int decimals =
        DoubleStream.of(shown)
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    double floor =
        Math.max(
            Math.pow(10, -Math.max(0, decimals)),
            SOLVER_ERROR * DoubleStream.of(shown).map(Math::abs).max().orElse(0));
    return IntStream.of(rows)
        .allMatch(
            row ->
                Math.abs(measured.values()[row] - series.fitted()[row])
                    <= floor * measured.unit().scale());
  }

  /** Least squares takes every residual to be as likely as another of its size. */
  private static Optional<String> unequalScatter(List<FitResult.Fitted> series) {
    ToDoubleFunction<FitResult.Fitted> scatter =
        each ->
            scatter(each, IntStream.range(0, each.fitted().length).filter(each.measured()::counts));
    List<FitResult.Fitted> sorted =
        series.stream()
            .filter(each -> scatter.applyAsDouble(each) > 0)
            .sorted(Comparator.comparingDouble(scatter))
            .toList();
    if (sorted.isEmpty()) {
      return Optional.empty();
    }
    FitResult.Fitted least = sorted.get(0);
    FitResult.Fitted most = sorted.get(sorted.size() - 1);
    return scatter.applyAsDouble(most) < UNEQUAL_SCATTER * scatter.applyAsDouble(least)
        ? Optional.empty()
        : Optional.of(
            "the residuals of "
                + most.measured().name()
                + " are far larger than those of "
                + least.measured().name()
                + ", so it dominates the fit. Each column counts in its own unit; choose units or weights with which their errors are alike.");
  }

  private static double scatter(FitResult.Fitted series, IntStream rows) {
    return Math.sqrt(
        rows.mapToDouble(row -> Math.pow(series.residual(row), 2)).average().orElse(0));
  }
}
