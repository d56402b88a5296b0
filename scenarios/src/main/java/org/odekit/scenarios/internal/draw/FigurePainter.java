package org.odekit.scenarios.internal.draw;

import static org.odekit.scenarios.internal.draw.FigureLayout.EDGE;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import org.odekit.scenarios.internal.draw.Lettering.Anchor;
import org.odekit.scenarios.internal.figure.Layer.Cells;
import org.odekit.scenarios.internal.figure.Panel;

/** Paints a figure that has been laid out, on any surface. */
final class FigurePainter {
  private FigurePainter() {}

  static void paint(FigureLayout layout, Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, layout.width, layout.height);
    graphics.setColor(Theme.TEXT);
    for (int i = 0; i < layout.title.size(); i++) {
      Lettering.write(
          graphics,
          layout.title.get(i),
          Theme.TITLE,
          EDGE,
          EDGE + 13 + FigureLayout.TITLE_LINE * i,
          Anchor.START);
    }
    layout.placed.forEach(placed -> paint(graphics, placed, layout.width));
    graphics.setColor(Theme.NOTE);
    for (int i = 0; i < layout.note.size(); i++) {
      int above = FigureLayout.NOTE_LINE * (layout.note.size() - 1 - i);
      Lettering.write(
          graphics,
          layout.note.get(i),
          Theme.SMALL,
          EDGE,
          layout.height - EDGE - above,
          Anchor.START);
    }
  }

  private static void paint(Graphics2D graphics, FigureLayout.Placed placed, int page) {
    Panel panel = placed.panel();
    PanelFrame area = placed.area();
    Rectangle box = area.box();
    placed.legend().paint(graphics, box.x, placed.legendTop());
    if (!panel.caption().isEmpty()) {
      graphics.setColor(Theme.TEXT);
      Lettering.write(
          graphics,
          Lettering.shortened(panel.caption(), Theme.CAPTION, box.width),
          Theme.CAPTION,
          box.x,
          box.y - 5,
          Anchor.START);
    }
    PanelPainter.paint(graphics, panel, area);
    AxisLabels.below(graphics, area.x(), box, placed.lowest(), page);
    AxisLabels.beside(graphics, area.y(), box, placed.axisRoom(), false);
    if (placed.endLabels()) {
      EndLabels.paint(graphics, panel, area);
    }
    for (Cells cells : panel.layers(Cells.class)) {
      Scale colours = HeatMapImage.colours(cells);
      Rectangle bar =
          new Rectangle(box.x + box.width + 2 * EDGE, box.y, FigureLayout.COLOUR_BAR, box.height);
      HeatMapImage.colourBar(graphics, bar);
      AxisLabels.beside(graphics, colours, bar, AxisLabels.width(colours, bar.height, page), true);
    }
  }
}
