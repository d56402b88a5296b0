package org.odekit.model.internal.answer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.curve.InterpolatedTable;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Warns where a solution reads a table past the ends of the column that the table runs along. */
final class LookupOverruns {
  /** The part of a table's length by which the solution's own error may carry it past an end. */
  private static final double SLACK = 1e-6;

  private LookupOverruns() {}

  static List<String> of(SolvedCase solved) {
    Problem problem = solved.problem();
    Map<String, String> warnings = new LinkedHashMap<>();
    for (Call lookup : problem.lookups()) {
      Sym name = Sym.real(lookup.name());
      boolean readable =
          lookup.symbols().stream()
              .allMatch(s -> solved.prepared().system().varies(s) || solved.values().has(s));
      if (readable
          && lookup.data() instanceof InterpolatedTable table
          && !table.knots().repeats()
          && problem.inputs().stream().noneMatch(input -> input.symbol().equals(name))) {
        overrun(solved, lookup.arg(), table)
            .ifPresent(text -> warnings.putIfAbsent(lookup.name(), text));
      }
    }
    return List.copyOf(warnings.values());
  }

  private static Optional<String> overrun(SolvedCase solved, Expr place, InterpolatedTable table) {
    Curve curve = solved.solution().sketch(place);
    double slack = SLACK * (table.knots().last() - table.knots().first());
    for (double time : curve.roughMesh(0)) {
      double x = curve.value(time);
      if (!Double.isNaN(x) && !table.covers(x, x, slack)) {
        return Optional.of(
            Wording.name(solved.problem(), place, "its argument")
                + " lies "
                + (x < table.knots().first() ? "below the first" : "above the last")
                + " row of the table for '"
                + table.name()
                + "' at "
                + Wording.time(solved.problem(), time)
                + "; outside the table its nearest value is held");
      }
    }
    return Optional.empty();
  }
}
