package org.odekit.scenarios;

import java.util.Map;
import java.util.Optional;
import org.odekit.model.Quantity;
import org.odekit.scenarios.internal.library.ResultFields;

/**
 * What a sweep found, over all its cases.
 *
 * @param cases how many it has
 * @param failed how many of them could not be solved
 * @param summary by question
 * @param sensitivity by question and then by parameter; empty unless it was asked for
 */
public record SweepOutcome(
    long cases,
    long failed,
    Map<String, Summary> summary,
    Map<String, Map<String, Sensitivity>> sensitivity) {
  /**
   * One answer, in one unit, over the {@code count} cases that have it; NaN if none does. {@code
   * p05} to {@code p95} are percentiles.
   */
  public record Summary(
      String unit,
      long count,
      double min,
      double max,
      double mean,
      double sd,
      double p05,
      double p50,
      double p95,
      Optional<Case> minAt,
      Optional<Case> maxAt) {}

  /** A case, numbered from 1. Its label is empty unless the sweep has cases. */
  public record Case(long number, String label, Map<String, Optional<Quantity>> parameters) {}

  /** Sobol's first-order and total indices, with their standard errors. */
  public record Sensitivity(double first, double firstError, double total, double totalError) {}

  static SweepOutcome of(ResultFields fields) {
    return new SweepOutcome(
        fields.count("cases"),
        fields.count("failed"),
        fields.objects("summary", SweepOutcome::summaryOf),
        fields.map("sensitivity", (all, answer) -> all.objects(answer, SweepOutcome::indicesOf)));
  }

  private static Summary summaryOf(ResultFields fields) {
    return new Summary(
        fields.text("unit"),
        fields.count("count"),
        fields.number("min"),
        fields.number("max"),
        fields.number("mean"),
        fields.number("sd"),
        fields.number("p05"),
        fields.number("p50"),
        fields.number("p95"),
        fields.object("min_at").map(SweepOutcome::caseOf),
        fields.object("max_at").map(SweepOutcome::caseOf));
  }

  private static Case caseOf(ResultFields fields) {
    return new Case(
        fields.count("case"),
        fields.text("label"),
        fields.objects("parameters", each -> each.quantity("value")));
  }

  private static Sensitivity indicesOf(ResultFields fields) {
    return new Sensitivity(
        fields.number("first"),
        fields.number("first_error"),
        fields.number("total"),
        fields.number("total_error"));
  }
}
