package org.odekit.scenarios.internal.study.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Samples;
import org.odekit.scenarios.internal.chart.AgreementPanels;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.Curves;
import org.odekit.scenarios.internal.chart.Drawable;
import org.odekit.scenarios.internal.chart.Plotted;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;

/** Charts that show how well a fit follows its data. */
final class FitCharts {
  private FitCharts() {}

  static Figure dataAndCurve(Solved solved, FitPlan plan, FitResult fit, ChartRequest request) {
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
                      time.fromSi(plan.times()),
                      what.fromSi(series.measured().values()),
                      Layer.Ink.of(1))));
      layers.addAll(new Curves(solved, request).marks(what, series.measured().formula()));
      panels.add(new Panel(time.axis(), what.axis(), layers));
    }
    return new Figure("fit", "The measurements and the fitted curve", panels);
  }

  static Figure residuals(Solved solved, FitPlan plan, FitResult fit, ChartRequest request) {
    Plotted time = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
    double[] times = time.fromSi(plan.times());
    return new Figure(
        "fit-residuals",
        "Residuals of the fit (measured less fitted)",
        fit.series().stream()
            .map(
                series -> {
                  ShownUnit unit = series.measured().unit();
                  double[] gaps =
                      DoubleStream.of(
                              AgreementPanels.differences(
                                  series.measured().values(), series.fitted()))
                          .map(gap -> gap / unit.scale())
                          .toArray();
                  return AgreementPanels.residuals(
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
              return AgreementPanels.predicted(
                  "fit-predicted",
                  what.name(),
                  what.unit().text(),
                  what.fromSi(series.measured().values()),
                  what.fromSi(series.fitted()));
            })
        .toList();
  }
}
