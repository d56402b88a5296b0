package org.odekit.scenarios.internal.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;

/** A sweep's cases, from a list in the file or from a table. */
final class CaseTable {
  private static final String LABEL = "case";

  private final List<String> labels = new ArrayList<>();
  private final List<Source> names = new ArrayList<>();

  /** For each name, how to get its SI values, NaN where a case gives none. */
  private final List<Function<Checked, double[]>> columns = new ArrayList<>();

  private CaseTable() {}

  static CaseTable of(Node list) {
    CaseTable table = new CaseTable();
    List<Mapping> cases = list.asList().stream().map(item -> item.asMapping("a case")).toList();
    if (cases.isEmpty()) {
      throw list.error("there are no cases", "List some, as in '- {case: small, volume: 1}'.");
    }
    Map<String, Scalar> keys = new LinkedHashMap<>();
    for (Mapping each : cases) {
      table.addLabel(each.scalar(LABEL).map(Scalar::text).orElse(""));
      each.pairs().forEach(pair -> keys.putIfAbsent(pair.key().text(), pair.key()));
    }
    keys.remove(LABEL);
    keys.forEach(
        (name, key) -> {
          table.names.add(key);
          table.columns.add(
              model ->
                  cases.stream()
                      .mapToDouble(
                          each ->
                              each.scalar(name)
                                  .map(value -> model.valueFor(name, value))
                                  .orElse(Double.NaN))
                      .toArray());
        });
    return table;
  }

  /**
   * A column of words that names no parameter is a label or a note; one of numbers is most likely
   * misspelt.
   */
  static CaseTable of(Table source, Checked model, List<String> warnings) {
    CaseTable table = new CaseTable();
    Optional<Column> label = source.find(LABEL);
    List<Column> unused = new ArrayList<>(source.columns());
    for (String name : model.parameterNames()) {
      source
          .find(name)
          .filter(
              column ->
                  column.name().equals(name) || !model.parameterNames().contains(column.name()))
          .ifPresent(
              column -> {
                if (!unused.remove(column)) {
                  throw column
                      .heading(name)
                      .fault(
                          "'"
                              + column.name()
                              + "' is ambiguous: several parameters differ from it only in letter case",
                          "Write the heading exactly as the parameter.");
                }
                table.names.add(column.heading(name));
                table.columns.add(checked -> column.valuesOf(name, checked));
              });
    }
    int last = source.size() - 1;
    if (source.columns().stream()
        .allMatch(column -> unused.contains(column) || column.text(last).isEmpty())) {
      warnings.add(
          source.columns().get(0).cell(last).where(0)
              + ": the last row sets no parameter, so it runs with the scenario's own values. Remove it if it is a note.");
    }
    label.ifPresent(unused::remove);
    for (Column column : unused) {
      Source heading = column.heading(column.name());
      if (table.names.isEmpty()
          || (!column.holdsWords()
              && Spelling.nearest(column.name(), model.parameterNames()).isPresent())) {
        throw heading.fault(
            "'" + column.name() + "' is not a parameter",
            Spelling.hint(column.name(), model.parameterNames()));
      } else if (label.isEmpty() && column.holdsWords()) {
        label = Optional.of(column);
      } else {
        warnings.add(
            heading.where(0)
                + ": the column '"
                + column.name()
                + "' is not a parameter, so it is ignored.");
      }
    }
    for (int row = 0; row < source.size(); row++) {
      table.addLabel(label.isPresent() ? label.get().text(row) : "");
    }
    return table;
  }

  private void addLabel(String label) {
    labels.add(label.isEmpty() ? Integer.toString(labels.size() + 1) : label);
  }

  List<Source> names() {
    return names;
  }

  Factor factor(Checked model) {
    return new Factor.Cases(
        names.stream().map(name -> Sym.real(name.text())).toList(),
        List.copyOf(labels),
        columns.stream().map(column -> column.apply(model)).toList());
  }
}
