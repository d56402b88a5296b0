package org.odekit.scenarios.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.answer.Findings;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.batch.CaseFunction;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.fit.Fitter;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.scenario.RegressionPlan;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepPlan;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A model solved for the scenario's own values, or for the fitted ones.
 *
 * @param prepared solves further cases, for charts
 */
public record Solved(
    Checked model,
    PreparedProblem prepared,
    Optional<FitPlan> plan,
    Optional<FitResult> fit,
    Findings findings) {
  /** Fits and solves a scenario's model, if it has one. */
  public static Optional<Solved> of(Scenario scenario) {
    return scenario
        .model()
        .map(
            model -> {
              Progress.begin(scenario.fit().isPresent() ? "fitting" : "preparing the equations");
              PreparedProblem prepared = new PreparedProblem(model.problem());
              Optional<FitResult> fit = scenario.fit().map(plan -> Fitter.fit(prepared, plan));
              Values values =
                  fit.map(FitResult::values).orElseGet(() -> Values.of(model.problem()));
              return new Solved(
                  model, prepared, scenario.fit(), fit, Questions.answer(prepared, values));
            });
  }

  public Problem problem() {
    return model.problem();
  }

  public Solution solution() {
    return findings.solution();
  }

  /**
   * The unknowns, the definitions and whatever else changes along the span, each as the formula
   * that gives it.
   */
  public static Map<String, Expr> curves(Problem problem) {
    Map<String, Expr> curves = new LinkedHashMap<>();
    problem.unknowns().forEach(unknown -> curves.put(unknown.symbol().name(), unknown.symbol()));
    problem
        .definitions()
        .forEach(definition -> curves.put(definition.symbol().name(), definition.formula()));
    problem.inputs().forEach(input -> curves.put(input.symbol().name(), input.symbol()));
    problem
        .events()
        .forEach(
            event ->
                event
                    .assignments()
                    .keySet()
                    .forEach(symbol -> curves.putIfAbsent(symbol.name(), symbol)));
    return curves;
  }

  public Map<String, Expr> curves() {
    return curves(problem());
  }

  /** What gives a curve, or a derivative of an unknown. */
  public Expr formula(String name) {
    return curves().getOrDefault(name, Sym.real(name));
  }

  /** The scenario's sweep, with the regressions that run over it. */
  public SweepJob sweepJob(Scenario scenario) {
    Progress.begin("sweeping");
    SweepPlan plan = scenario.sweep().orElseThrow().filledFrom(problem(), solution().values());
    CaseFunction cases = CaseFunction.of(prepared, solution().values(), plan.parameters());
    List<Design> designs =
        scenario.regressions().stream()
            .filter(each -> each.data().isEmpty())
            .map(RegressionPlan::design)
            .toList();
    return new SweepJob(plan, problem(), () -> cases.evaluator()::evaluate, designs);
  }
}
