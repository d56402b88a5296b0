package org.odekit.scenarios.internal.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.numeric.internal.curve.Interpolation;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Scalar;

/** Reads a parameter that a column of a table gives. */
final class TableParameter {
  private TableParameter() {}

  static Draft.Measured read(
      Scalar name, Mapping keys, Function<Source, Table> tables, String variable) {
    keys.allowing("data", "column", "x", "interpolation", "repeat");
    Scalar file = keys.require("data", "flow.csv").asScalar("'data'");
    Table table = tables.apply(file);
    Column values = table.require(keys.scalar("column").orElse(name));
    Optional<Source> along = keys.scalar("x").filter(x -> !x.text().equals(variable)).map(x -> x);
    Column places =
        along.map(table::require).orElseGet(() -> times(table, file.implying(variable), values));
    double[] x = places.numbers();
    double[] y = values.numbers();
    List<Integer> rows = rising(places, x, y);
    return new Draft.Measured(
        name,
        along,
        new Draft.Series(rows.stream().map(row -> x[row]).toList(), places.unit()),
        new Draft.Series(rows.stream().map(row -> y[row]).toList(), values.unit()),
        keys.scalar("interpolation")
            .map(kind -> kind.asChoice("interpolation", Interpolation.class))
            .orElse(Interpolation.LINEAR),
        keys.scalar("repeat").map(flag -> flag.asBoolean("'repeat'")).orElse(false));
  }

  private static Column times(Table table, Source variable, Column values) {
    return table.times(
        variable, List.of(values.name()), " For a lookup along another, add 'x: COLUMN'.");
  }

  /**
   * The rows that have a value, in the order of their places. Two at one place are a jump, whose
   * direction only their order in a sorted table can tell.
   */
  private static List<Integer> rising(Column places, double[] x, double[] y) {
    List<Integer> given = new ArrayList<>();
    for (int row = 0; row < x.length; row++) {
      if (!Double.isNaN(y[row])) {
        if (Double.isNaN(x[row])) {
          throw places.error(row, "this row has a value but no " + places.name(), "");
        }
        given.add(row);
      }
    }
    if (!given.isEmpty() && x[given.get(0)] > x[given.get(given.size() - 1)]) {
      Collections.reverse(given);
    }
    boolean sorted =
        IntStream.range(1, given.size()).allMatch(i -> x[given.get(i - 1)] <= x[given.get(i)]);
    given.sort(Comparator.comparingDouble(row -> x[row] + 0.0));
    List<Integer> kept = new ArrayList<>();
    for (int row : given) {
      int size = kept.size();
      boolean samePlace = size > 0 && x[kept.get(size - 1)] == x[row];
      if (samePlace && y[kept.get(size - 1)] == y[row]) {
        continue;
      }
      if (samePlace && (!sorted || (size > 1 && x[kept.get(size - 2)] == x[row]))) {
        throw places.error(
            row,
            "another row gives another value at this " + places.name(),
            "A jump is two rows, the value before and the value after, in a table that is sorted by "
                + places.name()
                + ".");
      }
      kept.add(row);
    }
    return kept;
  }
}
