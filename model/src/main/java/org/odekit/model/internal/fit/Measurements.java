package org.odekit.model.internal.fit;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;

/**
 * The cells of one run that count, as one vector: column after column, each in its column's unit
 * and times the root of its weight.
 */
final class Measurements {
  private final FitPlan plan;
  private final int[] runRows;
  private final Values given;
  private final List<int[]> rows = new ArrayList<>();
  private final List<double[]> times = new ArrayList<>();
  private final int size;

  /** Takes some rows, and the model's own values. */
  Measurements(Problem problem, FitPlan plan, int[] runRows, Values own) {
    this.plan = plan;
    this.runRows = runRows;
    this.given = own.with(plan.given(), plan.givenAt(runRows[0]));
    double from = given.evaluate(problem.from());
    double to = given.evaluate(problem.to());
    for (FitPlan.Series series : plan.series()) {
      int[] filled = IntStream.of(runRows).filter(series::counts).toArray();
      rows.add(filled);
      // Converting units can leave a time a rounding error outside the span.
      times.add(
          IntStream.of(filled)
              .mapToDouble(row -> Math.max(from, Math.min(to, plan.times()[row])))
              .toArray());
    }
    this.size = rows.stream().mapToInt(filled -> filled.length).sum();
  }

  int[] rows() {
    return runRows;
  }

  /** The run's constants, before any is estimated. */
  Values given() {
    return given;
  }

  int size() {
    return size;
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
        .orElseThrow(
            () ->
                plan.place().fault("a value is too large for its weight", "Rescale the weights."));
  }

  /** Joins each series' SI values at its times; empty unless all are finite. */
  Optional<double[]> values(IntFunction<double[]> bySeries) {
    return joined(bySeries, false);
  }

  /** As {@link #values}, for their derivatives by each of the estimated parameters. */
  Optional<double[][]> derivatives(IntFunction<IntFunction<double[]>> byParameterAndSeries) {
    double[][] all = new double[plan.parameters().size()][];
    for (int k = 0; k < all.length; k++) {
      Optional<double[]> row = joined(byParameterAndSeries.apply(k), true);
      if (row.isEmpty()) {
        return Optional.empty();
      }
      all[k] = row.get();
    }
    return Optional.of(all);
  }

  /** Takes this run's part of a joined vector, and puts it into the plan's rows and SI units. */
  void split(DoubleBuffer joined, List<FitResult.Fitted> into) {
    for (int series = 0; series < rows.size(); series++) {
      FitPlan.Series measured = plan.series().get(series);
      for (int row : rows.get(series)) {
        into.get(series).fitted()[row] =
            measured.unit().toSi(joined.get() / Math.sqrt(measured.weights()[row]));
      }
    }
  }

  private Optional<double[]> joined(IntFunction<double[]> bySeries, boolean areRates) {
    double[] all = new double[size];
    int next = 0;
    for (int series = 0; series < rows.size(); series++) {
      FitPlan.Series measured = plan.series().get(series);
      double[] part = bySeries.apply(series);
      for (int i = 0; i < part.length; i++) {
        double shown =
            areRates ? part[i] / measured.unit().scale() : measured.unit().fromSi(part[i]);
        all[next] = shown * Math.sqrt(measured.weights()[rows.get(series)[i]]);
        if (!Double.isFinite(all[next++])) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(all);
  }
}
