package org.odekit.scenarios.internal.figure;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.print.UnitTypography;

/**
 * An axis.
 *
 * @param unit as it is typed
 * @param low the lower end, or NaN to fit the data, as is {@code high}
 * @param categories labels for the positions 0, 1, ...; empty for a numeric axis
 * @param dates present if the values are times that are to be shown as dates
 */
public record Axis(
    String name,
    String unit,
    boolean log,
    double low,
    double high,
    List<String> categories,
    Optional<Dates> dates) {

  /** The moment for which the value 0 stands, and the seconds in each unit after it. */
  public record Dates(LocalDateTime origin, double secondsPerUnit) {
    /** To the nearest second. */
    public LocalDateTime at(double value) {
      return origin.plusSeconds(Math.round(value * secondsPerUnit));
    }
  }

  public static Axis of(String name, String unit) {
    return new Axis(name, unit, false, Double.NaN, Double.NaN, List.of(), Optional.empty());
  }

  public static Axis ofCategories(List<String> labels) {
    return new Axis("", "", false, -0.5, labels.size() - 0.5, labels, Optional.empty());
  }

  public String label() {
    return unit.isEmpty() || unit.equals(name) || dates.isPresent()
        ? name
        : (name + " [" + UnitTypography.unit(unit) + "]").strip();
  }

  /** Dates have no logarithm, so a log axis shows the time since their origin. */
  public Axis withLog(boolean logarithmic) {
    return new Axis(
        name, unit, logarithmic, low, high, categories, logarithmic ? Optional.empty() : dates);
  }

  public Axis between(double from, double to) {
    return new Axis(name, unit, log, from, to, categories, dates);
  }

  public Axis named(String text) {
    return new Axis(text, unit, log, low, high, categories, dates);
  }

  public Axis dated(Dates calendar) {
    return new Axis(name, unit, false, low, high, categories, Optional.of(calendar));
  }

  /** Whether a value has a place on this axis. */
  public boolean admits(double value) {
    return Math.abs(value) < 1e300 && (!log || value > 1e-300);
  }
}
