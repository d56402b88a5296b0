package org.odekit.scenarios.internal.solved;

import java.util.LinkedHashMap;
import java.util.Map;
import org.odekit.model.internal.answer.Findings;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A model solved for the scenario's own values, or for those that a study chose.
 *
 * @param prepared solves further cases, for charts
 * @param chosen for each parameter that a study set, a word such as "fitted"
 */
public record Solved(
    Checked model, PreparedProblem prepared, Map<Sym, String> chosen, Findings findings) {
  public Problem problem() {
    return model.problem();
  }

  public Nomenclature names() {
    return model.nomenclature();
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
}
