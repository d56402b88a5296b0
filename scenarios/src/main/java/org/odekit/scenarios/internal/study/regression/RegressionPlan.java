package org.odekit.scenarios.internal.study.regression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.regress.ColumnReader;
import org.odekit.model.internal.regress.Design;
import org.odekit.scenarios.internal.sweep.SweepJob;

/**
 * A named regression.
 *
 * @param data a column for each of the design's variables, or empty to run over the sweep
 * @param units each variable's unit, empty where there is none
 */
public record RegressionPlan(
    String name,
    Design design,
    Optional<double[][]> data,
    Map<String, String> units,
    List<Map<String, Double>> predictions) {
  /** A regression over a sweep's parameters and answers, in their own units. */
  public static RegressionPlan overSweep(
      String name, Source formula, Optional<Source> weights, List<SweepJob.Heading> headings) {
    List<String> names = headings.stream().map(SweepJob.Heading::name).toList();
    Design design = new Design(formula, weights, ColumnReader.Columns.named(names));
    Map<String, String> units =
        headings.stream()
            .collect(Collectors.toMap(SweepJob.Heading::name, heading -> heading.unit().text()));
    return new RegressionPlan(name, design, Optional.empty(), units, List.of());
  }
}
