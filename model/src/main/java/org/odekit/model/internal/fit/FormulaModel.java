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
final class FormulaModel {
  private static final long STEPS = 2_000_000;

  private final List<Sym> given;

  /** For each series, functions of the estimated parameters, the given ones and the variable. */
  private final List<Kernel> values = new ArrayList<>();

  private final List<Kernel> rates = new ArrayList<>();

  private FormulaModel(List<Expr> formulas, FitPlan plan, List<Sym> inputs) {
    this.given = plan.given();
    List<Sym> estimated = plan.estimated();
    for (Expr formula : formulas) {
      values.add(Kernel.of(List.of(formula), inputs));
      rates.add(
          Kernel.of(
              estimated.stream().map(parameter -> Derivative.of(formula, parameter)).toList(),
              inputs));
    }
  }

  /** Empty unless every measured quantity has an explicit formula. */
  static Optional<FormulaModel> of(PreparedProblem prepared, FitPlan plan, Values start) {
    Problem problem = prepared.problem();
    List<Sym> varied = Stream.concat(plan.estimated().stream(), plan.given().stream()).toList();
    List<Sym> inputs = Stream.concat(varied.stream(), Stream.of(problem.variable())).toList();
    return formulas(prepared, start, varied)
        .flatMap(
            solved ->
                Budget.attempt(
                    STEPS,
                    () ->
                        Optional.of(
                                plan.series().stream()
                                    .map(
                                        each -> writtenOut(each.formula(), solved, problem, varied))
                                    .toList())
                            .filter(
                                all ->
                                    all.stream()
                                        .allMatch(each -> inputs.containsAll(each.symbols())))
                            .map(all -> new FormulaModel(all, plan, inputs))));
  }

  /** Values near the start that get the general formula, not that for a zero or for equal rates. */
  private static double[] general(double[] start) {
    return IntStream.range(0, start.length)
        .mapToDouble(k -> start[k] == 0 ? (k + 1) / 1024.0 : start[k] * (1 + (k + 1) / 1024.0))
        .toArray();
  }

  private static Optional<Map<Sym, Expr>> formulas(
      PreparedProblem prepared, Values start, List<Sym> varied) {
    try {
      return prepared.formulas(start.with(varied, general(start.get(varied))), varied);
    } catch (UnsolvableException atTheseValues) {
      return Optional.empty();
    }
  }

  /** The formula with the unknowns, their derivatives and the other parameters put in. */
  private static Expr writtenOut(
      Expr formula, Map<Sym, Expr> solved, Problem problem, List<Sym> varied) {
    Map<Sym, Expr> unknowns = new HashMap<>();
    for (Sym symbol : formula.symbols()) {
      Expr solution = solved.get(Sym.real(symbol.stem()));
      if (solution != null) {
        unknowns.put(symbol, Derivative.of(solution, problem.variable(), symbol.order()));
      }
    }
    Map<Sym, Expr> constants = new HashMap<>();
    for (Problem.Parameter parameter : problem.parameters()) {
      if (!varied.contains(parameter.symbol())) {
        constants.put(parameter.symbol(), parameter.value().substitute(constants));
      }
    }
    return formula.substitute(unknowns).substitute(constants);
  }

  /** The model of one run. */
  Predictor of(Measurements run) {
    double[] constants = run.given().get(given);
    return new Predictor() {
      @Override
      public Optional<double[]> values(double[] parameters) {
        return run.values(
            series -> evaluate(values.get(series), parameters, constants, run.times(series), 1)[0]);
      }

      @Override
      public Optional<double[][]> derivatives(double[] parameters) {
        double[][][] bySeries = new double[rates.size()][][];
        Arrays.setAll(
            bySeries,
            series ->
                evaluate(
                    rates.get(series),
                    parameters,
                    constants,
                    run.times(series),
                    parameters.length));
        return run.derivatives(k -> series -> bySeries[series][k]);
      }

      @Override
      public double accuracy() {
        return 1e-9;
      }
    };
  }

  private static double[][] evaluate(
      Kernel kernel, double[] parameters, double[] constants, double[] times, int outputs) {
    double[] in = Arrays.copyOf(parameters, parameters.length + constants.length + 1);
    System.arraycopy(constants, 0, in, parameters.length, constants.length);
    double[] out = new double[outputs];
    double[][] result = new double[outputs][times.length];
    for (int i = 0; i < times.length; i++) {
      in[in.length - 1] = times[i];
      kernel.evaluate(in, out);
      for (int k = 0; k < outputs; k++) {
        result[k][i] = out[k];
      }
    }
    return result;
  }
}
