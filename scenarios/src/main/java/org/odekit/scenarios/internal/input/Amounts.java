package org.odekit.scenarios.internal.input;

import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Vocabulary;

/** Values that belong to a column or an axis, which has a unit of its own. */
public final class Amounts {
  /** For a value that stands alone, in which any word is a unit. */
  public static final Vocabulary UNITS_ONLY =
      new Vocabulary(name -> false, "", Units::isUnit, name -> false, false);

  private Amounts() {}

  /** A plain number as it stands, or a quantity converted to the unit. */
  public static double in(String unit, Source value) {
    Syntax written = value.reading(() -> Parser.parse(value.text(), UNITS_ONLY));
    if (!(written instanceof Syntax.Quantity quantity)) {
      double number =
          RealValue.of(
              value.reading(() -> Lowering.withSymbols().value(written)), symbol -> Double.NaN);
      if (!Double.isFinite(number)) {
        throw value.fault("a number belongs here, not '" + value.text() + "'", "");
      }
      return number;
    }
    Unit given = value.reading(() -> Units.parse(quantity.unit()));
    Unit wanted = Units.meantFor(given.dimension(), value.reading(() -> Units.parse(unit)));
    if (!given.dimension().equals(wanted.dimension())) {
      throw value.fault(
          "this is in "
              + given.text()
              + ", but its column or axis "
              + (unit.isEmpty() ? "has no unit" : "is in " + unit),
          "");
    }
    return wanted.shown().tidyFromSi(given.shown().toSi(quantity.value().doubleValue()));
  }
}
