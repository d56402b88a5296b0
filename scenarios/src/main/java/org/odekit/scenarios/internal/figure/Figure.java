package org.odekit.scenarios.internal.figure;

import java.util.List;

/**
 * One chart: panels stacked on a shared horizontal axis.
 *
 * @param name the stem of its files
 * @param width in points, as is the height; 0 lets the drawing choose
 */
public record Figure(
    String name,
    String title,
    List<Panel> panels,
    int width,
    int height,
    List<ImageFormat> formats) {
  public Figure(String name, String title, List<Panel> panels) {
    this(name, title, panels, 0, 0, List.of(ImageFormat.PNG, ImageFormat.SVG));
  }
}
