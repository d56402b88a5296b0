package org.odekit.scenarios.internal.study.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.regress.Category;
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

  /** For a regression on one variable, and perhaps a category. */
  static Figure dataAndCurve(Regressed regressed, Nomenclature names) {
    Design design = regressed.plan().design();
    String variable = design.abscissa().orElseThrow();
    double[] x = regressed.columns()[design.variables().indexOf(variable)];
    double[] y = regressed.observedAndFitted()[0];
    List<Layer> layers =
        design.categories().isEmpty()
            ? withBand(regressed, x, y)
            : byLevel(regressed, design.categories().get(0), x, y);
    Panel panel =
        new Panel(
            Axis.of(names.full(variable), unit(regressed, variable)),
            Axis.of(response(design, names, names::full), unit(regressed, design.response())),
            layers);
    return new Figure(
        regressed.plan().name() + "-fit",
        response(design, names, names::subject) + " against " + names.marked(variable),
        List.of(panel));
  }

  /** There is no band where the weights depend on something else. */
  private static List<Layer> withBand(Regressed regressed, double[] x, double[] y) {
    double[] grid = grid(regressed, x);
    List<LinearFit.Forecast> curve = curve(regressed, grid, Map.of());
    List<Layer> layers = new ArrayList<>();
    if (curve.stream().allMatch(LinearFit.Forecast::weighed)) {
      layers.add(
          new Layer.Band(
              "95% prediction interval",
              grid,
              curve.stream().mapToDouble(LinearFit.Forecast::low).toArray(),
              curve.stream().mapToDouble(LinearFit.Forecast::high).toArray(),
              Layer.Ink.of(0)));
    }
    layers.add(new Layer.Dots("observed", x, y, Layer.Ink.of(1)));
    layers.add(line("fitted", grid, curve, Layer.Ink.of(0)));
    return layers;
  }

  /** Each level's line covers only the range of its own rows. */
  private static List<Layer> byLevel(
      Regressed regressed, Category category, double[] x, double[] y) {
    double[] codes =
        regressed.columns()[regressed.plan().design().variables().indexOf(category.variable())];
    List<Layer> layers = new ArrayList<>();
    for (int index = 0; index < category.levels().size(); index++) {
      int level = index;
      int[] rows = IntStream.range(0, x.length).filter(row -> codes[row] == level).toArray();
      double[] ownX = IntStream.of(rows).mapToDouble(row -> x[row]).toArray();
      double[] grid = grid(regressed, ownX);
      Layer.Ink ink = Layer.Ink.of(level);
      layers.add(
          new Layer.Dots("", ownX, IntStream.of(rows).mapToDouble(row -> y[row]).toArray(), ink));
      layers.add(
          line(
              category.name() + " = " + category.levels().get(level),
              grid,
              curve(regressed, grid, Map.of(category.variable(), (double) level)),
              ink));
    }
    return layers;
  }

  private static double[] grid(Regressed regressed, double[] x) {
    Sym variable = Sym.real(regressed.plan().design().abscissa().orElseThrow());
    DoubleSummaryStatistics range = DoubleStream.of(x).filter(Double::isFinite).summaryStatistics();
    return new Factor.Range(variable, range.getMin(), range.getMax(), CURVE_POINTS, false)
        .thinned(CURVE_POINTS)
        .values();
  }

  private static List<LinearFit.Forecast> curve(
      Regressed regressed, double[] grid, Map<String, Double> others) {
    String variable = regressed.plan().design().abscissa().orElseThrow();
    Map<String, Double> point = new HashMap<>(others);
    List<LinearFit.Forecast> curve = new ArrayList<>();
    for (double at : grid) {
      point.put(variable, at);
      curve.add(regressed.fit().predict(point));
    }
    return curve;
  }

  private static Layer line(
      String name, double[] grid, List<LinearFit.Forecast> curve, Layer.Ink ink) {
    return new Layer.Line(
        name, grid, curve.stream().mapToDouble(LinearFit.Forecast::value).toArray(), ink);
  }

  static Figure predicted(Regressed regressed, Nomenclature names) {
    String response = regressed.plan().design().response();
    double[][] pairs = regressed.observedAndFitted();
    return AgreementPanels.predicted(
        regressed.plan().name() + "-predicted",
        response(regressed.plan().design(), names, names::marked),
        unit(regressed, response),
        pairs[0],
        pairs[1]);
  }

  static Figure residuals(Regressed regressed, Nomenclature names) {
    String response = regressed.plan().design().response();
    String unit = unit(regressed, response);
    String symbol = response(regressed.plan().design(), names, names::marked);
    double[][] pairs = regressed.observedAndFitted();
    boolean weighted = regressed.plan().design().weights().isPresent();
    double[] gaps = new double[pairs[0].length];
    Arrays.setAll(
        gaps,
        row ->
            pairs[2][row] > 0
                ? (pairs[0][row] - pairs[1][row]) * Math.sqrt(pairs[2][row])
                : Double.NaN);
    return new Figure(
        regressed.plan().name() + "-residuals",
        "Residuals of "
            + symbol
            + " (observed less predicted"
            + (weighted ? ", times the root of the weight)" : ")"),
        List.of(
            AgreementPanels.residuals(
                Axis.of("Predicted " + symbol, unit),
                Axis.of("Residual", weighted ? "" : unit),
                pairs[1],
                gaps)));
  }

  /** A response that is a formula is written in its variables' symbols. */
  private static String response(Design design, Nomenclature names, UnaryOperator<String> alone) {
    return design.variables().contains(design.response())
        ? alone.apply(design.response())
        : Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+(?!\\()")
            .matcher(design.response())
            .replaceAll(name -> Matcher.quoteReplacement(names.marked(name.group())));
  }

  private static String unit(Regressed regressed, String name) {
    return regressed.plan().units().getOrDefault(name, "");
  }
}
