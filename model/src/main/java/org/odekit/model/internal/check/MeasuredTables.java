package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.units.Unit;
import org.odekit.numeric.internal.curve.InterpolatedTable;
import org.odekit.numeric.internal.curve.Interpolation;
import org.odekit.numeric.internal.curve.TableKnots;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.symbolic.internal.expr.Sym;

/** The parameters that tables give, as functions in SI units. */
final class MeasuredTables {
  private final Map<String, Draft.Measured> written;
  private final Map<String, InterpolatedTable> functions = new LinkedHashMap<>();

  MeasuredTables(Draft draft) {
    written = draft.measured;
    written.forEach((name, table) -> functions.put(name, read(name, table)));
  }

  private static InterpolatedTable read(String name, Draft.Measured table) {
    double[] x = DoubleStream.of(inSi(table.places())).map(TableKnots::tidied).toArray();
    double[] y = inSi(table.values());
    if (x.length == 0 || x.length != y.length) {
      throw table.name().fault("'" + name + "' needs a value for each time, and at least one", "");
    }
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i])
          || !Double.isFinite(y[i])
          || (i > 0 && x[i] < x[i - 1])
          || (i > 1 && x[i] == x[i - 2])) {
        throw table
            .name()
            .fault(
                "'" + name + "' needs finite values at rising times; see its entry " + (i + 1), "");
      }
    }
    if (table.repeats() && x[0] == x[x.length - 1]) {
      throw table
          .name()
          .fault(
              "the table for '" + name + "' cannot repeat, as it has no length",
              "Its period runs from its first row to its last.");
    }
    return InterpolatedTable.of(name, x, y, table.interpolation(), table.repeats());
  }

  static double[] inSi(Draft.Series series) {
    return series.numbers().stream()
        .mapToDouble(UnitCheck.parse(series.unit()).shown()::toSi)
        .toArray();
  }

  InterpolatedTable function(String name) {
    return Objects.requireNonNull(functions.get(name));
  }

  /** What a name's table runs along; empty for the span's variable, and if it has no table. */
  Optional<Source> along(String name) {
    return Optional.ofNullable(written.get(name)).flatMap(Draft.Measured::along);
  }

  /** The unit of the column that a table runs along. */
  Unit placeUnit(String name) {
    return UnitCheck.parse(Objects.requireNonNull(written.get(name)).places().unit());
  }

  /** The lowest value in a name's table; empty if it has no table. */
  OptionalDouble lowest(String name) {
    Draft.Measured table = written.get(name);
    return table == null ? OptionalDouble.empty() : DoubleStream.of(inSi(table.values())).min();
  }

  /** The tables over the span's variable. */
  List<Problem.Input> inputs() {
    return functions.keySet().stream()
        .filter(name -> along(name).isEmpty())
        .map(name -> new Problem.Input(Sym.real(name), function(name)))
        .toList();
  }

  /** Gives warnings about the tables over a span, and refuses one that repeats too often. */
  List<String> review(double from, double to, ShownUnit unit) {
    List<String> warnings = new ArrayList<>();
    written.forEach(
        (name, table) -> {
          String subject = table.name().where(0) + ": the table for '" + name + "' ";
          TableKnots knots = function(name).knots();
          if (hasUnusedEnd(table)) {
            warnings.add(
                subject
                    + "repeats from its last row, whose value is therefore never used. Add a row"
                    + " where the cycle ends.");
          }
          if (table.along().isEmpty() && !function(name).covers(from, to, 1e-9 * (to - from))) {
            warnings.add(
                subject
                    + "covers only "
                    + unit.show(knots.first())
                    + " to "
                    + unit.show(knots.last())
                    + ", less than the span; outside that its nearest value is held.");
          }
          double rows = (to - from) / (knots.last() - knots.first()) * (knots.count() - 1);
          if (table.along().isEmpty()
              && table.repeats()
              && rows > MeasuredInput.MOST_REPEATED_KNOTS) {
            throw table
                .name()
                .fault(
                    "repeated over the span, the table for '"
                        + name
                        + "' passes the limit of 1,000,000 rows",
                    "Check the unit of its times, or shorten the span.");
          }
        });
    return warnings;
  }

  /** Hourly steps from 0 to 23 h would repeat after 23 h. */
  private static boolean hasUnusedEnd(Draft.Measured table) {
    List<Double> y = table.values().numbers();
    return table.repeats()
        && table.interpolation() == Interpolation.STEP
        && !List.of(y.get(0), y.get(y.size() - 2)).contains(y.get(y.size() - 1));
  }
}
