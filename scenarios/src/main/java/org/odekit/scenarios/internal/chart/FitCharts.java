package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.solution.Samples;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.run.Regressed;
import org.odekit.scenarios.internal.run.Solved;
import org.odekit.scenarios.internal.scenario.ChartRequest;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.symbolic.internal.expr.Sym;

/** Charts that show how well a fit or a regression follows its data. */
final class FitCharts {
  private static final int CURVE_POINTS = 120;

  private FitCharts() {}

  static Figure dataAndCurve(Solved solved, FitResult fit, ChartRequest request) {
    Plotted time = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
    List<Panel> panels = new ArrayList<>();
    for (FitResult.Fitted series : fit.series()) {
      Plotted what = Plotted.of(series.measured().name(), solved.model(), request.yAxis());
      Samples curve = solved.solution().sample(series.measured().formula(), Drawable.POINTS);
      List<Layer> layers =
          new ArrayList<>(
              List.of(
                  new Layer.Line(
                      "fitted",
                      time.fromSi(curve.times()),
                      what.fromSi(curve.values()),
                      Layer.Ink.of(0)),
                  new Layer.Dots(
                      "measured",
                      time.fromSi(solved.plan().orElseThrow().times()),
                      what.fromSi(series.measured().values()),
                      Layer.Ink.of(1))));
      layers.addAll(new Curves(solved, request).marks(what, series.measured().formula()));
      panels.add(new Panel(time.axis(), what.axis(), layers));
    }
    return new Figure("fit", "The measurements and the fitted curve", panels);
  }

  static Figure residuals(Solved solved, FitResult fit, ChartRequest request) {
    Plotted time = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
    double[] times = time.fromSi(solved.plan().orElseThrow().times());
    return new Figure(
        "fit-residuals",
        "Residuals of the fit (measured less fitted)",
        fit.series().stream()
            .map(
                series -> {
                  ShownUnit unit = series.measured().unit();
                  double[] gaps =
                      DoubleStream.of(differences(series.measured().values(), series.fitted()))
                          .map(gap -> gap / unit.scale())
                          .toArray();
                  return residuals(
                      time.axis(), Axis.of(series.measured().name(), unit.text()), times, gaps);
                })
            .toList());
  }

  static List<Figure> predicted(FitResult fit) {
    return fit.series().stream()
        .map(
            series -> {
              Plotted what =
                  new Plotted(
                      series.measured().name(), series.measured().unit(), series.measured().unit());
              return predicted(
                  "fit-predicted",
                  what.name(),
                  what.unit().text(),
                  what.fromSi(series.measured().values()),
                  what.fromSi(series.fitted()));
            })
        .toList();
  }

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
    return predicted(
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
            residuals(
                Axis.of("predicted " + response, unit),
                Axis.of("residual", unit),
                pairs[1],
                differences(pairs[0], pairs[1]))));
  }

  private static String unit(Regressed regressed, String name) {
    return regressed.plan().units().getOrDefault(name, "");
  }

  private static Figure predicted(
      String file, String name, String unit, double[] observed, double[] fitted) {
    DoubleSummaryStatistics range =
        DoubleStream.of(observed).filter(Double::isFinite).summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    List<Layer> layers =
        List.of(
            new Layer.Line("a perfect prediction", ends, ends, Layer.Ink.GUIDE),
            new Layer.Dots("", observed, fitted, Layer.Ink.of(0)));
    return new Figure(
        file,
        "Predicted against observed " + name,
        List.of(
            new Panel(
                Axis.of("observed " + name, unit), Axis.of("predicted " + name, unit), layers)));
  }

  private static Panel residuals(Axis x, Axis y, double[] at, double[] gaps) {
    return new Panel(
        x, y, List.of(new Layer.Level("", 0), new Layer.Dots("", at, gaps, Layer.Ink.of(0))));
  }

  private static double[] differences(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(i -> left[i] - right[i]).toArray();
  }
}
