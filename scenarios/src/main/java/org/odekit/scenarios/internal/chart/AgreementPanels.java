package org.odekit.scenarios.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;

/** Compares observed values with a model's, for fits and regressions alike. */
public final class AgreementPanels {
  private AgreementPanels() {}

  public static Figure predicted(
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
                Axis.of("Observed " + name, unit), Axis.of("Predicted " + name, unit), layers)));
  }

  public static Panel residuals(Axis x, Axis y, double[] at, double[] gaps) {
    return new Panel(
        x, y, List.of(new Layer.Level("", 0), new Layer.Dots("", at, gaps, Layer.Ink.of(0))));
  }
}
