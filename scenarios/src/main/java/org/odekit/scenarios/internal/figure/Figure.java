package org.odekit.scenarios.internal.figure;

import java.util.List;

/**
 * One chart: panels on a shared horizontal axis.
 *
 * @param name the stem of its files
 * @param note says under the chart what a reader could not tell from it, such as what is left out
 * @param width in points, as is the height; 0 lets the drawing choose
 */
public record Figure(
    String name,
    String title,
    List<Panel> panels,
    String note,
    int width,
    int height,
    List<ImageFormat> formats) {

  public Figure(String name, String title, List<Panel> panels) {
    this(name, title, panels, "", 0, 0, List.of(ImageFormat.PNG, ImageFormat.SVG));
  }

  public Figure with(List<Panel> others) {
    return new Figure(name, title, others, note, width, height, formats);
  }

  public Figure noted(String text) {
    return new Figure(name, title, panels, text, width, height, formats);
  }
}
