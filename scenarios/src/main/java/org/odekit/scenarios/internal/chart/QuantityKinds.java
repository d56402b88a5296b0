package org.odekit.scenarios.internal.chart;

import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** What a unit measures, to name an axis that several curves share. */
final class QuantityKinds {
  /** Only dimensions that have one usual meaning. */
  private static final Map<String, String> BY_UNIT =
      Map.ofEntries(
          Map.entry("K", "Temperature"),
          Map.entry("m", "Length"),
          Map.entry("m/s", "Velocity"),
          Map.entry("m/s^2", "Acceleration"),
          Map.entry("m^3", "Volume"),
          Map.entry("m^3/s", "Flow"),
          Map.entry("kg", "Mass"),
          Map.entry("kg/s", "Mass flow"),
          Map.entry("kg/m^3", "Concentration"),
          Map.entry("mol", "Amount"),
          Map.entry("mol/m^3", "Concentration"),
          Map.entry("N", "Force"),
          Map.entry("Pa", "Pressure"),
          Map.entry("W", "Power"),
          Map.entry("A", "Current"),
          Map.entry("V", "Voltage"));

  private QuantityKinds() {}

  static Optional<String> of(String unit) {
    return BY_UNIT.entrySet().stream()
        .filter(kind -> measures(unit, kind.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Whether a unit has the dimension of another. */
  static boolean measures(String unit, String like) {
    try {
      return Units.parse(unit).dimension().equals(Units.parse(like).dimension());
    } catch (SyntaxException onlyForShow) {
      return false;
    }
  }
}
