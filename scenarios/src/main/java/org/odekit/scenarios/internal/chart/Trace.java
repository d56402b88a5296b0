package org.odekit.scenarios.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.odekit.model.internal.index.ElementName;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Samples;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;

/** One quantity's curve, sampled for a chart. */
record Trace(Plotted what, Expr formula, Samples samples) {
  /** Over all that is worth drawing. */
  static Trace of(String name, Solved solved, ChartRequest.AxisRequest axis) {
    Expr formula = solved.formula(name);
    return new Trace(
        Plotted.of(name, solved.model(), axis),
        formula,
        Drawable.samples(solved, solved.solution(), formula));
  }

  String name() {
    return what.name();
  }

  /** Present for an element of a family. */
  Optional<String> family() {
    return ElementName.of(name()).map(ElementName::family);
  }

  /** In the unit in which it is drawn. */
  DoubleSummaryStatistics range() {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (double value : samples.values()) {
      if (Double.isFinite(value)) {
        range.accept(what.unit().fromSi(value));
      }
    }
    return range;
  }

  double size() {
    DoubleSummaryStatistics range = range();
    return range.getCount() == 0 ? 0 : Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
  }

  boolean isFlat() {
    DoubleSummaryStatistics range = range();
    return !(range.getMax() - range.getMin() > 1e-9 * size());
  }

  /** Whether it is given, as a table, a schedule or a switch is, and not solved for. */
  boolean isInput(Problem problem) {
    return formula.symbols().stream()
        .allMatch(
            symbol ->
                symbol.equals(problem.variable())
                    || problem.inputs().stream().anyMatch(input -> input.symbol().equals(symbol))
                    || problem.parameters().stream()
                        .anyMatch(each -> each.symbol().equals(symbol)));
  }
}
