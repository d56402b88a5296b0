package org.odekit.scenarios.internal.figure;

/**
 * Where a panel's data were drawn, in points from the image's top left corner.
 *
 * @param x with the ends that it was given in the drawing, as is {@code y}
 */
public record PlotArea(int left, int top, int width, int height, Axis x, Axis y) {}
