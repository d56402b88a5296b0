package org.odekit.scenarios.internal.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitWording;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Values;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.RowWeights;
import org.odekit.scenarios.internal.table.TableColumns;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Plural;

/** Reads the cells of a fit's table, in SI units. */
final class MeasurementReader {
  /** Their answers are found as one block of cases, which holds twice as many. */
  private static final int MAX_GROUPS = 1000;

  private static final int MAX_RUNS = 10_000;

  private final FitTable columns;
  private final Checked model;
  private final List<String> warnings;
  private final double[] times;

  /** The names of the columns that serve some purpose. */
  private final Set<String> used = new HashSet<>();

  MeasurementReader(FitTable columns, Checked model, List<String> warnings) {
    this.columns = columns;
    this.model = model;
    this.warnings = warnings;
    this.times = columns.times.valuesOf(model.problem().variable().name(), model);
  }

  FitPlan plan(List<FitPlan.Estimated> parameters, Optional<Node> weights, Optional<Scalar> by) {
    Optional<Column> groups = by.map(this::groupColumn);
    List<FitPlan.Series> series = new ArrayList<>();
    columns.measured.forEach((column, name) -> series.add(series(column, name, weights)));
    IntPredicate counts = row -> series.stream().anyMatch(each -> each.counts(row));
    Optional<FitPlan.Grouping> grouping = groups.map(column -> grouping(column, counts));
    List<FitPlan.Setting> settings = new ArrayList<>();
    columns.parameters.forEach(
        (column, name) -> settings.add(setting(column, name, grouping, counts)));
    warnOfUnused(parameters);
    FitPlan plan =
        new FitPlan(
            columns.place, parameters, times, List.copyOf(series), List.copyOf(settings), grouping);
    List<int[]> runs = plan.runs();
    if (runs.size() > MAX_RUNS) {
      throw columns.place.fault(
          "the columns named after parameters part the table into "
              + runs.size()
              + " runs, but a fit takes at most "
              + MAX_RUNS,
          "If one of them changes during a run, make it a measured input, as in '"
              + settings.get(0).parameter().name()
              + ": {data: "
              + columns.place.text()
              + "}'.");
    }
    Values own = Values.of(model.problem());
    runs.forEach(rows -> requireWithinSpan(rows, own.with(plan.given(), plan.givenAt(rows[0]))));
    return plan;
  }

  private Column groupColumn(Scalar by) {
    Column column = columns.table.require(by);
    if (column == columns.times || columns.measured.containsKey(column)) {
      throw by.error(
          "'"
              + by.text()
              + "' holds the "
              + (column == columns.times ? "times" : "measurements")
              + ", so it cannot name the groups",
          "Name a column of labels, as in 'by: subject'.");
    }
    used.add(column.name());
    return column;
  }

