package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.symbolic.internal.expr.Sym;

/** Measured parameters: their tables in SI units. */
final class Inputs {
  private Inputs() {}

  static Map<Sym, Problem.Input> read(Draft draft) {
    Map<Sym, Problem.Input> inputs = new LinkedHashMap<>();
    draft.measured.forEach(
        (name, table) -> {
          List<Double> times = inSi(table.times(), table.timeUnit());
          List<Double> values = inSi(table.values(), table.valueUnit());
          if (times.isEmpty() || times.size() != values.size()) {
            throw table
                .name()
                .fault("'" + name + "' needs a value for each time, and at least one", "");
          }
          for (int i = 0; i < times.size(); i++) {
            if (!Double.isFinite(times.get(i))
                || !Double.isFinite(values.get(i))
                || (i > 0 && times.get(i) <= times.get(i - 1))) {
              throw table
                  .name()
                  .fault(
                      "'"
                          + name
                          + "' needs finite values at rising times; see its entry "
                          + (i + 1),
                      "");
            }
          }
          inputs.put(
              Sym.real(name), new Problem.Input(Sym.real(name), times, values, table.stepwise()));
        });
    return inputs;
  }

  private static List<Double> inSi(List<Double> numbers, Source unit) {
    return numbers.stream().map(UnitCheck.parse(unit).shown()::toSi).toList();
  }

  static double valueAt(Problem.Input input, double time) {
    int found = Collections.binarySearch(input.times(), time);
    int before = found >= 0 ? found : Math.max(0, -found - 2);
    double start = input.times().get(before);
    double value = input.values().get(before);
    if (input.stepwise() || time <= start || before + 1 == input.times().size()) {
      return value;
    }
    return value
        + (input.values().get(before + 1) - value)
            * (time - start)
            / (input.times().get(before + 1) - start);
  }

  /**
   * A warning for each table that does not cover the span. A last step lasts, so it always does.
   */
  static List<String> shortfalls(
      Draft draft, Map<Sym, Problem.Input> inputs, double from, double to, ShownUnit unit) {
    List<String> warnings = new ArrayList<>();
    double slack = 1e-9 * (to - from);
    inputs.forEach(
        (symbol, input) -> {
          double first = input.times().get(0);
          double last = input.times().get(input.times().size() - 1);
          if (first > from + slack || (last < to - slack && !input.stepwise())) {
            warnings.add(
                Declarations.nameSource(draft, symbol.name()).where(0)
                    + ": the table for '"
                    + symbol.name()
                    + "' covers only "
                    + unit.show(first)
                    + " to "
                    + unit.show(last)
                    + ", less than the span; outside that its nearest value is held.");
          }
        });
    return warnings;
  }
}
