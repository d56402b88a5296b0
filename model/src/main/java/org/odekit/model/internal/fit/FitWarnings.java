package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.fit.FitMinimum;
import org.odekit.numeric.internal.fit.LinearisedFit;

/** Words what a reader should know before trusting a fit. */
final class FitWarnings {
  private static final double HIGH_CORRELATION = 0.99;

  private final Problem problem;
  private final FitPlan plan;
  private final List<FitPlan.Estimated> parameters;
  private final FitMinimum minimum;
  private final LinearisedFit fit;

  /** For a minimum in the plan's shared parameters, or in a group's own. */
  private FitWarnings(Problem problem, FitPlan plan, FitMinimum minimum, boolean shared) {
    this.problem = problem;
    this.plan = plan;
    this.parameters = plan.parameters().stream().filter(each -> each.shared() == shared).toList();
    this.minimum = minimum;
    this.fit = minimum.fit();
  }

  /** What holds for several groups is said once. */
  static List<String> of(
      Problem problem, FitPlan plan, List<JointSolution> solutions, List<FitResult.Fitted> series) {
    List<String> warnings = new ArrayList<>();
    Map<String, List<String>> ofGroups = new LinkedHashMap<>();
    for (JointSolution solution : solutions) {
      solution
          .shared()
          .ifPresent(end -> warnings.addAll(new FitWarnings(problem, plan, end, true).all()));
      for (GroupSolution each : solution.groups()) {
        for (String text :
            each.own()
                .map(end -> new FitWarnings(problem, plan, end, false).all())
                .orElse(List.of())) {
          ofGroups.computeIfAbsent(text, unseen -> new ArrayList<>()).add(each.group().label());
        }
      }
    }
    ofGroups.forEach(
        (text, labels) ->
            warnings.add(FitWording.groups(plan.by().orElseThrow(), labels) + ": " + text));
    warnings.addAll(ResidualWarnings.of(plan, solutions, series));
    return List.copyOf(warnings);
  }

  private List<String> all() {
    List<String> warnings = new ArrayList<>(fit.freeGroups().stream().map(this::free).toList());
    List<Integer> tangled =
        IntStream.range(0, parameters.size()).filter(this::isTangled).boxed().toList();
    if (tangled.size() > 1) {
      warnings.add(
          "the data can hardly separate "
              + names(tangled)
              + ": they are correlated beyond "
              + HIGH_CORRELATION
              + ", and a standard error exceeds its estimate.");
    }
    IntStream.range(0, parameters.size())
        .filter(k -> parameters.get(k).isOnBound(fit.parameter(k)))
        .forEach(k -> warnings.add(onBound(parameters.get(k), fit.parameter(k))));
    if (!fit.isLevel()) {
      warnings.add(
          "the fit stopped at an edge of the values that the model allows, or at a corner, so its standard errors are unreliable.");
    }
    // A group that shares parameters has the errors of all the groups to go by.
    if (fit.degreesOfFreedom() == 0 && (plan.shared() == 0 || parameters.get(0).shared())) {
      warnings.add(
          "there are only as many measured values as parameters, so the fit's errors are unknown.");
    }
    minimum.nearer().ifPresent(nearer -> warnings.add(rival(nearer)));
    return warnings;
  }

  private String free(List<Integer> group) {
    if (group.size() > 1) {
      return "the data cannot separate "
          + names(group)
          + ": only a combination of them is determined, so their own values are arbitrary. Hold one of them fixed.";
    }
    boolean besideOwn = parameters.get(0).shared() && parameters.size() < plan.parameters().size();
    return "the measurements do not depend on "
        + names(group)
        + (besideOwn ? " in any way that the groups' own parameters cannot mimic" : "")
        + ", so its fitted value means nothing.";
  }

  private String onBound(FitPlan.Estimated parameter, double value) {
    return "the estimate of "
        + parameter.symbol().name()
        + " lies on its "
        + (value == parameter.low() ? "lower" : "upper")
        + " bound, "
        + problem.unit(parameter.symbol()).show(value)
        + ", so the data may favour a value beyond it. Other standard errors take it as fixed there.";
  }

  /** The values of each of many groups would drown the other warnings. */
  private String rival(LinearisedFit nearer) {
    String found = "the fit has more than one minimum. The best one found is given";
    return !parameters.get(0).shared()
        ? found + "."
        : found
            + "; a poorer one, with a sum of squares of "
            + Digits.of(nearer.residualSumOfSquares())
            + ", is at "
            + FitWording.values(
                problem,
                parameters.stream().map(FitPlan.Estimated::symbol).toList(),
                nearer.parameters())
            + ".";
  }

  private boolean isTangled(int k) {
    IntPredicate vague = m -> fit.standardError(m) > Math.abs(fit.parameter(m));
    return IntStream.range(0, parameters.size())
        .anyMatch(
            m ->
                m != k
                    && Math.abs(fit.correlation(k, m)) > HIGH_CORRELATION
                    && (vague.test(k) || vague.test(m)));
  }

  private String names(List<Integer> indices) {
    return FitWording.listed(indices.stream().map(k -> parameters.get(k).symbol().name()).toList());
  }
}
