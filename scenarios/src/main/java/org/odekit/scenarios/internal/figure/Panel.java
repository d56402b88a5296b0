package org.odekit.scenarios.internal.figure;

import java.util.List;

/** A pair of axes and what is drawn on them, later layers on top. */
public record Panel(Axis x, Axis y, List<Layer> layers) {}
