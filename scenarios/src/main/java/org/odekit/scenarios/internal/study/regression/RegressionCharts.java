package org.odekit.scenarios.internal.study.regression;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.scenarios.internal.chart.AgreementPanels;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.symbolic.internal.expr.Sym;

/** Charts that show how well a regression follows its data. */
final class RegressionCharts {
  private static final int CURVE_POINTS = 120;

  private RegressionCharts() {}

  /** For a regression on one variable. */
  static Figure dataAndCurve(Regressed regressed) {
    Design design = regressed.plan().design();
    String variable = design.predictors().get(0);
    double[] x = regressed.columns()[design.variables().indexOf(variable)];
    DoubleSummaryStatistics range = DoubleStream.of(x).filter(Double::isFinite).summaryStatistics();
    double[] grid =
        new Factor.Range(Sym.real(variable), range.getMin(), range.getMax(), CURVE_POINTS, false)
            .thinned(CURVE_POINTS)
            .values();
    List<LinearFit.Forecast> curve =
        DoubleStream.of(grid)
            .mapToObj(at -> regressed.fit().predict(Map.of(variable, at)))
            .toList();
    List<Layer> layers =
        List.of(
            new Layer.Band(
                "95% prediction interval",
                grid,
                curve.stream().mapToDouble(LinearFit.Forecast::low).toArray(),
                curve.stream().mapToDouble(LinearFit.Forecast::high).toArray(),
                Layer.Ink.of(0)),
            new Layer.Dots("observed", x, regressed.observedAndFitted()[0], Layer.Ink.of(1)),
            new Layer.Line(
                "fitted",
                grid,
                curve.stream().mapToDouble(LinearFit.Forecast::value).toArray(),
                Layer.Ink.of(0)));
    Panel panel =
        new Panel(
            Axis.of(variable, unit(regressed, variable)),
            Axis.of(design.response(), unit(regressed, design.response())),
            layers);
    return new Figure(
        regressed.plan().name() + "-fit",
        design.response() + " against " + variable,
        List.of(panel));
  }

  static Figure predicted(Regressed regressed) {
    String response = regressed.plan().design().response();
    double[][] pairs = regressed.observedAndFitted();
    return AgreementPanels.predicted(
        regressed.plan().name() + "-predicted",
        response,
        unit(regressed, response),
        pairs[0],
        pairs[1]);
  }

  static Figure residuals(Regressed regressed) {
    String response = regressed.plan().design().response();
    String unit = unit(regressed, response);
    double[][] pairs = regressed.observedAndFitted();
    return new Figure(
        regressed.plan().name() + "-residuals",
        "Residuals of " + response + " (observed less predicted)",
        List.of(
            AgreementPanels.residuals(
                Axis.of("predicted " + response, unit),
                Axis.of("residual", unit),
                pairs[1],
                AgreementPanels.differences(pairs[0], pairs[1]))));
  }

  private static String unit(Regressed regressed, String name) {
    return regressed.plan().units().getOrDefault(name, "");
  }
}
