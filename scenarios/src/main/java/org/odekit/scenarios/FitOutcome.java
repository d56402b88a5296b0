package org.odekit.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.Quantity;
import org.odekit.scenarios.internal.library.ResultFields;

/**
 * What a fit found.
 *
 * @param parameters the estimates that hold for all the rows
 * @param correlations between those, in their order; NaN for one without a standard error
 * @param rss the weighted sum of the squared residuals, each in its column's unit
 * @param groups by their labels; empty unless the fit has groups
 */
public record FitOutcome(
    Map<String, Estimate> parameters,
    List<List<Double>> correlations,
    double rss,
    Map<String, Group> groups) {
  /** An estimate, with its standard error in the same unit; NaN if the data do not fix that. */
  public record Estimate(Quantity value, double stdError) {}

  /** One group's own estimates, the answers with them, and its part of the residuals. */
  public record Group(
      Map<String, Estimate> parameters, Map<String, Optional<Quantity>> answers, double rss) {}

  static FitOutcome of(ResultFields fields) {
    return new FitOutcome(
        estimates(fields),
        fields.matrix("correlations"),
        fields.number("rss"),
        fields.objects(
            "groups",
            group ->
                new Group(
                    estimates(group),
                    group.objects("answers", answer -> answer.quantity("value")),
                    group.number("rss"))));
  }

  private static Map<String, Estimate> estimates(ResultFields fields) {
    return fields.objects(
        "parameters",
        each -> new Estimate(each.quantity("estimate").orElseThrow(), each.number("std_error")));
  }
}
