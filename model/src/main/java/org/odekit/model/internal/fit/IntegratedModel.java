package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.sensitivity.SensitivityEquations;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.fit.DifferencedJacobian;
import org.odekit.numeric.internal.fit.ParameterRange;
import org.odekit.numeric.internal.fit.Predictor;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Predicts by solving numerically, with derivatives from the sensitivity equations where they hold.
 */
final class IntegratedModel {
  private static final double RTOL = 1e-10;

  private final List<Sym> estimated;
  private final List<ParameterRange> ranges;
  private final List<Expr> formulas;
  private final PreparedProblem plain;
  private final Optional<PreparedProblem> extended;
  private final List<List<Expr>> rates = new ArrayList<>();

  IntegratedModel(Problem problem, FitPlan plan, List<ParameterRange> ranges) {
    this.estimated = plan.estimated();
    this.ranges = ranges;
    this.formulas = plan.series().stream().map(FitPlan.Series::formula).toList();
    Problem tight = tightened(problem);
    this.plain = new PreparedProblem(tight);
    // Where a row replaces a formula of the estimates, the equations would still follow that.
    Values own = Values.of(problem);
    boolean replaced =
        plan.given().stream().anyMatch(each -> !own.inTermsOf(estimated, each).equals(each));
    this.extended =
        replaced ? Optional.empty() : extend(new SensitivityEquations(tight, estimated));
  }

  private static Problem tightened(Problem problem) {
    Problem.Settings settings =
        new Problem.Settings(
            Problem.Method.NUMERIC,
            OptionalDouble.of(Math.min(RTOL, problem.settings().rtol().orElse(RTOL))),
            OptionalDouble.empty());
    return problem.restated(
        problem.unknowns(),
        problem.equations(),
        problem.conditions(),
        problem.events(),
        settings,
        problem.algebra());
  }

  private Optional<PreparedProblem> extend(SensitivityEquations sensitivities) {
    try {
      if (!sensitivities.areComplete()) {
        return Optional.empty();
      }
      IntStream.range(0, estimated.size())
          .forEach(
              k ->
                  rates.add(
                      formulas.stream()
                          .map(formula -> sensitivities.derivative(formula, k))
                          .toList()));
      return Optional.of(new PreparedProblem(sensitivities.extended()));
    } catch (ArithmeticException | UnsolvableException notDifferentiable) {
      return Optional.empty();
    }
  }

  String derivativeSource() {
    return extended.isPresent() ? "sensitivity equations" : "central differences";
  }

  /** Why the model has no values at some parameters. */
  String obstacle(Measurements run, double[] parameters) {
    try {
      return plain
          .solve(run.given().with(estimated, parameters))
          .ending()
          .orElse("a measured quantity is undefined at one of the times");
    } catch (UnsolvableException failure) {
      return Objects.requireNonNull(failure.getMessage());
    }
  }

  /** The model of one run. */
  Predictor of(Measurements run) {
    return new Predictor() {
      @Override
      public Optional<double[]> values(double[] parameters) {
        return solve(plain, run, parameters)
            .flatMap(
                solution ->
                    run.values(series -> solution.at(formulas.get(series), run.times(series))));
      }

      /** Differences also serve where a sensitivity equation is singular, as for y^n at y = 0. */
      @Override
      public Optional<double[][]> derivatives(double[] parameters) {
        return extended
            .flatMap(prepared -> solve(prepared, run, parameters))
            .flatMap(
                solution ->
                    run.derivatives(
                        k -> series -> solution.at(rates.get(k).get(series), run.times(series))))
            .or(() -> DifferencedJacobian.of(this, parameters, ranges));
      }

      @Override
      public double accuracy() {
        return extended.isPresent() ? 1e-7 : 1e-5;
      }
    };
  }

  private Optional<Solution> solve(
      PreparedProblem prepared, Measurements run, double[] parameters) {
    try {
      return Optional.of(prepared.solve(run.given().with(estimated, parameters)));
    } catch (UnsolvableException failure) {
      return Optional.empty();
    }
  }
}
