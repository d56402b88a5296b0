package org.odekit.scenarios.internal.study.regression;

import static org.odekit.scenarios.internal.report.Parts.count;
import static org.odekit.scenarios.internal.report.Parts.freedom;
import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.interval;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.table.CsvText;

/** The tables of a regression. */
final class RegressionReport {
  private RegressionReport() {}

  static List<Block> of(Regressed regressed) {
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
                                + fit.design()
                                    .weights()
                                    .map(weights -> " weighted by " + weights.text())
                                    .orElse("")
                                + (units.isEmpty() ? "." : ", with " + units + ".")
                                + bases(fit.design())))),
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
              .map(
                  each ->
                      fit.design().name(each.getKey())
                          + " = "
                          + regressed.shown(each.getKey(), each.getValue()))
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

  /** Names the levels that have no term. */
  private static String bases(Design design) {
    return design.categories().stream()
        .filter(each -> !design.terms().contains(each.name() + "=" + each.levels().get(0)))
        .map(each -> " The base of " + each.name() + " is " + each.levels().get(0) + ".")
        .collect(Collectors.joining());
  }

  static byte[] residuals(Regressed regressed) {
    Design design = regressed.plan().design();
    List<String> variables = design.variables();
    CsvText csv = new CsvText();
    variables.forEach(
        name -> csv.heading(design.name(name), regressed.plan().units().getOrDefault(name, "")));
    csv.label("observed").label("fitted").label("residual");
    design.weights().ifPresent(weights -> csv.label("weight"));
    csv.endRow();
    boolean[] labelled = new boolean[variables.size()];
    design.categories().forEach(each -> labelled[variables.indexOf(each.variable())] = true);
    double[][] pairs = regressed.observedAndFitted();
    for (int row = 0; row < pairs[0].length; row++) {
      for (int k = 0; k < labelled.length; k++) {
        if (labelled[k]) {
          csv.label(regressed.shown(variables.get(k), regressed.columns()[k][row]));
        } else {
          csv.number(regressed.columns()[k][row]);
        }
      }
      csv.number(pairs[0][row]).number(pairs[1][row]).number(pairs[0][row] - pairs[1][row]);
      if (design.weights().isPresent()) {
        csv.number(pairs[2][row]);
      }
      csv.endRow();
    }
    return csv.bytes();
  }
}
