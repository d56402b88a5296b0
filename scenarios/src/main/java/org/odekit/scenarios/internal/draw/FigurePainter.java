package org.odekit.scenarios.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Cells;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.figure.PlotArea;

/** Lays out a figure's title, legends and panels, in points, and paints them on any surface. */
final class FigurePainter {
  static final int USUAL_WIDTH = 680;

  private static final double ROOM_FOR_LABELS = 32;
  private static final int EDGE = 8;
  private static final int RIGHT_EDGE = 24;
  private static final int TITLE_LINE = 19;

  private static final int PER_CATEGORY = 28;
  private static final int COLOUR_BAR = 16;
  private static final int COLOUR_STEPS = 64;

  final int width;
  final int height;

  /** The panels painted so far. */
  final List<PlotArea> painted = new ArrayList<>();

  private final Figure figure;
  private final List<String> title;
  private final Scale x;
  private final List<Scale> ys = new ArrayList<>();
  private final List<Legend> legends = new ArrayList<>();
  private final int left;
  private final int panelHeight;

  FigurePainter(Figure figure, int width) {
    this.figure = figure;
    this.width = width;
    this.title = Lettering.wrapped(figure.title(), Theme.TITLE, width - 2 * EDGE);
    List<Panel> panels = figure.panels();
    List<Layer> layers = panels.stream().flatMap(panel -> panel.layers().stream()).toList();
    boolean filled =
        layers.stream().anyMatch(layer -> layer instanceof Cells || layer instanceof Bars);
    this.x =
        new Scale(
            panels.get(0).x(),
            layers.stream().flatMapToDouble(Extents::horizontal),
            filled ? 0 : Scale.MARGIN,
            Math.max(3, width / 100));
    int categories = panels.get(0).y().categories().size();
    int usual =
        categories > 0
            ? 36 + PER_CATEGORY * categories
            : Math.max(260, width / 2) * 2 / Math.min(panels.size() + 1, 3)
                - (panels.size() > 2 ? 40 : 0);
    int asked =
        figure.height() > 0 && width == figure.width()
            ? (figure.height() - 50) / panels.size()
            : usual;
    for (Panel panel : panels) {
      boolean marked =
          panel.layers().stream()
              .anyMatch(layer -> layer instanceof Layer.Mark || layer instanceof Layer.Level);
      boolean tight = panel.layers().stream().anyMatch(Cells.class::isInstance);
      ys.add(
          new Scale(
              fitted(panel.y()),
              panel.layers().stream().flatMapToDouble(layer -> Extents.vertical(layer, x)),
              tight ? 0 : marked ? ROOM_FOR_LABELS / asked : Scale.MARGIN,
              Math.max(4, asked / 55)));
    }
    this.left =
        IntStream.range(0, ys.size()).map(i -> AxisLabels.width(ys.get(i))).max().orElseThrow();
    panels.forEach(
        panel -> legends.add(new Legend(panel.layers(), width - left - EDGE - RIGHT_EDGE)));
    int trimmings =
        2 * EDGE
            + TITLE_LINE * title.size()
            + AxisLabels.LINE
            + legends.stream().mapToInt(Legend::height).sum();
    this.panelHeight =
        asked == usual ? usual : Math.max(80, (figure.height() - trimmings) / panels.size());
    this.height =
        Math.max(trimmings + panelHeight * panels.size(), asked == usual ? 0 : figure.height());
  }

  private Axis fitted(Axis axis) {
    List<String> labels =
        axis.categories().stream()
            .map(label -> Lettering.shortened(label, Theme.SMALL, 0.35 * width))
            .toList();
    return new Axis(axis.name(), axis.unit(), axis.log(), axis.low(), axis.high(), labels);
  }

  static Scale colourScale(Cells cells) {
    return new Scale(
        cells.scale(), Stream.of(cells.values()).flatMapToDouble(DoubleStream::of), 0, 5);
  }

  void paint(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    int top = EDGE;
    for (String line : title) {
      graphics.setColor(Theme.TEXT);
      graphics.setFont(Theme.TITLE);
      graphics.drawString(line, EDGE, top + 13);
      top += TITLE_LINE;
    }
    for (int i = 0; i < ys.size(); i++) {
      legends.get(i).paint(graphics, EDGE + left, top);
      top += legends.get(i).height();
      paintPanel(graphics, i, top);
      top += panelHeight;
    }
  }

  private void paintPanel(Graphics2D graphics, int index, int top) {
    Panel panel = figure.panels().get(index);
    Optional<Cells> cells =
        panel.layers().stream().filter(Cells.class::isInstance).map(Cells.class::cast).findFirst();
    int barRoom = cells.map(map -> AxisLabels.width(colourScale(map)) + COLOUR_BAR).orElse(0);
    Rectangle plot =
        new Rectangle(
            EDGE + left,
            top + EDGE,
            Math.max(COLOUR_BAR, width - EDGE - left - RIGHT_EDGE - barRoom),
            panelHeight - EDGE - AxisLabels.LINE);
    painted.add(
        new PlotArea(plot.x, plot.y, plot.width, plot.height, x.fitted(), ys.get(index).fitted()));
    new PanelChart(panel, x, ys.get(index)).paint(graphics, plot);
    AxisLabels.below(graphics, x, plot, index == ys.size() - 1);
    AxisLabels.beside(graphics, ys.get(index), plot, left, false);
    cells.ifPresent(
        map ->
            colourBar(
                graphics,
                colourScale(map),
                new Rectangle(plot.x + plot.width + 2 * EDGE, plot.y, COLOUR_BAR, plot.height)));
  }

  /** A heat map one cell wide, with its axis on the right. */
  private static void colourBar(Graphics2D graphics, Scale colours, Rectangle bar) {
    double[] levels =
        IntStream.rangeClosed(0, COLOUR_STEPS)
            .mapToDouble(i -> colours.valueAt((double) i / COLOUR_STEPS))
            .toArray();
    Cells ramp =
        new Cells(new double[] {0, 1}, levels, new double[][] {levels, levels}, colours.axis);
    new Overlay(List.of(ramp), new Scale(Axis.of("", ""), DoubleStream.of(0, 1), 0, 1), colours)
        .paint(graphics, bar);
    AxisLabels.beside(graphics, colours, bar, AxisLabels.width(colours), true);
  }
}
