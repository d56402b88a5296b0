package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.symbolic.internal.expr.Expr;

/** A plan's filled cells as one vector, column after column, each in its column's unit. */
final class Measurements {
  private final FitPlan plan;
  private final List<int[]> rows;
  private final List<double[]> times;

  Measurements(FitPlan plan, double from, double to) {
    this.plan = plan;
    this.rows =
        plan.series().stream()
            .map(
                series ->
                    IntStream.range(0, plan.times().length)
                        .filter(row -> !Double.isNaN(series.values()[row]))
                        .toArray())
            .toList();
    // Converting units can leave a time a rounding error outside the span.
    this.times =
        rows.stream()
            .map(
                filled ->
                    IntStream.of(filled)
                        .mapToDouble(row -> Math.max(from, Math.min(to, plan.times()[row])))
                        .toArray())
            .toList();
  }

  List<Expr> formulas() {
    return plan.series().stream().map(FitPlan.Series::formula).toList();
  }

  double[] times(int series) {
    return times.get(series);
  }

  double[] observed() {
    return values(
            series ->
                IntStream.of(rows.get(series))
                    .mapToDouble(row -> plan.series().get(series).values()[row])
                    .toArray())
        .orElseThrow();
  }

  /** Joins each series' SI values at its times; empty unless all are finite. */
  Optional<double[]> values(IntFunction<double[]> bySeries) {
    return joined(series -> DoubleStream.of(bySeries.apply(series)).map(unit(series)::fromSi));
  }

  /** As {@link #values}, for their derivatives by each of the estimated parameters. */
  Optional<double[][]> derivatives(IntFunction<IntFunction<double[]>> byParameterAndSeries) {
    double[][] found =
        IntStream.range(0, plan.estimated().size())
            .mapToObj(byParameterAndSeries)
            .flatMap(
                bySeries ->
                    joined(
                        series ->
                            DoubleStream.of(bySeries.apply(series))
                                .map(rate -> rate / unit(series).scale()))
                        .stream())
            .toArray(double[][]::new);
    return found.length == plan.estimated().size() ? Optional.of(found) : Optional.empty();
  }

  /** Puts a joined vector back into the plan's rows and SI units. */
  List<FitResult.Fitted> split(double[] joined) {
    List<FitResult.Fitted> all = new ArrayList<>();
    int next = 0;
    for (int series = 0; series < rows.size(); series++) {
      double[] fitted = new double[plan.times().length];
      Arrays.fill(fitted, Double.NaN);
      for (int row : rows.get(series)) {
        fitted[row] = unit(series).toSi(joined[next++]);
      }
      all.add(new FitResult.Fitted(plan.series().get(series), fitted));
    }
    return List.copyOf(all);
  }

  private ShownUnit unit(int series) {
    return plan.series().get(series).unit();
  }

  private Optional<double[]> joined(IntFunction<DoubleStream> bySeries) {
    double[] all =
        IntStream.range(0, rows.size()).mapToObj(bySeries).flatMapToDouble(part -> part).toArray();
    return DoubleStream.of(all).allMatch(Double::isFinite) ? Optional.of(all) : Optional.empty();
  }
}
