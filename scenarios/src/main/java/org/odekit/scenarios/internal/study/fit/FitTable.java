package org.odekit.scenarios.internal.study.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.symbolic.internal.expr.Sym;

/** What each column of a fit's table is named after: the time, a measured name or a parameter. */
final class FitTable {
  private static final List<String> TIME_HEADINGS =
      List.of("time", "date", "datetime", "timestamp");

  final Source place;
  final Table table;
  final Column times;

  /** The unknowns and the definitions. */
  final List<String> measurable;

  final Map<Column, String> measured = new LinkedHashMap<>();
  final Map<Column, String> parameters = new LinkedHashMap<>();

  FitTable(Source place, Table table, Checked model, List<String> estimated) {
    Problem problem = model.problem();
    this.place = place;
    this.table = table;
    this.measurable =
        Stream.concat(
                problem.unknowns().stream().map(Problem.Unknown::symbol),
                problem.definitions().stream().map(Problem.Definition::symbol))
            .map(Sym::name)
            .toList();
    List<String> constants = model.constantNames();
    List<String> taken =
        Stream.concat(
                measurable.stream(),
                constants.stream().filter(name -> !TIME_HEADINGS.contains(name)))
            .toList();
    Source variable = place.implying(problem.variable().name());
    // A parameter T keeps its column from t, unless the table has no other for the time.
    boolean hasOwn =
        table.names().contains(variable.text())
            || TIME_HEADINGS.stream().anyMatch(name -> table.find(name).isPresent());
    this.times = table.times(variable, hasOwn ? taken : measurable);
    for (Column column : table.columns()) {
      if (column != times) {
        classify(column, constants, estimated);
      }
    }
    if (measured.isEmpty()) {
      throw place.fault(
          "no column of " + place.text() + " is named after an unknown or a definition",
          "Name one of its columns " + String.join(" or ", measurable) + ".");
    }
  }

  /**
   * An exact name comes before one that differs in letter case. A column N is not taken for a
   * parameter n at all, as such letters usually mean different things.
   */
  private void classify(Column column, List<String> constants, List<String> estimated) {
    Optional<String> parameter =
        meant(column, constants)
            .filter(name -> !estimated.contains(name))
            .filter(
                name ->
                    name.equals(column.name())
                        || (name.length() > 1 && !table.names().contains(name)));
    Optional<String> series = meant(column, measurable);
    if (series.isPresent()
        && (series.get().equals(column.name()) || !parameter.equals(Optional.of(column.name())))) {
      measured.put(column, series.get());
    } else if (parameter.isPresent()) {
      if (parameters.containsValue(parameter.get())) {
        throw column
            .heading("")
            .fault("more than one column gives " + parameter.get(), "Rename one of them.");
      }
      parameters.put(column, parameter.get());
    }
  }

  private static Optional<String> meant(Column column, List<String> names) {
    List<String> alike =
        names.contains(column.name())
            ? List.of(column.name())
            : names.stream()
                .filter(name -> Table.loosely(name).equals(Table.loosely(column.name())))
                .toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** The parameters that the rows give, at their headings. */
  List<Source> given() {
    return parameters.entrySet().stream()
        .map(each -> each.getKey().heading(each.getValue()))
        .toList();
  }
}
