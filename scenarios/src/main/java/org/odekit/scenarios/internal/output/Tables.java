package org.odekit.scenarios.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Solution;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.scenarios.internal.table.CsvText;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** series.csv. */
final class Tables {
  private static final int VALUES_AT_ONCE = 200_000;

  private Tables() {}

  /** The unknowns and definitions at evenly spaced points of what was solved. */
  static void series(Solved solved, int points, OutputStream out) throws IOException {
    Problem problem = solved.problem();
    Solution solution = solved.solution();
    ShownUnit time = problem.unit(problem.variable());
    Map<String, Expr> curves = solved.curves();
    List<ShownUnit> units =
        curves.keySet().stream().map(name -> problem.unit(Sym.real(name))).toList();
    CsvText header = new CsvText().heading(problem.variable().name(), time.text());
    curves.keySet().forEach(name -> header.heading(name, problem.unit(Sym.real(name)).text()));
    out.write(header.endRow().bytes());
    int block = Math.max(1, VALUES_AT_ONCE / curves.size());
    for (int first = 0; first < points; first += block) {
      double[][] times = new double[1][Math.min(block, points - first)];
      new Factor.Range(problem.variable(), solution.from(), solution.to(), points, false)
          .fill(first, times[0].length, times, 0);
      List<double[]> columns =
          curves.values().stream().map(formula -> solution.at(formula, times[0])).toList();
      CsvText rows = new CsvText();
      for (int i = 0; i < times[0].length; i++) {
        rows.number(time.tidyFromSi(times[0][i]));
        for (int k = 0; k < columns.size(); k++) {
          rows.number(units.get(k).tidyFromSi(columns.get(k)[i]));
        }
        rows.endRow();
      }
      out.write(rows.bytes());
    }
  }
}
