package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.fit.FitMinimum;
import org.odekit.numeric.internal.fit.FitProblem;
import org.odekit.numeric.internal.fit.ParameterRange;
import org.odekit.numeric.internal.fit.Predictor;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.symbolic.internal.syntax.Plural;

/** Estimates parameters from measurements, by least squares. */
public final class Fitter {
  public static final int MAX_PARAMETERS = 50;

  private static final int EVALUATIONS_OF_A_FORMULA = 3000;
  private static final int EVALUATIONS_BY_INTEGRATING = 1000;

  /** How closely an integration must confirm a closed form at the estimates. */
  private static final double AGREEMENT = 1e-6;

  private final Problem problem;
  private final FitPlan plan;
  private final List<ParameterRange> ranges;
  private final double[] start;
  private final IntegratedModel integrated;
  private final Optional<FormulaModel> formulas;

  private Fitter(PreparedProblem prepared, FitPlan plan, Values own, Measurements first) {
    this.problem = prepared.problem();
    this.plan = plan;
    this.ranges = SearchRanges.of(problem, plan, own);
    this.start = ranges.stream().mapToDouble(ParameterRange::start).toArray();
    this.integrated = new IntegratedModel(problem, plan, ranges);
    this.formulas = FormulaModel.of(prepared, plan, first.given().with(plan.estimated(), start));
  }

  /**
   * Starts from the parameters' own values. Throws {@link UnsolvableException} if no fit is found.
   */
  public static FitResult fit(PreparedProblem prepared, FitPlan plan) {
    Values own = Values.of(prepared.problem());
    List<MeasuredGroup> groups = MeasuredGroup.of(prepared.problem(), plan, own);
    requireEnough(plan, groups);
    Fitter fitter = new Fitter(prepared, plan, own, groups.get(0).runs().get(0));
    List<JointSolution> solutions = new ArrayList<>();
    if (plan.shared() > 0) {
      solutions.add(fitter.solve(groups));
    } else {
      for (MeasuredGroup group : groups) {
        Progress.begin("fitting group " + (solutions.size() + 1) + " of " + groups.size());
        solutions.add(fitter.solve(List.of(group)));
      }
    }
    return FitSummary.of(prepared.problem(), plan, own, solutions);
  }

  private static void requireEnough(FitPlan plan, List<MeasuredGroup> groups) {
    if (plan.parameters().size() > MAX_PARAMETERS) {
      throw plan.place().fault("a fit can estimate at most " + MAX_PARAMETERS + " parameters", "");
    }
    if (groups.isEmpty()) {
      throw plan.place()
          .fault("there are no measured values to fit", "Every cell is empty, or has no weight.");
    }
    int own = plan.parameters().size() - plan.shared();
    for (MeasuredGroup group : groups) {
      if (group.size() < own) {
        throw plan.place()
            .fault(
                FitWording.group(plan, group.label()) + " has " + shortfall(own, group.size()),
                "List more parameters under 'shared', or remove its rows.");
      }
    }
    int wanted = plan.shared() + own * groups.size();
    int measured = groups.stream().mapToInt(MeasuredGroup::size).sum();
    if (measured < wanted) {
      throw plan.place()
          .fault(
              "there are " + shortfall(wanted, measured),
              "Estimate fewer parameters, or measure more.");
    }
  }

  private static String shortfall(int parameters, int values) {
    return parameters
        + " parameters to estimate but only "
        + Plural.count(values, "measured value");
  }

  private JointSolution solve(List<MeasuredGroup> groups) {
    return formulas
        .flatMap(model -> search(groups, model::of, EVALUATIONS_OF_A_FORMULA, "the closed form"))
        .filter(this::isConfirmed)
        .orElseGet(() -> byIntegrating(groups));
  }

  private Optional<JointSolution> search(
      List<MeasuredGroup> groups,
      Function<Measurements, Predictor> models,
      int evaluations,
      String derivatives) {
    List<FitProblem> problems =
        groups.stream().map(group -> group.problem(models, ranges)).toList();
    return JointSolution.search(groups, problems, plan.shared(), evaluations, derivatives);
  }

  /**
   * A formula found for the start may not hold at the minimum: past a pole, or with other damping.
   */
  private boolean isConfirmed(JointSolution solution) {
    return solution
            .minima()
            .map(FitMinimum::fit)
            .allMatch(
                fit -> fit.isLevel() && fit.freeGroups().stream().allMatch(free -> free.size() > 1))
        && solution.groups().stream()
            .allMatch(
                each ->
                    each.group()
                        .problem(integrated::of, ranges)
                        .model()
                        .values(each.parameters())
                        .filter(values -> agree(values, each.values()))
                        .isPresent());
  }

  private static boolean agree(double[] left, double[] right) {
    double size = DoubleStream.of(left).map(Math::abs).max().orElse(0);
    return IntStream.range(0, left.length)
        .allMatch(i -> Math.abs(left[i] - right[i]) <= AGREEMENT * size);
  }

  private JointSolution byIntegrating(List<MeasuredGroup> groups) {
    JointSolution solution =
        search(groups, integrated::of, EVALUATIONS_BY_INTEGRATING, integrated.derivativeSource())
            .orElseThrow(() -> cannotStart(groups));
    for (GroupSolution each : solution.groups()) {
      if (Stream.concat(solution.shared().stream(), each.own().stream())
          .anyMatch(end -> !end.finished() && !end.fit().isLevel())) {
        throw new UnsolvableException(
            fitOf(each.group())
                + " did not converge, and had reached "
                + FitWording.values(problem, plan.estimated(), each.parameters())
                + "; try other starting values or bounds, or estimate fewer parameters");
      }
    }
    return solution;
  }

  private UnsolvableException cannotStart(List<MeasuredGroup> groups) {
    String advice = "; give the estimated parameters other starting values";
    for (MeasuredGroup group : groups) {
      for (Measurements run : group.runs()) {
        if (integrated.of(run).values(start).isEmpty()) {
          String where =
              plan.settings().isEmpty()
                  ? ""
                  : " with "
                      + FitWording.values(problem, plan.given(), run.given().get(plan.given()));
          return new UnsolvableException(
              fitOf(group)
                  + " cannot start"
                  + where
                  + ", since "
                  + integrated.obstacle(run, start)
                  + advice);
        }
      }
    }
    return new UnsolvableException(
        "the fit cannot start, since the model has no derivatives there" + advice);
  }

  private String fitOf(MeasuredGroup group) {
    return plan.by().isEmpty() ? "the fit" : "the fit of " + FitWording.group(plan, group.label());
  }
}
