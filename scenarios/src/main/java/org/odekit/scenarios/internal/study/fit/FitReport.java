package org.odekit.scenarios.internal.study.fit;

import static org.odekit.scenarios.internal.report.Parts.freedom;
import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.interval;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.report.Parts;

/** The tables of a fit. */
final class FitReport {
  private FitReport() {}

  static List<Block> of(FitResult fit, boolean brief) {
    List<FitResult.Estimate> estimates = fit.estimates();
    List<List<Inline>> rows =
        estimates.stream()
            .map(
                each ->
                    List.of(
                        text(each.name()),
                        new Inline.Strong(Digits.of(each.value())),
                        text(each.unit()),
                        number(each.stdError(), 3),
                        interval(each.low(), each.high())))
            .toList();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(2, "Fit to the measurements"),
                grid(rows, "Parameter", ">Estimate", "Unit", ">Std. error", ">95% interval"),
                Block.Paragraph.of(
                    "The residual sum of squares is "
                        + Digits.of(fit.rss())
                        + ", on "
                        + freedom(fit.degreesOfFreedom())
                        + "."
                        + (brief
                            ? ""
                            : " The method is Levenberg-Marquardt, with derivatives from "
                                + fit.derivatives()
                                + "."))));
    if (!brief && estimates.size() > 1) {
      blocks.add(
          new Block.Grid(
              Parts.columns(
                  Stream.concat(
                      Stream.of("Correlation"), estimates.stream().map(each -> ">" + each.name()))),
              IntStream.range(0, estimates.size())
                  .mapToObj(
                      k ->
                          Stream.concat(
                                  Stream.of(text(estimates.get(k).name())),
                                  fit.correlations().get(k).stream().map(each -> number(each, 3)))
                              .toList())
                  .toList()));
    }
    return blocks;
  }
}
