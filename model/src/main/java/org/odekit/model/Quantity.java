package org.odekit.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;

/** A number with a unit, such as 3 gal/min. Immutable. */
public final class Quantity {
  private final double value;
  private final Unit unit;

  private Quantity(double value, Unit unit) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a quantity must be finite, not " + value);
    }
    this.value = value;
    this.unit = unit;
  }

  /**
   * A number in a unit written as in scenario files, such as {@code "W/(m^2*K)"}.
   *
   * @throws IllegalArgumentException if the unit is unknown or the number is not finite
   */
  public static Quantity of(double value, String unit) {
    return new Quantity(value, parse(unit));
  }

  /** A plain number. */
  public static Quantity of(double value) {
    return new Quantity(value, Unit.NONE);
  }

  /** The number, in this quantity's own unit. */
  public double value() {
    return value;
  }

  /** The unit as it was written; empty for a plain number. */
  public String unit() {
    return unit.text();
  }

  /**
   * The number in another unit.
   *
   * @throws IllegalArgumentException if that unit has another dimension
   */
  public double in(String otherUnit) {
    Unit other = parse(otherUnit);
    if (!other.dimension().equals(unit.dimension())
        || (other.hasOffset() && unit.text().startsWith("delta_"))) {
      throw new IllegalArgumentException(this + " cannot be given in " + otherUnit);
    }
    return other.equals(unit) ? value : other.shown().fromSi(unit.shown().toSi(value));
  }

  private static Unit parse(String unit) {
    return Source.labelled("unit", unit).reading(() -> Units.parse(unit));
  }

  /** Equal quantities have the same number and the same unit, so 1 h does not equal 60 min. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Quantity that
        && Double.compare(value, that.value) == 0
        && unit().equals(that.unit());
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, unit());
  }

  /** As a formula would have it, with every digit. */
  @Override
  public String toString() {
    return (Double.toString(value).replace('E', 'e').replaceFirst("\\.0(?!\\d)", "") + " " + unit())
        .strip();
  }
}
