package org.odekit.scenarios.internal.study.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.InputSignal;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.response.OperatingPoint;
import org.odekit.model.internal.response.TransferFunction;
import org.odekit.model.internal.solution.Wording;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.Plotted;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.scenarios.internal.report.RateUnit;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.print.UnitTypography;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The response of one output to one input: its formula and its poles. */
final class ResponseReport {
  /** A longer formula fills a terminal; the report has room for it. */
  private static final int LARGEST_IN_A_TERMINAL = 150;

  private static final int MOST_POLES = 12;

  final Solved solved;
  final List<Probe> probes;
  final String output;
  final String input;
  final OperatingPoint point;
  final RateUnit rates;
  private final List<Complex> poles;
  private final Optional<TransferFunction> formula;

  /** Takes the probes of one pair. Throws {@link UndefinedException} if it has no response. */
  ResponseReport(Solved solved, List<Probe> probes) {
    this.solved = solved;
    this.probes = probes;
    Expr subject = probes.get(0).subject();
    Sym shaken = (Sym) probes.get(0).points().get(0);
    output = Wording.name(solved.problem(), subject, "the output");
    input = InputSignal.name(shaken);
    point =
        solved.prepared().responses().operatingPoint(solved.solution().values(), subject, shaken);
    rates = RateUnit.of(solved.problem()).atLeastSeconds();
    poles = point.response().poles();
    formula = TransferFunction.of(point);
  }

  JsonObject json() {
    Optional<Syntax> shown = formula.map(found -> found.laidOut(Layout.DECIMAL));
    JsonObject steady = new JsonObject();
    steadyValues()
        .forEach(state -> steady.put(state.name(), unit(state).tidyFromSi(point.valueOf(state))));
    return new JsonObject()
        .put("output", output)
        .put("input", input)
        .putIfPresent("formula", shown.map(Print::plain))
        .putIfPresent("latex", shown.map(Print::latex))
        .putUnlessEmpty("steady_values", steady)
        .put("poles", rates.json(poles))
        .put("pole_unit", rates.text());
  }

  ShownUnit unit(Sym name) {
    return Plotted.of(name.name(), solved.model(), ChartRequest.AxisRequest.NONE).own();
  }

  private List<Sym> steadyValues() {
    return formula.map(found -> found.steadyValues(point)).orElse(List.of());
  }

  List<Block> blocks(boolean brief) {
    List<Block> blocks =
        new ArrayList<>(
            brief
                ? List.of(
                    new Block.Heading(2, "Frequency response from " + input + " to " + output))
                : List.of(
                    new Block.Heading(2, "Frequency response"),
                    new Block.Paragraph(
                        List.of(
                            Parts.text("Input: "),
                            Parts.named(input),
                            Parts.text(". Output: "),
                            Parts.named(output),
                            Parts.text(".")))));
    formula
        .filter(found -> !brief || found.size() <= LARGEST_IN_A_TERMINAL)
        .ifPresent(found -> blocks.addAll(written(found)));
    String unit =
        rates.text().isEmpty()
            ? ""
            : ", in " + (brief ? rates.text() : UnitTypography.unit(rates.text()));
    blocks.add(
        Block.Paragraph.of(
            poles.isEmpty() && point.response().deadTime() == 0
                ? "It has no poles."
                : poles.isEmpty()
                    ? "No pole lies near the imaginary axis."
                    : Parts.sentence(
                        (point.response().deadTime() > 0 ? "Rightmost poles" : "Poles")
                            + unit
                            + ": "
                            + rates.listed(poles, MOST_POLES))));
    return blocks;
  }

  private List<Block> written(TransferFunction found) {
    Syntax left = new Syntax.Apply("G", List.of(Layout.ROUNDED.of(found.s())), 0);
    Block equation =
        new Block.Equations(
            List.of(new Syntax.Logic(Fn.EQ, List.of(left, found.laidOut(Layout.ROUNDED)), 0)));
    if (found.isInNumbers()) {
      return rates.text().isEmpty()
          ? List.of(equation)
          : List.of(equation, Block.Paragraph.of("The numbers are in SI units."));
    }
    List<Inline> steady = new ArrayList<>();
    for (Sym state : steadyValues()) {
      steady.add(
          Parts.phrase(
              Parts.text(steady.isEmpty() ? "At the steady state, " : ", "),
              new Inline.Formula(new Syntax.Name(state.name(), 0)),
              Parts.text(" = "),
              Parts.quantity(
                  Digits.of(unit(state).fromSi(point.valueOf(state))), unit(state).text())));
    }
    return steady.isEmpty()
        ? List.of(equation)
        : List.of(
            equation, new Block.Paragraph(List.of(new Inline.Phrase(steady), Parts.text("."))));
  }
}
