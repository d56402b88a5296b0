package org.odekit.scenarios.internal.draw;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Layer.Bars;
import org.odekit.scenarios.internal.figure.Layer.Cells;
import org.odekit.scenarios.internal.figure.Layer.Level;
import org.odekit.scenarios.internal.figure.Layer.Line;
import org.odekit.scenarios.internal.figure.Layer.Mark;
import org.odekit.scenarios.internal.figure.Panel;

/**
 * Where a figure's title, legends, panels and note stand on a page of some width, in points. Panels
 * are stacked; those with captions stand in rows, under one legend.
 */
final class FigureLayout {
  static final int EDGE = 8;
  static final int TITLE_LINE = 19;
  static final int NOTE_LINE = 15;
  static final int COLOUR_BAR = 16;

  private static final int RIGHT_EDGE = 20;
  private static final int CAPTION = 14;
  private static final int NARROWEST_COLUMN = 190;
  private static final int SMALLEST_PLOT = 60;
  private static final int TALLEST_TO_SCALE = 440;
  private static final double ROOM_FOR_LABELS = 32;

  /** A panel in its place, with its legend's top and the room that its upright axis has. */
  record Placed(
      Panel panel,
      PanelFrame area,
      Legend legend,
      int legendTop,
      int axisRoom,
      boolean endLabels,
      boolean lowest) {}

  final Figure figure;
  final int width;
  final int height;
  final List<String> title;
  final List<String> note;
  final List<Placed> placed = new ArrayList<>();

  private final List<Panel> panels;
  private final int columns;
  private final int rows;

  FigureLayout(Figure figure, int width) {
    this.figure = figure;
    this.width = width;
    this.panels = figure.panels();
    this.title = Lettering.wrapped(figure.title(), Theme.TITLE, width - 2 * EDGE, 3);
    this.note = Lettering.wrapped(figure.note(), Theme.SMALL, width - 2 * EDGE, 8);
    int most =
        panels.stream().allMatch(panel -> !panel.caption().isEmpty())
            ? Math.max(1, width / NARROWEST_COLUMN)
            : 1;
    this.rows = (panels.size() + most - 1) / most;
    this.columns = (panels.size() + rows - 1) / rows;
    int usual = place(0);
    boolean sized = figure.height() > 0 && width == figure.width();
    this.height =
        sized
            ? Math.max(figure.height(), place(Math.floorDiv(figure.height() - usual, rows)))
            : usual;
  }

