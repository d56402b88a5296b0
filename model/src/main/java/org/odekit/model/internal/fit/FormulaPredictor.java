package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.fit.Predictor;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Predicts from a closed form, which is differentiated exactly. */
final class FormulaPredictor implements Predictor {
  private static final long STEPS = 2_000_000;

  private final Measurements measurements;

  /** For each series, functions of the estimated parameters and, last, the variable. */
  private final List<Kernel> values = new ArrayList<>();

  private final List<Kernel> rates = new ArrayList<>();

  private FormulaPredictor(
      List<Expr> formulas, List<Sym> estimated, Sym variable, Measurements measurements) {
    this.measurements = measurements;
    List<Sym> inputs = Stream.concat(estimated.stream(), Stream.of(variable)).toList();
    for (Expr formula : formulas) {
      values.add(Kernel.of(List.of(formula), inputs));
      rates.add(
          Kernel.of(
              estimated.stream().map(parameter -> Derivative.of(formula, parameter)).toList(),
              inputs));
    }
  }

  /** Empty unless every measured quantity has an explicit formula. */
  static Optional<Predictor> of(
      PreparedProblem prepared, Values given, List<Sym> estimated, Measurements measurements) {
    Problem problem = prepared.problem();
    return formulas(prepared, given, estimated)
        .flatMap(
            solved ->
                Budget.attempt(
                    STEPS,
                    () -> {
                      List<Expr> formulas =
                          measurements.formulas().stream()
                              .map(formula -> writtenOut(formula, solved, problem, estimated))
                              .toList();
                      boolean closed =
                          formulas.stream()
                              .flatMap(formula -> formula.symbols().stream())
                              .allMatch(
                                  symbol ->
                                      symbol.equals(problem.variable())
                                          || estimated.contains(symbol));
                      return closed
                          ? Optional.<Predictor>of(
                              new FormulaPredictor(
                                  formulas, estimated, problem.variable(), measurements))
                          : Optional.empty();
                    }));
  }

  private static Optional<Map<Sym, Expr>> formulas(
      PreparedProblem prepared, Values given, List<Sym> estimated) {
    try {
      return prepared.formulas(given, estimated);
    } catch (UnsolvableException atTheseValues) {
      return Optional.empty();
    }
  }

  /** The formula with the unknowns, their derivatives and the other parameters put in. */
  private static Expr writtenOut(
      Expr formula, Map<Sym, Expr> solved, Problem problem, List<Sym> estimated) {
    Map<Sym, Expr> unknowns = new HashMap<>();
    for (Sym symbol : formula.symbols()) {
      Expr solution = solved.get(Sym.real(symbol.stem()));
      if (solution != null) {
        unknowns.put(symbol, Derivative.of(solution, problem.variable(), symbol.order()));
      }
    }
    Map<Sym, Expr> constants = new HashMap<>();
    for (Problem.Parameter parameter : problem.parameters()) {
      if (!estimated.contains(parameter.symbol())) {
        constants.put(parameter.symbol(), parameter.value().substitute(constants));
      }
    }
    return formula.substitute(unknowns).substitute(constants);
  }

  @Override
  public Optional<double[]> values(double[] parameters) {
    return measurements.values(series -> evaluate(values.get(series), parameters, series, 1)[0]);
  }

  @Override
  public Optional<double[][]> derivatives(double[] parameters) {
    List<double[][]> bySeries =
        IntStream.range(0, rates.size())
            .mapToObj(series -> evaluate(rates.get(series), parameters, series, parameters.length))
            .toList();
    return measurements.derivatives(k -> series -> bySeries.get(series)[k]);
  }

  private double[][] evaluate(Kernel kernel, double[] parameters, int series, int outputs) {
    double[] times = measurements.times(series);
    double[] in = Arrays.copyOf(parameters, parameters.length + 1);
    double[] out = new double[outputs];
    double[][] result = new double[outputs][times.length];
    for (int i = 0; i < times.length; i++) {
      in[parameters.length] = times[i];
      kernel.evaluate(in, out);
      for (int k = 0; k < outputs; k++) {
        result[k][i] = out[k];
      }
    }
    return result;
  }

  @Override
  public double accuracy() {
    return 1e-9;
  }
}
