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
import org.odekit.numeric.internal.fit.Predictor;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Predicts by solving numerically, with derivatives from the sensitivity equations where they hold.
 */
final class IntegratedPredictor implements Predictor {
  private static final double RTOL = 1e-10;

  /** Balances the truncation error of a central difference against the integrator's. */
  private static final double STEP = 1e-4;

  private final Values given;
  private final List<Sym> estimated;
  private final Measurements measurements;
  private final PreparedProblem plain;
  private final Optional<PreparedProblem> extended;
  private final List<List<Expr>> rates = new ArrayList<>();

  IntegratedPredictor(
      Problem problem, Values given, List<Sym> estimated, Measurements measurements) {
    this.given = given;
    this.estimated = estimated;
    this.measurements = measurements;
    Problem tight = tightened(problem);
    this.plain = new PreparedProblem(tight);
    this.extended = extend(new SensitivityEquations(tight, estimated));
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
                      measurements.formulas().stream()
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
  String obstacle(double[] parameters) {
    try {
      return plain
          .solve(given.with(estimated, parameters))
          .ending()
          .orElse("a measured quantity is undefined at one of the times");
    } catch (UnsolvableException failure) {
      return Objects.requireNonNull(failure.getMessage());
    }
  }

  @Override
  public Optional<double[]> values(double[] parameters) {
    return solve(plain, parameters)
        .flatMap(
            solution ->
                measurements.values(
                    series ->
                        solution.at(
                            measurements.formulas().get(series), measurements.times(series))));
  }

  /** Differences also serve where a sensitivity equation is singular, as for y^n at y = 0. */
  @Override
  public Optional<double[][]> derivatives(double[] parameters) {
    return extended
        .flatMap(prepared -> solve(prepared, parameters))
        .flatMap(
            solution ->
                measurements.derivatives(
                    k ->
                        series ->
                            solution.at(rates.get(k).get(series), measurements.times(series))))
        .or(() -> differences(parameters));
  }

  private Optional<double[][]> differences(double[] parameters) {
    double[][] rows = new double[parameters.length][];
    for (int k = 0; k < rows.length; k++) {
      double size = Math.max(Math.abs(parameters[k]), STEP * Math.abs(given.get(estimated.get(k))));
      double step = STEP * (size == 0 ? 1 : size);
      Optional<double[]> above = shifted(parameters, k, step);
      Optional<double[]> below = shifted(parameters, k, -step);
      // At an edge of what the model allows, the difference is one-sided.
      double width = above.isPresent() && below.isPresent() ? 2 * step : step;
      Optional<double[]> row =
          above
              .or(() -> below)
              .flatMap(
                  either ->
                      above
                          .or(() -> values(parameters))
                          .flatMap(
                              high ->
                                  below
                                      .or(() -> values(parameters))
                                      .map(
                                          low ->
                                              IntStream.range(0, high.length)
                                                  .mapToDouble(i -> (high[i] - low[i]) / width)
                                                  .toArray())));
      if (row.isEmpty()) {
        return Optional.empty();
      }
      rows[k] = row.get();
    }
    return Optional.of(rows);
  }

  private Optional<double[]> shifted(double[] parameters, int k, double by) {
    double[] moved = parameters.clone();
    moved[k] += by;
    return values(moved);
  }

  private Optional<Solution> solve(PreparedProblem prepared, double[] parameters) {
    try {
      return Optional.of(prepared.solve(given.with(estimated, parameters)));
    } catch (UnsolvableException failure) {
      return Optional.empty();
    }
  }

  @Override
  public double accuracy() {
    return extended.isPresent() ? 1e-7 : 1e-5;
  }
}
