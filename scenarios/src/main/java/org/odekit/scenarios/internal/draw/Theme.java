package org.odekit.scenarios.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler;
import org.odekit.scenarios.internal.figure.Layer;

/** The one look of every chart. */
final class Theme {
  static final Color TEXT = new Color(0x222222);
  static final Color GUIDE = new Color(0x777777);
  static final Color NOTE = new Color(0x555555);
  static final Color FRAME = new Color(0xB0B0B0);
  static final Color ZONE = new Color(0, 0, 0, 28);
  static final Color GRID = new Color(0xE8E8E8);
  static final Color CLEAR = new Color(0xFFFFFF, true);
  static final Color MISSING = new Color(0xE4E4E4);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font CAPTION = new Font(Font.SANS_SERIF, Font.BOLD, 11);
  static final BasicStroke THIN = new BasicStroke(0.8f);
  static final BasicStroke RIM = new BasicStroke(1.3f);

  /**
   * Okabe and Ito's colours, which colour-blind readers can tell apart; yellow is too faint for
   * lines.
   */
  private static final int[] PALETTE = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  static final int COLOURS = PALETTE.length;

  /** Dark violet through teal to yellow, with lightness rising evenly. */
  private static final int[] RAMP = {0x440154, 0x414487, 0x2A788E, 0x22A884, 0x7AD151, 0xFDE725};

  /** Lines stop short of the ramp's pale end. */
  private static final double RAMP_FOR_LINES = 0.82;

  private Theme() {}

  static Color color(Layer.Ink ink) {
    return faint(ink, ink.touch() == Layer.Touch.FAINT ? 200 : 255);
  }

  /** The inside of a band. */
  static Color shade(Layer.Ink ink) {
    return faint(ink, ink.touch() == Layer.Touch.FAINT ? 40 : 65);
  }

  static Color bar(Layer.Ink ink) {
    return faint(ink, 180);
  }

  static Color faint(Layer.Ink ink, int opacity) {
    Color color =
        !Double.isNaN(ink.ramp())
            ? ramp(ink.ramp() * RAMP_FOR_LINES)
            : ink.index() < 0 ? GUIDE : new Color(PALETTE[ink.index() % COLOURS]);
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), opacity);
  }

  /** Once the colours run out they come round again, dashed, and then dotted. */
  static BasicStroke stroke(Layer.Ink ink) {
    float width = ink.touch() == Layer.Touch.FAINT || ink.index() < 0 ? 1 : 1.8f;
    if (ink.touch() == Layer.Touch.DASHED) {
      return stroke(width, 5, 4);
    }
    return ink.index() < COLOURS
        ? new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        : ink.index() < 2 * COLOURS ? stroke(width, 7, 3) : stroke(width, 2, 2);
  }

  static BasicStroke dashed(int width) {
    return stroke(width, 5 * width, 4 * width);
  }

  static BasicStroke dotted(int width) {
    return stroke(width, 1.5f * width, 3 * width);
  }

  private static BasicStroke stroke(float width, float dash, float gap) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0);
  }

  static Color[] rampColors() {
    return IntStream.of(RAMP).mapToObj(Color::new).toArray(Color[]::new);
  }

  private static Color ramp(double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (RAMP.length - 1);
    int below = Math.min((int) place, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = RAMP[below] >> shift & 0xFF;
      int to = RAMP[below + 1] >> shift & 0xFF;
      rgb |= (int) Math.round(from + (to - from) * (place - below)) << shift;
    }
    return new Color(rgb);
  }

  /**
   * XChart fills its whole box with a clear plot; the grid below it and the text round it are set
   * apart.
   */
  static void apply(AxesChartStyler style) {
    style.setLocale(Locale.ROOT).setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    style
        .setChartTitleVisible(false)
        .setLegendVisible(false)
        .setChartPadding(0)
        .setPlotContentSize(1);
    style.setPlotBorderVisible(false);
    style.setErrorBarsColorSeriesColor(true);
    style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setAxisTitlesVisible(false).setAxisTicksVisible(false).setAxisTickLabelsFont(SMALL);
  }

  /** A chart whose axes both run from 0 to 1. */
  static XYChart unitSquare() {
    XYChart chart = new XYChart(1, 1);
    apply(chart.getStyler());
    chart.getStyler().setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
    // XChart needs a series, even where there is nothing to draw.
    chart
        .addSeries("none", new double[1], new double[] {Double.NaN})
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
    return chart;
  }
}
