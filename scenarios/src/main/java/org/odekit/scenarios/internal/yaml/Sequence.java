package org.odekit.scenarios.internal.yaml;

import java.util.List;
import org.odekit.scenarios.internal.input.Place;

/** A YAML list. */
public record Sequence(List<Node> items, Place place) implements Node {}
