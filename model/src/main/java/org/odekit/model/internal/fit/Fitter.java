package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.fit.LinearisedFit;
import org.odekit.numeric.internal.fit.MultistartSearch;

/** Estimates parameters from measurements, by least squares. */
public final class Fitter {
  public static final int MAX_PARAMETERS = 50;
  private static final int EVALUATIONS_OF_A_FORMULA = 3000;
  private static final int EVALUATIONS_BY_INTEGRATING = 1000;

  /** How closely an integration must confirm a closed form at the estimates. */
  private static final double AGREEMENT = 1e-6;

  private final Problem problem;
  private final FitPlan plan;
  private final Values given;
  private final Measurements measurements;

  private Fitter(Problem problem, FitPlan plan) {
    this.problem = problem;
    this.plan = plan;
    this.given = Values.of(problem);
    this.measurements =
        new Measurements(plan, given.evaluate(problem.from()), given.evaluate(problem.to()));
  }

  /**
   * Starts from the parameters' own values. Throws {@link UnsolvableException} if no fit is found.
   */
  public static FitResult fit(PreparedProblem prepared, FitPlan plan) {
    return new Fitter(prepared.problem(), plan).fit(prepared);
  }

  private FitResult fit(PreparedProblem prepared) {
    double[] observed = measurements.observed();
    double[] start = given.get(plan.estimated());
    if (start.length > MAX_PARAMETERS) {
      throw plan.place().fault("a fit can estimate at most " + MAX_PARAMETERS + " parameters", "");
    }
    if (observed.length < start.length) {
      throw plan.place()
          .fault(
              "there are "
                  + start.length
                  + " parameters to estimate but only "
                  + observed.length
                  + " measured "
                  + (observed.length == 1 ? "value" : "values"),
              "Estimate fewer parameters, or measure more.");
    }
    IntegratedPredictor integrated =
        new IntegratedPredictor(problem, given, plan.estimated(), measurements);
    // A formula found for the start may not hold at the minimum: past a pole, or with other
    // damping.
    Optional<MultistartSearch.Result> exact =
        FormulaPredictor.of(
                prepared,
                given.with(plan.estimated(), general(start)),
                plan.estimated(),
                measurements)
            .flatMap(
                formulas ->
                    MultistartSearch.fit(formulas, observed, start, EVALUATIONS_OF_A_FORMULA))
            .filter(
                result ->
                    result.fit().isLevel()
                        && result.fit().freeGroups().stream().allMatch(group -> group.size() > 1)
                        && integrated
                            .values(result.fit().parameters())
                            .filter(values -> agree(values, result.fit().values()))
                            .isPresent());
    if (exact.isPresent()) {
      return report(exact.get(), "the closed form");
    }
    MultistartSearch.Result result =
        MultistartSearch.fit(integrated, observed, start, EVALUATIONS_BY_INTEGRATING)
            .orElseThrow(
                () ->
                    new UnsolvableException(
                        "the fit cannot start, since "
                            + integrated.obstacle(start)
                            + "; give the estimated parameters other starting values"));
    if (!result.finished() && !result.fit().isLevel()) {
      throw new UnsolvableException(
          "the fit did not converge, and had reached "
              + FitWarnings.values(problem, plan, result.fit())
              + "; try other starting values, or estimate fewer parameters");
    }
    return report(result, integrated.derivativeSource());
  }

  /** Values near the start that get the general formula, not that for a zero or for equal rates. */
  private static double[] general(double[] start) {
    return IntStream.range(0, start.length)
        .mapToDouble(k -> start[k] == 0 ? (k + 1) / 1024.0 : start[k] * (1 + (k + 1) / 1024.0))
        .toArray();
  }

  private static boolean agree(double[] left, double[] right) {
    double size = DoubleStream.of(left).map(Math::abs).max().orElse(0);
    return IntStream.range(0, left.length)
        .allMatch(i -> Math.abs(left[i] - right[i]) <= AGREEMENT * size);
  }

  private FitResult report(MultistartSearch.Result result, String derivatives) {
    LinearisedFit fit = result.fit();
    int count = plan.estimated().size();
    double reach = LinearFit.reach(fit.degreesOfFreedom());
    List<FitResult.Estimate> estimates = new ArrayList<>();
    List<List<Double>> correlations = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      int k = index;
      ShownUnit unit = problem.unit(plan.estimated().get(k));
      double value = unit.fromSi(fit.parameter(k));
      double error = fit.standardError(k) / unit.scale();
      estimates.add(
          new FitResult.Estimate(
              plan.estimated().get(k).name(),
              unit.text(),
              value,
              error,
              value - reach * error,
              value + reach * error));
      correlations.add(IntStream.range(0, count).mapToObj(m -> fit.correlation(k, m)).toList());
    }
    List<FitResult.Fitted> series = measurements.split(fit.values());
    return new FitResult(
        given.with(plan.estimated(), fit.parameters()),
        List.copyOf(estimates),
        List.copyOf(correlations),
        fit.residualSumOfSquares(),
        fit.residualSd(),
        fit.degreesOfFreedom(),
        derivatives,
        series,
        FitWarnings.of(problem, plan, result, series));
  }
}
