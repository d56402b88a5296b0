package org.odekit.scenarios.internal.report;

import static org.odekit.scenarios.internal.report.Parts.count;
import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.scenarios.internal.report.Parts.withUnit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.run.Regressed;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;

/** The tables of a fit, a sweep and a regression. */
final class StudySections {
  private static final int MOST_CASES_LISTED = 30;

  private StudySections() {}

  static List<Block> fit(FitResult fit, boolean brief) {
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

  static List<Block> sweep(SweepResult sweep, boolean brief) {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(
                    2,
                    "Sweep of "
                        + count(sweep.cases(), "case")
                        + (sweep.failed() > 0 ? ", " + sweep.failed() + " failed" : ""))));
    boolean listed = sweep.cases() <= MOST_CASES_LISTED;
    if (listed) {
      blocks.add(cases(sweep));
    }
    if (!sweep.summaries().isEmpty()
        && (!listed || (!brief && sweep.cases() > MOST_CASES_LISTED / 3))) {
      List<List<Inline>> rows =
          sweep.summaries().stream()
              .map(
                  each ->
                      Stream.concat(
                              Stream.of(
                                  text(withUnit(each.name(), each.unit())),
                                  text(
                                      each.count() == sweep.cases()
                                          ? ""
                                          : Long.toString(each.count()))),
                              DoubleStream.of(
                                      each.mean(),
                                      each.sd(),
                                      each.min(),
                                      each.p05(),
                                      each.p50(),
                                      each.p95(),
                                      each.max())
                                  .mapToObj(value -> number(value, 4)))
                          .toList())
              .toList();
      blocks.add(
          grid(
              rows,
              "Answer",
              ">Answered",
              ">Mean",
              ">SD",
              ">Min",
              ">5%",
              ">Median",
              ">95%",
              ">Max"));
    }
    if (!sweep.hasExactQuantiles()) {
      blocks.add(
          Block.Paragraph.of("The quantiles are estimated from an even sample of the cases."));
    }
    return blocks;
  }

  private static Block cases(SweepResult sweep) {
    List<SweepJob.Heading> headings = sweep.job().headings();
    List<double[]> columns =
        headings.stream().map(heading -> sweep.column(heading.name())).toList();
    int swept = sweep.job().plan().parameters().size();
    List<List<Inline>> rows = new ArrayList<>();
    for (int i = 0; i < sweep.cases(); i++) {
      List<Inline> row = new ArrayList<>(List.of(text(sweep.job().plan().label(i))));
      for (int k = 0; k < columns.size(); k++) {
        row.add(
            k < swept && Double.isNaN(columns.get(k)[i])
                ? text("as given")
                : number(columns.get(k)[i]));
      }
      rows.add(row);
    }
    return grid(
        rows,
        Stream.concat(
                Stream.of("Case"),
                headings.stream()
                    .map(heading -> ">" + withUnit(heading.name(), heading.unit().text())))
            .toArray(String[]::new));
  }

  static List<Block> regression(Regressed regressed) {
    LinearFit fit = regressed.fit();
    List<List<Inline>> rows =
        fit.terms().stream()
            .map(
                term ->
                    List.of(
                        text(term.name()),
                        new Inline.Strong(Digits.of(term.estimate())),
                        number(term.stdError(), 3),
                        number(term.t(), 3),
                        term.p() < 1e-15 ? text("< 1e-15") : number(term.p(), 2),
                        interval(term.low(), term.high())))
            .toList();
    String units =
        fit.design().variables().stream()
            .filter(name -> !regressed.plan().units().getOrDefault(name, "").isEmpty())
            .map(name -> name + " in " + regressed.plan().units().get(name))
            .collect(Collectors.joining(", "));
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(2, "Regression " + regressed.plan().name()),
                new Block.Paragraph(
                    List.of(
                        new Inline.Code(fit.design().source().text()),
                        text(
                            ", over "
                                + count(fit.rows(), "row")
                                + (units.isEmpty() ? "." : ", with " + units + ".")))),
                grid(rows, "Term", ">Estimate", ">Std. error", ">t", ">p", ">95% interval"),
                new Block.Paragraph(
                    List.of(
                        text("R² "),
                        number(fit.rSquared()),
                        text(", adjusted "),
                        number(fit.adjustedRSquared()),
                        text("; residual SD "),
                        number(fit.residualSd(), 4),
                        text(" on " + freedom(fit.degreesOfFreedom()) + "; F "),
                        number(fit.f(), 4),
                        text(".")))));
    List<List<Inline>> predictions = new ArrayList<>();
    for (int i = 0; i < regressed.forecasts().size(); i++) {
      LinearFit.Forecast forecast = regressed.forecasts().get(i);
      String at =
          regressed.plan().predictions().get(i).entrySet().stream()
              .map(each -> each.getKey() + " = " + Digits.of(each.getValue()))
              .collect(Collectors.joining(", "));
      predictions.add(
          List.of(
              text(at),
              new Inline.Strong(Digits.of(forecast.value())),
              interval(forecast.low(), forecast.high())));
    }
    if (!predictions.isEmpty()) {
      blocks.add(
          grid(
              predictions,
              "Prediction at",
              ">" + fit.design().response(),
              ">95% prediction interval"));
    }
    return blocks;
  }

  private static Inline interval(double low, double high) {
    return text(
        Double.isFinite(low + high) ? Digits.of(low, 4) + " to " + Digits.of(high, 4) : "n/a");
  }

  private static String freedom(long degrees) {
    return count(degrees, "degree") + " of freedom";
  }
}
