package org.odekit.scenarios.internal.study.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Values;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.expr.Sym;

/** Reads {@code fit}, in two passes: the names that it varies, then the measurements. */
public final class FitSection implements StudySection {
  private final Scalar data;
  private final List<Source> names;

  public FitSection(Node section, Sources sources) {
    Checked model = sources.model();
    Mapping fit = section.asMapping("'fit'").allowing("data", "estimate");
    this.data = fit.require("data", "readings.csv").asScalar("'data'");
    Node estimate = fit.require("estimate", "[k]");
    this.names =
        estimate.asList().stream()
            .flatMap(name -> model.elements(name.asScalar("each parameter to estimate")).stream())
            .toList();
    if (names.isEmpty() || names.stream().map(Source::text).distinct().count() < names.size()) {
      throw estimate.error(
          "'estimate' must list each parameter to fit, once",
          "Write it as 'estimate: [k, volume]'.");
    }
  }

  @Override
  public List<Source> varied() {
    return names;
  }

  @Override
  public FitStudy plan(Sources sources, List<StudyPlan> earlier) {
    return new FitStudy(plan(sources.model(), sources.tables(), sources.warnings()));
  }

  private FitPlan plan(Checked model, Function<Source, Table> tables, List<String> warnings) {
    Problem problem = model.problem();
    Table table = tables.apply(data);
    String variable = problem.variable().name();
    List<String> known =
        Stream.concat(
                problem.unknowns().stream().map(Problem.Unknown::symbol),
                problem.definitions().stream().map(Problem.Definition::symbol))
            .map(Sym::name)
            .toList();
    Column timeColumn = table.times(data.implying(variable), known);
    double[] times =
        DoubleStream.of(timeColumn.numbers())
            .map(model.unitFor(variable, timeColumn.unit())::toSi)
            .toArray();
    List<FitPlan.Series> series = new ArrayList<>();
    for (Column column : table.columns()) {
      List<String> meant =
          known.contains(column.name())
              ? List.of(column.name())
              : known.stream()
                  .filter(name -> Table.loosely(name).equals(Table.loosely(column.name())))
                  .toList();
      if (column == timeColumn) {
        continue;
      }
      if (meant.size() == 1) {
        series.add(series(column, meant.get(0), model, times));
      } else {
        warnings.add(
            column.heading("").where(0)
                + ": the column '"
                + column.name()
                + "' is not one of "
                + String.join(", ", known)
                + ", so the fit ignores it.");
      }
    }
    if (series.isEmpty()) {
      throw data.error(
          "no column of " + data.text() + " is named after an unknown or a definition",
          "Name one of its columns " + String.join(" or ", known) + ".");
    }
    requireWithinSpan(timeColumn, times, problem);
    return new FitPlan(
        data,
        names.stream().map(name -> Sym.real(name.text())).toList(),
        times,
        List.copyOf(series));
  }

  private static FitPlan.Series series(Column column, String name, Checked model, double[] times) {
    ShownUnit unit = model.unitFor(name, column.unit());
    double[] values = DoubleStream.of(column.numbers()).map(unit::toSi).toArray();
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(times[row]) && !Double.isNaN(values[row])) {
        throw column.error(row, "this row has a value but no time", "");
      }
    }
    return new FitPlan.Series(name, model.formula(column.heading(name)), values, unit);
  }

  private static void requireWithinSpan(Column column, double[] times, Problem problem) {
    Values values = Values.of(problem);
    double from = values.evaluate(problem.from());
    double to = values.evaluate(problem.to());
    for (int row = 0; row < times.length; row++) {
      if (times[row] < from - 1e-12 * (to - from) || times[row] > to + 1e-12 * (to - from)) {
        ShownUnit unit = problem.unit(problem.variable());
        throw column.error(
            row,
            "this measurement lies outside the span, which runs from "
                + unit.show(from)
                + " to "
                + unit.show(to),
            "Widen 'span', or remove the row.");
      }
    }
  }
}
