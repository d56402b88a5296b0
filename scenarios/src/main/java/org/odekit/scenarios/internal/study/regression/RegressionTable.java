package org.odekit.scenarios.internal.study.regression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.regress.Design;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.RowWeights;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.table.TableColumns;
import org.odekit.symbolic.internal.syntax.Spelling;

/** Reads a regression's rows from a table file. */
final class RegressionTable {
  private RegressionTable() {}

  /** As in R, a level that only rows which do not count have is no level. */
  static RegressionPlan plan(String name, Source formula, Optional<Source> weights, Table table) {
    TableColumns everyRow = new TableColumns(table);
    Design draft = new Design(formula, weights, everyRow);
    if (draft.variables().isEmpty()) {
      throw formula.fault("the formula uses no column", Spelling.hint("", table.names()));
    }
    double[][] data = data(draft, everyRow);
    IntPredicate complete = draft.completeRows(data);
    IntPredicate counts =
        weights
            .map(source -> new RowWeights(source, table).checked(complete))
            .map(each -> complete.and(row -> each[row] > 0))
            .orElse(complete);
    Design design =
        draft.categories().isEmpty()
            ? draft
            : new Design(formula, weights, new TableColumns(table, counts));
    Map<String, String> units = new HashMap<>();
    for (int k = 0; k < data.length; k++) {
      String variable = design.variables().get(k);
      if (design.category(variable).isEmpty()) {
        units.put(variable, everyRow.column(design.columns().get(k)).unit().text());
      }
    }
    return new RegressionPlan(
        name,
        design,
        Optional.of(design == draft ? data : data(design, everyRow)),
        units,
        List.of());
  }

  private static double[][] data(Design design, TableColumns table) {
    double[][] data = new double[design.variables().size()][];
    for (int k = 0; k < data.length; k++) {
      String variable = design.variables().get(k);
      String column = design.columns().get(k);
      data[k] =
          design
              .category(variable)
              .map(category -> table.codes(column, category.levels()))
              .orElseGet(() -> numbers(table.column(column), variable, design));
    }
    return data;
  }

  private static double[] numbers(Column column, String variable, Design design) {
    try {
      return column.numbers();
    } catch (InputException fault) {
      throw design.predictors().contains(variable)
          ? new InputException(
              fault.place(),
              fault.cause(),
              (fault.hint() + " If the column names categories, write factor(" + variable + ").")
                  .strip())
          : fault;
    }
  }
}
