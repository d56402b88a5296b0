package org.odekit.scenarios.internal.figure;

import java.util.List;

/**
 * A pair of axes and what is drawn on them, later layers on top, but areas and faint lines behind
 * the rest.
 *
 * @param caption tells it from its like, as a group's name does; panels with captions stand side by
 *     side
 * @param toScale whether a unit is as long on one axis as on the other, so that a circle is round
 */
public record Panel(Axis x, Axis y, List<Layer> layers, String caption, boolean toScale) {
  public Panel(Axis x, Axis y, List<Layer> layers) {
    this(x, y, layers, "", false);
  }

  public Panel on(Axis across, Axis up) {
    return new Panel(across, up, layers, caption, toScale);
  }

  public Panel with(List<Layer> others) {
    return new Panel(x, y, others, caption, toScale);
  }

  public Panel captioned(String text) {
    return new Panel(x, y, layers, text, toScale);
  }

  public Panel drawnToScale() {
    return new Panel(x, y, layers, caption, true);
  }

  /** The layers of one kind. */
  public <T extends Layer> List<T> layers(Class<T> kind) {
    return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
