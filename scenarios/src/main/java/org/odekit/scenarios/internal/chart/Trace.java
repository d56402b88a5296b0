package org.odekit.scenarios.internal.chart;

import java.util.DoubleSummaryStatistics;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Samples;
import org.odekit.symbolic.internal.expr.Expr;

/** One quantity's curve, sampled for a chart. */
record Trace(Plotted what, Expr formula, Samples samples) {
  String name() {
    return what.name();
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
