package org.odekit.scenarios.internal.draw;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.AxesChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;

/**
 * A figure's panels as whole XChart charts, with XChart's own titles, axes and legend, and with the
 * data in the axes' units, for a program to restyle.
 */
public final class StandaloneCharts {
  private static final int USUAL_WIDTH = 800;
  private static final int USUAL_HEIGHT = 500;

  /** XChart labels a heat map's cells as categories, which long numbers would crowd. */
  private static final int LABEL_DIGITS = 4;

  private StandaloneCharts() {}

  public static List<?> of(Figure figure) {
    return figure.panels().stream().map(panel -> chart(figure, panel)).toList();
  }

  private static Chart<?, ?> chart(Figure figure, Panel panel) {
    int width = figure.width() > 0 ? figure.width() : USUAL_WIDTH;
    int height = figure.height() > 0 ? figure.height() : USUAL_HEIGHT;
    String title = figure.title() + (panel.caption().isEmpty() ? "" : ": " + panel.caption());
    Axis across = panel.x();
    Axis up = panel.y();
    AxesChart<? extends AxesChartStyler, ?> chart;
    if (!panel.layers(Layer.Cells.class).isEmpty()) {
      Layer.Cells cells = panel.layers(Layer.Cells.class).get(0);
      // Without a theme, this one kind of chart has no axes and no range of colours.
      chart = heatMap(new HeatMapChart(width, height, Styler.ChartTheme.XChart), cells);
      title += cells.scale().unit().isEmpty() ? "" : " " + cells.scale().named("").label();
    } else if (!panel.layers(Layer.Bars.class).isEmpty()) {
      chart = bars(new CategoryChart(width, height), panel);
      across = panel.y();
      up = panel.x();
    } else {
      chart = StandaloneSeries.fill(new XYChart(width, height), panel);
    }
    chart.setTitle(plain(title));
    chart.setXAxisTitle(plain(across.label()));
    chart.setYAxisTitle(plain(up.label()));
    chart.getStyler().setLocale(Locale.ROOT).setChartBackgroundColor(Color.WHITE);
    chart.getStyler().setChartTitleFont(Theme.TITLE).setLegendBorderColor(Theme.FRAME);
    chart.getStyler().setPlotGridLinesColor(Theme.GRID).setAxisTitleFont(Theme.LABEL);
    return chart;
  }

  /** XChart has no subscripts or superscripts. */
  static String plain(String text) {
    return text.replaceAll("([_^])\\{([^}]*)}", "$1$2");
  }

  private static HeatMapChart heatMap(HeatMapChart chart, Layer.Cells cells) {
    List<Number[]> values = new ArrayList<>();
    for (int i = 0; i < cells.x().length; i++) {
      for (int j = 0; j < cells.y().length; j++) {
        if (Double.isFinite(cells.values()[i][j])) {
          values.add(new Number[] {i, j, cells.values()[i][j]});
        }
      }
    }
    chart.addSeries("values", labels(cells.x()), labels(cells.y()), values);
    chart.getStyler().setRangeColors(Theme.rampColors()).setPlotContentSize(1);
    // The colour bar prints its ends with every digit, so they are rounded outwards.
    DoubleSummaryStatistics range =
        values.stream().mapToDouble(cell -> cell[2].doubleValue()).summaryStatistics();
    if (range.getMin() < range.getMax()) {
      double step = Math.floor(Math.log10(range.getMax() - range.getMin())) + 1 - LABEL_DIGITS;
      chart
          .getStyler()
          .setMin(
              BigDecimal.valueOf(range.getMin())
                  .setScale((int) -step, RoundingMode.FLOOR)
                  .doubleValue())
          .setMax(
              BigDecimal.valueOf(range.getMax())
                  .setScale((int) -step, RoundingMode.CEILING)
                  .doubleValue());
    }
    chart.getStyler().setPlotGridLinesVisible(false);
    return chart;
  }

  private static List<String> labels(double[] places) {
    return DoubleStream.of(places).mapToObj(place -> Digits.of(place, LABEL_DIGITS)).toList();
  }

  /** A figure counts its categories upwards, so its last is the first here. */
  private static CategoryChart bars(CategoryChart chart, Panel panel) {
    List<String> all = panel.y().categories();
    int[] order = IntStream.range(0, all.size()).map(i -> all.size() - 1 - i).toArray();
    List<Layer.Bars> layers = panel.layers(Layer.Bars.class);
    for (Layer.Bars bars : layers) {
      chart
          .addSeries(
              plain(bars.name().isEmpty() ? "values " + (layers.indexOf(bars) + 1) : bars.name()),
              IntStream.of(order).mapToObj(i -> plain(all.get(i))).toList(),
              IntStream.of(order).mapToObj(i -> bars.length()[i]).toList(),
              bars.error().length == 0 ? null : IntStream.of(order).mapToObj(bars::error).toList())
          .setFillColor(Theme.bar(bars.ink()));
    }
    chart.getStyler().setLegendVisible(layers.size() > 1);
    chart.getStyler().setXAxisLabelRotation(all.size() > 4 ? 45 : 0);
    return chart;
  }
}