  private FitPlan.Series series(Column column, String name, Optional<Node> weights) {
    ShownUnit unit = model.unitFor(name, column.unit());
    double[] values = DoubleStream.of(column.numbers()).map(unit::toSi).toArray();
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(times[row]) && !Double.isNaN(values[row])) {
        throw column.error(row, "this row has a value but no time", "");
      }
    }
    Expr formula = model.formula(column.heading(name));
    return weights
        .map(node -> new FitPlan.Series(name, formula, values, unit, weights(node, name, values)))
        .orElseGet(() -> new FitPlan.Series(name, formula, values, unit));
  }

  /** One formula serves every measured column; a mapping has one for each. */
  private double[] weights(Node node, String name, double[] values) {
    Node own =
        node instanceof Mapping each
            ? each.allowing(columns.measured.values().toArray(String[]::new))
                .require(name, "1/sd^2")
            : node;
    Scalar formula = own.asScalar("'weights'");
    RowWeights read = new RowWeights(formula, columns.table);
    read.columns().forEach(column -> used.add(column.name()));
    double[] weights = read.checked(row -> !Double.isNaN(values[row]));
    long lacking =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isNaN(values[row]) && Double.isNaN(weights[row]))
            .count();
    if (lacking > 0) {
      warnings.add(
          formula.where(0)
              + ": the fit leaves out "
              + Plural.count(lacking, "value")
              + " of "
              + name
              + " whose weight is missing or undefined.");
    }
    return weights;
  }

  private FitPlan.Grouping grouping(Column column, IntPredicate counts) {
    List<String> labels = IntStream.range(0, times.length).mapToObj(column::label).toList();
    Set<String> fitted = new HashSet<>();
    for (int row = 0; row < times.length; row++) {
      if (counts.test(row) && labels.get(row).isEmpty()) {
        throw column.error(
            row,
            "this row has a value but no " + column.name(),
            "Give every row its group's label.");
      }
      if (counts.test(row) && fitted.add(labels.get(row)) && fitted.size() > MAX_GROUPS) {
        throw column.error(
            row, "a fit takes at most " + MAX_GROUPS + " groups", "Split the table.");
      }
    }
    List<String> empty =
        labels.stream()
            .filter(label -> !label.isEmpty() && !fitted.contains(label))
            .distinct()
            .toList();
    FitPlan.Grouping grouping = new FitPlan.Grouping(column.name(), labels);
    warnings.addAll(TableColumns.lookalikes(column.name(), labels));
    if (!empty.isEmpty()) {
      warnings.add(
          FitWording.groups(grouping, empty)
              + ": left out of the fit, for want of a measured value that counts.");
    }
    return grouping;
  }

  /** A dose is often written once for a group, so an empty cell takes the group's only value. */
  private FitPlan.Setting setting(
      Column column, String name, Optional<FitPlan.Grouping> by, IntPredicate counts) {
    double[] values = column.valuesOf(name, model);
    by.map(FitPlan.Grouping::labels)
        .ifPresent(
            labels -> {
              Map<String, Double> only = new HashMap<>();
              IntStream.range(0, values.length)
                  .filter(row -> !Double.isNaN(values[row]))
                  .forEach(
                      row ->
                          only.merge(
                              labels.get(row),
                              values[row],
                              (a, b) -> a.equals(b) ? a : Double.NaN));
              Arrays.setAll(
                  values,
                  row ->
                      Double.isNaN(values[row])
                          ? only.getOrDefault(labels.get(row), Double.NaN)
                          : values[row]);
            });
    int[] empty =
        IntStream.range(0, values.length)
            .filter(counts)
            .filter(row -> Double.isNaN(values[row]))
            .toArray();
    if (empty.length > 0) {
      warnings.add(
          column.cell(empty[0]).where(0)
              + ": the column '"
              + column.name()
              + "' is empty in "
              + Plural.count(empty.length, "measured row")
              + ", where the fit takes the scenario's own "
              + name
              + ".");
    }
    return new FitPlan.Setting(Sym.real(name), values);
  }

  private void warnOfUnused(List<FitPlan.Estimated> parameters) {
    for (Column column : columns.table.columns()) {
      if (column != columns.times
          && !columns.measured.containsKey(column)
          && !columns.parameters.containsKey(column)
          && !used.contains(column.name())) {
        boolean estimated =
            parameters.stream().anyMatch(each -> each.symbol().name().equals(column.name()));
        warnings.add(
            column.heading("").where(0)
                + ": the column '"
                + column.name()
                + (estimated
                    ? "' names a parameter that is estimated"
                    : "' is not one of " + String.join(", ", columns.measurable))
                + ", so the fit ignores it."
                + (column.holdsCategories() && used.isEmpty()
                    ? " For estimates by its labels, add 'by: " + column.name() + "'."
                    : ""));
      }
    }
  }

  private void requireWithinSpan(int[] rows, Values values) {
    Problem problem = model.problem();
    double from = values.evaluate(problem.from());
    double to = values.evaluate(problem.to());
    for (int row : rows) {
      if (times[row] < from - 1e-12 * (to - from) || times[row] > to + 1e-12 * (to - from)) {
        ShownUnit unit = problem.unit(problem.variable());
        throw columns.times.error(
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
