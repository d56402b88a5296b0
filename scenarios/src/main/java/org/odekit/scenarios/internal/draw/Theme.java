package org.odekit.scenarios.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Locale;
import org.knowm.xchart.style.XYStyler;
import org.odekit.scenarios.internal.figure.Layer;

/** The one look of every chart. */
final class Theme {
  static final Color TEXT = new Color(0x222222);
  static final Color GUIDE = new Color(0x777777);
  static final Color GRID = new Color(0xE8E8E8);
  static final Color CLEAR = new Color(0xFFFFFF, true);
  static final Color MISSING = new Color(0xE4E4E4);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final BasicStroke THIN = new BasicStroke(0.8f);
  static final BasicStroke DASHED = stroke(1, 5, 4);
  static final BasicStroke DOTTED = stroke(1, 1.5f, 3);

  /**
   * Okabe and Ito's colours, which colour-blind readers can tell apart; yellow is too faint for
   * lines.
   */
  private static final int[] PALETTE = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  /** Dark violet through teal to yellow, with lightness rising evenly. */
  private static final int[] RAMP = {0x440154, 0x414487, 0x2A788E, 0x22A884, 0x7AD151, 0xFDE725};

  /** Lines stop short of the ramp's pale end. */
  private static final double RAMP_FOR_LINES = 0.82;

  private Theme() {}

  static Color color(Layer.Ink ink) {
    if (!Double.isNaN(ink.ramp())) {
      return ramp(ink.ramp() * RAMP_FOR_LINES);
    }
    return ink.index() < 0 ? GUIDE : new Color(PALETTE[ink.index() % PALETTE.length]);
  }

  static Color faint(Layer.Ink ink, int opacity) {
    Color color = color(ink);
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), opacity);
  }

  /** Once the colours run out they come round again, dashed. */
  static BasicStroke stroke(Layer.Ink ink) {
    if (ink.index() < 0) {
      return DASHED;
    }
    return ink.index() < PALETTE.length
        ? new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        : stroke(1.8f, 7, 3);
  }

  private static BasicStroke stroke(float width, float dash, float gap) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0);
  }

  static Color ramp(double fraction) {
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
  static void apply(XYStyler style) {
    style.setLocale(Locale.ROOT).setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    style
        .setChartTitleVisible(false)
        .setLegendVisible(false)
        .setChartPadding(0)
        .setPlotContentSize(1);
    style.setPlotBorderColor(new Color(0xB0B0B0));
    style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setAxisTitlesVisible(false).setAxisTicksVisible(false).setAxisTickLabelsFont(SMALL);
  }
}