  /** Places the panels, each so much taller than usual, and gives the figure's height. */
  private int place(int taller) {
    placed.clear();
    int cell = (width - EDGE) / columns;
    int[] heights =
        panels.stream()
            .mapToInt(panel -> Math.max(SMALLEST_PLOT, usualHeight(panel, cell) + taller))
            .toArray();
    Scale x = horizontalScale(cell);
    List<Scale> ys =
        IntStream.range(0, heights.length)
            .mapToObj(i -> verticalScale(panels.get(i), x, heights[i]))
            .toList();
    int left =
        IntStream.range(0, heights.length)
            .map(i -> AxisLabels.width(ys.get(i), heights[i], width))
            .max()
            .orElseThrow();
    int right =
        IntStream.range(0, heights.length)
            .map(i -> roomOnTheRight(panels.get(i), x, ys.get(i), heights[i]))
            .max()
            .orElseThrow();
    // In a row of panels that show one quantity, only the first needs its title.
    boolean alike =
        columns > 1 && panels.stream().map(panel -> panel.y().label()).distinct().count() == 1;
    int spared = alike ? AxisLabels.titleWidth(ys.get(0), heights[0]) : 0;
    int pitch = (width - EDGE - spared) / columns;
    int length = Math.max(SMALLEST_PLOT, pitch + spared - left - right);
    int top = EDGE + TITLE_LINE * title.size();
    int bottom = top;
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      boolean ends = columns == 1 && EndLabels.width(panel, x, ys.get(i), heights[i]) > 0;
      Legend legend = new Legend(listed(i, ends), x, width - left - 2 * EDGE);
      int legendTop = bottom;
      if (i % columns == 0) {
        top = bottom + legend.height() + EDGE + (panel.caption().isEmpty() ? 0 : CAPTION);
      }
      Rectangle box = new Rectangle(EDGE + pitch * (i % columns) + left, top, length, heights[i]);
      PanelFrame area =
          new PanelFrame(box, x, alike && i % columns > 0 ? ys.get(i).untitled() : ys.get(i));
      if (panel.toScale() && panels.size() == 1 && !x.axis.log() && !area.y().axis.log()) {
        area = toScale(area, taller == 0 ? Math.min(length, TALLEST_TO_SCALE) : heights[i]);
      }
      placed.add(
          new Placed(panel, area, legend, legendTop, left, ends, i + columns >= panels.size()));
      bottom = Math.max(bottom, top + area.box().height + AxisLabels.LINE);
    }
    return bottom
        + (x.axis.label().isEmpty() ? 0 : AxisLabels.LINE)
        + NOTE_LINE * note.size()
        + EDGE;
  }

  /** What a panel's legend lists. It does not repeat the one above. */
  private List<Layer> listed(int index, boolean endLabels) {
    if (!panels.get(0).caption().isEmpty()) {
      return index > 0
          ? List.of()
          : panels.stream().flatMap(panel -> panel.layers().stream()).toList();
    }
    if (index > 0 && names(panels.get(index)).equals(names(panels.get(index - 1)))) {
      return List.of();
    }
    return panels.get(index).layers().stream()
        .filter(layer -> !(endLabels && layer instanceof Line))
        .toList();
  }

  private static List<String> names(Panel panel) {
    return panel.layers().stream().map(Layer::name).filter(name -> !name.isEmpty()).toList();
  }

  private int usualHeight(Panel panel, int cell) {
    int categories = panel.y().categories().size();
    if (categories > 0) {
      return categories * (14 + 14 * Math.max(1, panel.layers(Bars.class).size()));
    } else if (!panel.caption().isEmpty()) {
      return Math.min(200, cell * 3 / 5);
    }
    int alone = Math.max(240, width / 2 - 24);
    int shared = rows == 1 ? alone : rows == 2 ? alone * 5 / 8 : Math.max(130, alone / 2);
    int lines = EndLabels.named(panel).size();
    return lines > Theme.COLOURS ? Math.max(shared, Math.min(420, 24 * lines)) : shared;
  }

  private Scale horizontalScale(int cell) {
    List<Layer> layers = panels.stream().flatMap(panel -> panel.layers().stream()).toList();
    Axis axis = panels.get(0).x();
    double margin = layers.stream().anyMatch(Cells.class::isInstance) ? 0 : Scale.MARGIN;
    List<Bars> bars = panels.get(0).layers(Bars.class);
    if (!bars.isEmpty()) {
      double label =
          bars.stream()
              .flatMap(each -> each.labels().stream())
              .mapToDouble(text -> Lettering.width(text, Theme.SMALL) + EDGE)
              .max()
              .orElse(EDGE);
      margin = Math.min(1, label / Math.max(1, 0.6 * cell - label));
      boolean positive =
          bars.stream().flatMapToDouble(Extents::horizontal).noneMatch(end -> end < 0);
      axis = positive && Double.isNaN(axis.low()) ? axis.between(0, axis.high()) : axis;
    }
    return new Scale(
        axis,
        layers.stream().flatMapToDouble(Extents::horizontal),
        margin,
        Math.max(3, (cell + EDGE) / 90));
  }

  private static Scale verticalScale(Panel panel, Scale x, int height) {
    boolean marked =
        !panel.layers(Mark.class).isEmpty()
            || panel.layers(Level.class).stream().anyMatch(level -> !level.label().isEmpty());
    return new Scale(
        panel.y(),
        panel.layers().stream().flatMapToDouble(layer -> Extents.vertical(layer, x)),
        !panel.layers(Cells.class).isEmpty()
            ? 0
            : marked ? Math.max(Scale.MARGIN, ROOM_FOR_LABELS / height) : Scale.MARGIN,
        Math.max(4, height / 50));
  }

  private int roomOnTheRight(Panel panel, Scale x, Scale y, int height) {
    for (Cells cells : panel.layers(Cells.class)) {
      return 3 * EDGE + COLOUR_BAR + AxisLabels.width(HeatMapImage.colours(cells), height, width);
    }
    return columns > 1
        ? EDGE + 4
        : Math.max(RIGHT_EDGE, EndLabels.width(panel, x, y, height) + EDGE);
  }

  /**
   * The largest rectangle of the ranges' own shape that fits. One that would be a mere strip is
   * given more of its short axis.
   */
  private static PanelFrame toScale(PanelFrame area, int tallest) {
    Rectangle box = area.box();
    double perPoint = Math.max(area.x().length() / box.width, area.y().length() / tallest);
    int wide = (int) Math.round(Math.max(area.x().length() / perPoint, 0.5 * box.width));
    int tall = (int) Math.round(Math.max(area.y().length() / perPoint, 0.35 * tallest));
    return new PanelFrame(
        new Rectangle(box.x, box.y, wide, tall),
        stretched(area.x(), wide * perPoint, wide),
        stretched(area.y(), tall * perPoint, tall));
  }

  private static Scale stretched(Scale scale, double length, int points) {
    double middle = scale.valueAt(0.5);
    return new Scale(
        scale.axis.between(middle - length / 2, middle + length / 2),
        DoubleStream.empty(),
        0,
        Math.max(2, points / 70));
  }
}
