package org.odekit.scenarios.internal.explore.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.draw.Images;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.figure.PlotArea;
import org.odekit.scenarios.internal.run.Charts;

/**
 * How a page wants its charts.
 *
 * @param width in points
 * @param pins the results whose curves are drawn for comparison
 */
public record ChartView(int width, List<Long> pins, List<Zoom> zooms) {
  public static final ChartView USUAL = new ChartView(680, List.of(), List.of());

  /**
   * The part of an axis to show. It lapses while the axis shows something else.
   *
   * @param axis as {@link #key} names it
   */
  public record Zoom(String axis, double low, double high) {}

  /** The {@code charts} with the places of their panels, and how the {@code pins} differ. */
  public JsonObject draw(Snapshot shown, List<Snapshot> pinned, Consumer<String> warnings) {
    PinnedCurves comparison = new PinnedCurves(shown, pinned);
    List<JsonObject> charts = new ArrayList<>();
    for (Figure figure : comparison.figures()) {
      Progress.checkpoint();
      Charts.unlessItFails(() -> chart(figure), warnings).ifPresent(charts::add);
    }
    return new JsonObject().put("charts", charts).put("pins", comparison.differences());
  }

  private JsonObject chart(Figure figure) {
    List<Panel> panels = new ArrayList<>();
    for (Panel panel : figure.panels()) {
      panels.add(
          panel.on(
              zoomed(panel.x(), key(figure, -1)), zoomed(panel.y(), key(figure, panels.size()))));
    }
    Images.Located image = Images.located(figure.with(panels), width);
    List<JsonObject> areas = new ArrayList<>();
    for (PlotArea area : image.panels()) {
      areas.add(
          new JsonObject()
              .put("left", area.left())
              .put("top", area.top())
              .put("width", area.width())
              .put("height", area.height())
              .put("x", json(area.x(), key(figure, -1)))
              .put("y", json(area.y(), key(figure, areas.size()))));
    }
    return new JsonObject()
        .put("name", figure.name())
        .put("title", figure.title())
        .put("svg", image.svg())
        .put("width", image.width())
        .put("height", image.height())
        .put("panels", areas);
  }

  /** Names a panel's vertical axis by what it shows; panel -1 is the shared horizontal one. */
  private static String key(Figure figure, int panel) {
    Axis axis = panel < 0 ? figure.panels().get(0).x() : figure.panels().get(panel).y();
    return figure.name() + "/" + panel + "/" + axis.label();
  }

  private Axis zoomed(Axis axis, String key) {
    return zooms.stream()
        .filter(zoom -> zoom.axis().equals(key) && axis.categories().isEmpty())
        .filter(
            zoom -> axis.admits(zoom.low()) && axis.admits(zoom.high()) && zoom.low() < zoom.high())
        .findFirst()
        .map(zoom -> axis.between(zoom.low(), zoom.high()))
        .orElse(axis);
  }

  private static JsonObject json(Axis axis, String key) {
    return new JsonObject()
        .put("key", key)
        .put("low", axis.low())
        .put("high", axis.high())
        .put("log", axis.log());
  }
}
