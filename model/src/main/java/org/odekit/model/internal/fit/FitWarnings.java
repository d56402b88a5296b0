package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.fit.LinearisedFit;
import org.odekit.numeric.internal.fit.MultistartSearch;

/** Words what a reader should know before trusting a fit. */
final class FitWarnings {
  private static final double HIGH_CORRELATION = 0.99;
  private static final double UNEQUAL_SCATTER = 30;

  private FitWarnings() {}

  static List<String> of(
      Problem problem,
      FitPlan plan,
      MultistartSearch.Result result,
      List<FitResult.Fitted> series) {
    LinearisedFit fit = result.fit();
    List<String> warnings = new ArrayList<>();
    for (List<Integer> group : fit.freeGroups()) {
      warnings.add(
          group.size() == 1
              ? "the measurements do not depend on "
                  + names(plan, group)
                  + ", so its fitted value means nothing."
              : "the data cannot separate "
                  + names(plan, group)
                  + ": only a combination of them is determined, so their own values are arbitrary. Hold one of them fixed.");
    }
    List<Integer> tangled =
        IntStream.range(0, plan.estimated().size()).filter(k -> isTangled(fit, k)).boxed().toList();
    if (tangled.size() > 1) {
      warnings.add(
          "the data can hardly separate "
              + names(plan, tangled)
              + ": they are correlated beyond "
              + HIGH_CORRELATION
              + ", and a standard error exceeds its estimate.");
    }
    if (!fit.isLevel()) {
      warnings.add(
          "the fit stopped at an edge of the values that the model allows, or at a corner, so its standard errors are unreliable.");
    }
    if (fit.degreesOfFreedom() == 0) {
      warnings.add(
          "there are only as many measured values as parameters, so the fit's errors are unknown.");
    }
    result
        .nearer()
        .ifPresent(
            nearer ->
                warnings.add(
                    "the fit has more than one minimum. The best one found is given; a poorer one, with a sum of squares of "
                        + Digits.of(nearer.residualSumOfSquares())
                        + ", is at "
                        + values(problem, plan, nearer)
                        + "."));
    unequalScatter(series).ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  private static boolean isTangled(LinearisedFit fit, int k) {
    IntPredicate vague = m -> fit.standardError(m) > Math.abs(fit.parameter(m));
    return IntStream.range(0, fit.parameters().length)
        .anyMatch(
            m ->
                m != k
                    && Math.abs(fit.correlation(k, m)) > HIGH_CORRELATION
                    && (vague.test(k) || vague.test(m)));
  }

  /** Least squares takes every residual to be as likely as another of its size. */
  private static Optional<String> unequalScatter(List<FitResult.Fitted> series) {
    List<FitResult.Fitted> sorted =
        series.stream()
            .filter(each -> scatter(each) > 0)
            .sorted(Comparator.comparingDouble(FitWarnings::scatter))
            .toList();
    if (sorted.isEmpty()
        || scatter(sorted.get(sorted.size() - 1)) < UNEQUAL_SCATTER * scatter(sorted.get(0))) {
      return Optional.empty();
    }
    return Optional.of(
        "the residuals of "
            + sorted.get(sorted.size() - 1).measured().name()
            + " are far larger than those of "
            + sorted.get(0).measured().name()
            + ", so it dominates the fit. Each column counts in its own unit; choose units in which their errors are alike.");
  }

  private static double scatter(FitResult.Fitted series) {
    double[] measured = series.measured().values();
    return Math.sqrt(
            IntStream.range(0, measured.length)
                .mapToDouble(row -> Math.pow(measured[row] - series.fitted()[row], 2))
                .filter(Double::isFinite)
                .average()
                .orElse(0))
        / series.measured().unit().scale();
  }

  /** Such as "k = 2 1/h, V = 5 L". */
  static String values(Problem problem, FitPlan plan, LinearisedFit fit) {
    return IntStream.range(0, plan.estimated().size())
        .mapToObj(
            k ->
                plan.estimated().get(k).name()
                    + " = "
                    + problem.unit(plan.estimated().get(k)).show(fit.parameter(k)))
        .collect(Collectors.joining(", "));
  }

  private static String names(FitPlan plan, List<Integer> indices) {
    List<String> names = indices.stream().map(k -> plan.estimated().get(k).name()).toList();
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
