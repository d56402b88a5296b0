package org.odekit.scenarios.internal.study.regression;

import static org.odekit.scenarios.internal.report.Parts.freedom;
import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.interval;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.scenarios.internal.table.CsvText;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;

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
                        term(term.name(), fit.design()),
                        new Inline.Strong(Digits.of(term.estimate())),
                        number(term.stdError(), 3),
                        number(term.t(), 3),
                        term.p() < 1e-15 ? text("< 1e-15") : number(term.p(), 2),
                        interval(term.low(), term.high())))
            .toList();
    List<Inline> units = new ArrayList<>();
    for (String name : fit.design().variables()) {
      String unit = regressed.plan().units().getOrDefault(name, "");
      if (!unit.isEmpty()) {
        units.add(
            Parts.phrase(
                text(units.isEmpty() ? ", with " : ", "),
                symbol(name),
                text(" in "),
                Parts.unit(unit)));
      }
    }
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
                                    .orElse("")),
                        new Inline.Phrase(units),
                        text("." + bases(fit.design())))),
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
    if (!regressed.forecasts().isEmpty()) {
      blocks.add(predictions(regressed));
    }
    return blocks;
  }

  private static Block predictions(Regressed regressed) {
    LinearFit fit = regressed.fit();
    List<List<Inline>> predictions = new ArrayList<>();
    for (int i = 0; i < regressed.forecasts().size(); i++) {
      LinearFit.Forecast forecast = regressed.forecasts().get(i);
      List<Inline> at = new ArrayList<>();
      regressed
          .plan()
          .predictions()
          .get(i)
          .forEach(
              (name, value) ->
                  at.add(
                      Parts.phrase(
                          text(at.isEmpty() ? "" : ", "),
                          symbol(fit.design().name(name)),
                          text(" = " + regressed.shown(name, value)))));
      predictions.add(
          List.of(
              new Inline.Phrase(at),
              new Inline.Strong(Digits.of(forecast.value())),
              interval(forecast.low(), forecast.high())));
    }
    return grid(
        predictions,
        List.of(
            new Block.Column("Prediction at", false),
            new Block.Column(term(fit.design().response(), fit.design()), Block.Column.Role.NUMBER),
            new Block.Column("95% prediction interval", true)));
  }

  private static Inline symbol(String name) {
    return new Inline.Formula(new Syntax.Name(name, 0));
  }

  /** A variable, a formula of variables or, as it is named, the intercept or a category's level. */
  private static Inline term(String name, Design design) {
    if (design.variables().contains(name)) {
      return Parts.named(name);
    }
    try {
      return name.matches("\\w+|.*=.*") ? text(name) : new Inline.Formula(Parser.parse(name));
    } catch (SyntaxException notAFormula) {
      return text(name);
    }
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
