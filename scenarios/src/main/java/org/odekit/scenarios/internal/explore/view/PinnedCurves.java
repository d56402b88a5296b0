package org.odekit.scenarios.internal.explore.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;

/** A result's figures, with the same curves of earlier results drawn behind its own. */
public final class PinnedCurves {
  /** A legend's entry has room for about so many values. */
  private static final int MOST_IN_A_LEGEND = 2;

  private final Snapshot shown;
  private final List<Snapshot> pinned;

  public PinnedCurves(Snapshot shown, List<Snapshot> pinned) {
    this.shown = shown;
    this.pinned = pinned;
  }

  public List<Figure> figures() {
    return shown.figures().stream()
        .map(
            figure ->
                figure.with(
                    figure.panels().stream().map(panel -> compared(figure, panel)).toList()))
        .toList();
  }

  /** For each pin, its letter and what it has otherwise than the result that is shown. */
  List<JsonObject> differences() {
    return IntStream.range(0, pinned.size())
        .mapToObj(
            pin ->
                new JsonObject()
                    .put("id", pinned.get(pin).id())
                    .put("letter", letter(pin))
                    .put("parameters", pinned.get(pin).parametersUnlike(shown))
                    .put("answers", pinned.get(pin).answersUnlike(shown)))
        .toList();
  }

  private Panel compared(Figure figure, Panel panel) {
    Map<String, Layer.Line> own = curves(panel);
    List<Layer> layers = new ArrayList<>();
    for (int pin = 0; pin < pinned.size(); pin++) {
      Map<String, Layer.Line> earlier = curvesLike(figure, panel, pinned.get(pin));
      for (Map.Entry<String, Layer.Line> curve : own.entrySet()) {
        Layer.Line line = earlier.get(curve.getKey());
        if (line != null) {
          // Colour tells the curves apart where there are several, and else the pins.
          boolean alone = own.size() == 1;
          String name = alone ? label(pin) : curve.getKey() + " (" + letter(pin) + ")";
          Layer.Ink ink = curve.getValue().ink();
          layers.add(
              new Layer.Line(
                  name,
                  line.x(),
                  line.y(),
                  (alone ? Layer.Ink.of(ink.index() + pin + 1) : ink).dashed()));
        }
      }
    }
    layers.addAll(panel.layers());
    return panel.with(layers);
  }

  /** Curves move between panels as their sizes change, so they are found by name and unit. */
  private static Map<String, Layer.Line> curvesLike(Figure figure, Panel panel, Snapshot earlier) {
    Map<String, Layer.Line> found = new HashMap<>();
    earlier.figures().stream()
        .filter(other -> other.name().equals(figure.name()))
        .flatMap(other -> other.panels().stream())
        .filter(other -> other.x().label().equals(panel.x().label()))
        .filter(other -> other.y().unit().equals(panel.y().unit()))
        .filter(other -> other.caption().equals(panel.caption()))
        .forEach(other -> found.putAll(curves(other)));
    return found;
  }

  /** By name. A curve that stands alone is named by its axis; other nameless ones are guides. */
  private static Map<String, Layer.Line> curves(Panel panel) {
    List<Layer.Line> lines =
        panel.layers(Layer.Line.class).stream()
            .filter(line -> !line.ink().equals(Layer.Ink.GUIDE))
            .toList();
    Map<String, Layer.Line> named = new LinkedHashMap<>();
    for (Layer.Line line : lines) {
      if (!line.name().isEmpty() || lines.size() == 1) {
        named.put(line.name().isEmpty() ? panel.y().name() : line.name(), line);
      }
    }
    return named;
  }

  private String label(int pin) {
    List<String> unlike = pinned.get(pin).parametersUnlike(shown);
    return unlike.isEmpty() || unlike.size() > MOST_IN_A_LEGEND
        ? "pin " + letter(pin)
        : letter(pin) + ": " + String.join(", ", unlike);
  }

  private static String letter(int pin) {
    return Character.toString('A' + pin);
  }
}
