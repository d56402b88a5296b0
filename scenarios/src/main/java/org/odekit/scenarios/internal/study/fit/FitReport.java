package org.odekit.scenarios.internal.study.fit;

import static org.odekit.scenarios.internal.report.Parts.freedom;
import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.interval;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.symbolic.internal.expr.Sym;

/** The tables of a fit. */
final class FitReport {
  private FitReport() {}

  /** Takes the blocks about the groups' own estimates. */
  static List<Block> of(FitPlan plan, FitResult fit, List<Block> groups, boolean brief) {
    List<FitResult.Estimate> estimates = fit.estimates();
    List<List<Inline>> rows =
        estimates.stream()
            .map(
                each ->
                    List.of(
                        Parts.named(each.name()),
                        new Inline.Strong(Digits.of(each.value())),
                        Parts.unit(each.unit()),
                        number(each.stdError(), 3),
                        interval(each.low(), each.high())))
            .toList();
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "Fit to the measurements")));
    if (!estimates.isEmpty()) {
      blocks.add(
          grid(
              rows,
              plan.by().isPresent() ? "Shared parameter" : "Parameter",
              ">Estimate",
              "Unit",
              ">Std. error",
              ">95% interval"));
    }
    blocks.addAll(groups);
    blocks.add(Block.Paragraph.of(summary(plan, fit, brief)));
    if (!brief && estimates.size() > 1) {
      blocks.add(
          new Block.Grid(
              Stream.concat(
                      Stream.of(new Block.Column("Correlation", false)),
                      estimates.stream().map(each -> Parts.column(each.name(), "")))
                  .toList(),
              IntStream.range(0, estimates.size())
                  .mapToObj(
                      k ->
                          Stream.concat(
                                  Stream.of(Parts.named(estimates.get(k).name())),
                                  fit.correlations().get(k).stream().map(each -> number(each, 3)))
                              .toList())
                  .toList()));
    }
    return blocks;
  }

  static JsonObject json(List<FitResult.Estimate> estimates) {
    JsonObject parameters = new JsonObject();
    estimates.forEach(
        each ->
            parameters.put(
                each.name(),
                new JsonObject()
                    .put("estimate", each.value())
                    .put("std_error", each.stdError())
                    .put("unit", each.unit())));
    return parameters;
  }

  private static String summary(FitPlan plan, FitResult fit, boolean brief) {
    List<String> sentences = new ArrayList<>();
    if (!plan.settings().isEmpty()) {
      sentences.add(
          "The table gives "
              + plan.given().stream().map(Sym::name).collect(Collectors.joining(", "))
              + " for each of its "
              + count(fit.runs().size(), "run")
              + ".");
    }
    boolean weighted = plan.series().stream().anyMatch(FitPlan.Series::isWeighted);
    sentences.add(
        "The "
            + (weighted ? "weighted " : "")
            + "residual sum of squares is "
            + Digits.of(fit.rss())
            + ", on "
            + freedom(fit.degreesOfFreedom())
            + ".");
    if (!brief) {
      if (plan.by().isPresent()) {
        sentences.add(
            fit.estimates().isEmpty()
                ? "Each group is fitted alone, with its own residual variance."
                : "The groups' residual variance is pooled.");
      }
      sentences.add(
          "The method is Levenberg-Marquardt, with derivatives from " + fit.derivatives() + ".");
    }
    return String.join(" ", sentences);
  }
}
