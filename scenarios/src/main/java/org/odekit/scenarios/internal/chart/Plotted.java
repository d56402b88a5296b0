package org.odekit.scenarios.internal.chart;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A named quantity on an axis, in the unit that the chart asks for or else in its own. */
public record Plotted(String name, ShownUnit own, ShownUnit unit, Axis axis) {

  public static Plotted of(String name, Checked model, ChartRequest.AxisRequest axis) {
    Sym symbol = Sym.real(name);
    ShownUnit own = model.problem().unit(Sym.real(symbol.stem()));
    if (symbol.order() > 0) {
      ShownUnit per = model.problem().unit(model.problem().variable());
      String text =
          per.text().isEmpty()
              ? own.text()
              : (own.text().isEmpty() ? "1" : own.text())
                  + "/"
                  + per.text()
                  + (symbol.order() > 1 ? "^" + symbol.order() : "");
      own = new ShownUnit(text, own.scale() / Math.pow(per.scale(), symbol.order()), 0);
    }
    ShownUnit unit =
        axis.unit()
            .map(asked -> model.axisUnit(name, asked))
            .or(() -> askedIn(symbol, model.problem()))
            .orElse(own);

    Axis plain = Axis.of(model.nomenclature().full(name), unit.text());
    boolean asDates =
        symbol.equals(model.problem().variable())
            && axis.unit().isEmpty()
            && !axis.log().orElse(false)
            && QuantityKinds.measures(unit.text(), "s");
    return new Plotted(
        name,
        own,
        unit,
        model
            .nomenclature()
            .epoch()
            .filter(epoch -> asDates)
            .map(epoch -> plain.named("Date").dated(new Axis.Dates(epoch, unit.scale())))
            .orElse(plain));
  }

  /** An unknown whose peak is asked for in mm is best drawn in mm, and an angle in its degrees. */
  private static Optional<ShownUnit> askedIn(Sym symbol, Problem problem) {
    Expr formula =
        problem.definitions().stream()
            .filter(definition -> definition.symbol().equals(symbol))
            .map(Problem.Definition::formula)
            .findFirst()
            .orElse(symbol);
    boolean plain = problem.unit(symbol).text().isEmpty() && symbol.order() == 0;
    return problem.questions().stream()
        .filter(
            question ->
                question.query().probes().stream()
                    .anyMatch(
                        probe ->
                            (probe.kind() == ProbeKind.MAX
                                    || probe.kind() == ProbeKind.MIN
                                    || (plain && probe.kind() == ProbeKind.VALUE))
                                && probe.subject().equals(formula)
                                && probe.result().equals(question.query().formula())))
        .map(Problem.Question::unit)
        .findFirst();
  }

  public Plotted in(ShownUnit other) {
    return new Plotted(name, own, other, Axis.of(axis.name(), other.text()));
  }

  public double[] fromSi(double[] values) {
    return DoubleStream.of(values).map(unit::fromSi).toArray();
  }

  double[] fromOwn(double[] values) {
    return DoubleStream.of(values).map(own::toSi).map(unit::fromSi).toArray();
  }
}
