package org.odekit.model.internal.fit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Parameters to estimate, and the measurements to fit them to. Arrays hold one SI value for each
 * row of the table.
 *
 * @param place where faults in the fit as a whole are reported
 */
@SuppressWarnings("ArrayRecordComponent")
public record FitPlan(
    Source place,
    List<Estimated> parameters,
    double[] times,
    List<Series> series,
    List<Setting> settings,
    Optional<Grouping> by) {

  /**
   * A parameter to estimate, between bounds that may be infinite.
   *
   * @param shared false if each group gets its own estimate
   */
  public record Estimated(Sym symbol, double low, double high, boolean shared) {
    boolean isOnBound(double value) {
      return value == low || value == high;
    }
  }

  /**
   * One measured column. Its residuals count in the column's own unit.
   *
   * @param values NaN where a row has none
   * @param weights of the squared residuals; zero leaves a value out
   */
  public record Series(
      String name, Expr formula, double[] values, ShownUnit unit, double[] weights) {
    /** With equal weights. */
    public Series(String name, Expr formula, double[] values, ShownUnit unit) {
      this(name, formula, values, unit, DoubleStream.of(values).map(value -> 1).toArray());
    }

    /** Whether a row has a value that takes part in the fit. */
    public boolean counts(int row) {
      return !Double.isNaN(values[row]) && weights[row] > 0;
    }

    public boolean isWeighted() {
      return IntStream.range(0, values.length).anyMatch(row -> counts(row) && weights[row] != 1);
    }
  }

  /** A constant parameter that each row gives; NaN keeps the model's own value. */
  public record Setting(Sym parameter, double[] values) {}

  /** The column that parts the rows into groups, and each row's label in it. */
  public record Grouping(String name, List<String> labels) {}

  /** One run, with no bounds. */
  public FitPlan(Source place, List<Sym> estimated, double[] times, List<Series> series) {
    this(
        place,
        estimated.stream()
            .map(
                each ->
                    new Estimated(each, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true))
            .toList(),
        times,
        series,
        List.of(),
        Optional.empty());
  }

  /** The search takes the shared parameters first. */
  public FitPlan {
    parameters = parameters.stream().sorted(Comparator.comparing(each -> !each.shared())).toList();
  }

  public List<Sym> estimated() {
    return parameters.stream().map(Estimated::symbol).toList();
  }

  /** How many of the parameters are shared. */
  int shared() {
    return (int) parameters.stream().filter(Estimated::shared).count();
  }

  /** The parameters that the rows give. */
  public List<Sym> given() {
    return settings.stream().map(Setting::parameter).toList();
  }

  /** A row's values of those. */
  public double[] givenAt(int row) {
    return settings.stream().mapToDouble(setting -> setting.values()[row]).toArray();
  }

  /**
   * Whether every row belongs to the model as it stands, with no groups or parameters of its own.
   */
  public boolean isOneRun() {
    return by.isEmpty() && settings.isEmpty();
  }

  /** A row's group; empty if there are none. */
  public String label(int row) {
    return by.map(grouping -> grouping.labels().get(row)).orElse("");
  }

  /** The rows that count, by run: those of one group that give the same parameters. */
  public List<int[]> runs() {
    Map<List<?>, IntStream.Builder> runs = new LinkedHashMap<>();
    for (int index = 0; index < times.length; index++) {
      int row = index;
      if (series.stream().anyMatch(each -> each.counts(row))) {
        List<?> key = List.of(label(row), DoubleStream.of(givenAt(row)).boxed().toList());
        runs.computeIfAbsent(key, unseen -> IntStream.builder()).add(row);
      }
    }
    return runs.values().stream().map(rows -> rows.build().toArray()).toList();
  }
}
