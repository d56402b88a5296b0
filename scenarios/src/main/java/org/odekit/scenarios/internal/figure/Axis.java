package org.odekit.scenarios.internal.figure;

import java.util.List;

/**
 * An axis.
 *
 * @param low the lower end, or NaN to fit the data, as is {@code high}
 * @param categories labels for the positions 0, 1, ...; empty for a numeric axis
 */
public record Axis(
    String name, String unit, boolean log, double low, double high, List<String> categories) {
  public static Axis of(String name, String unit) {
    return new Axis(name, unit, false, Double.NaN, Double.NaN, List.of());
  }

  public static Axis ofCategories(List<String> labels) {
    return new Axis("", "", false, -0.6, labels.size() - 0.4, labels);
  }

  public String label() {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }

  public Axis withLog(boolean logarithmic) {
    return new Axis(name, unit, logarithmic, low, high, categories);
  }

  public Axis between(double from, double to) {
    return new Axis(name, unit, log, from, to, categories);
  }

  public Axis named(String text) {
    return new Axis(text, unit, log, low, high, categories);
  }

  /** Whether a value has a place on this axis. */
  public boolean admits(double value) {
    return Math.abs(value) < 1e300 && (!log || value > 1e-300);
  }
}
