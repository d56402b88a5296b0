package org.odekit.model.internal.units;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.odekit.symbolic.internal.number.Rational;

/**
 * A product of powers of base units, such as kg/m^3. Each currency is a base of its own, and so is
 * a dimension that is still to be inferred.
 */
public record Dimension(SortedMap<String, Rational> powers) {
  public static final Dimension NONE = new Dimension(Collections.emptySortedMap());
  public static final Dimension TIME = base("s");
  public static final Dimension TEMPERATURE = base("K");

  public static Dimension base(String name) {
    return new Dimension(
        Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(name, Rational.ONE))));
  }

  public boolean isNone() {
    return powers.isEmpty();
  }

  public Dimension times(Dimension other) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    SortedMap<String, Rational> product = new TreeMap<>(powers);
    other.powers.forEach((base, power) -> product.merge(base, power, Rational::add));
    product.values().removeIf(Rational::isZero);
    return new Dimension(Collections.unmodifiableSortedMap(product));
  }

  public Dimension over(Dimension other) {
    return times(other.pow(Rational.MINUS_ONE));
  }

  public Dimension pow(Rational exponent) {
    SortedMap<String, Rational> raised = new TreeMap<>(powers);
    raised.replaceAll((base, power) -> power.multiply(exponent));
    return exponent.isZero() ? NONE : new Dimension(Collections.unmodifiableSortedMap(raised));
  }

  /** In base units, as {@link Units#parse} reads them; empty for a plain number. */
  @Override
  public String toString() {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    powers.forEach(
        (base, power) -> {
          Rational size = power.abs();
          String raised = size.isOne() ? "" : size.isInteger() ? "^" + size : "^(" + size + ")";
          (power.signum() > 0 ? above : below).add(base + raised);
        });
    if (below.isEmpty()) {
      return String.join("*", above);
    }
    String divisor = below.size() == 1 ? below.get(0) : "(" + String.join("*", below) + ")";
    return (above.isEmpty() ? "1" : String.join("*", above)) + "/" + divisor;
  }
}
