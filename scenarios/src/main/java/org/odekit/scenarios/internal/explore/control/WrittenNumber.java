package org.odekit.scenarios.internal.explore.control;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.input.Amounts;
import org.odekit.symbolic.internal.print.UnitTypography;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * A value whose number can be replaced while the rest stays as it was typed: {@code €280,000},
 * {@code 3 gal/min}, or the amplitude in {@code 12 V*sin(w*t)}.
 *
 * @param before a currency's sign, or empty
 * @param digits the number as written
 * @param after the unit, or whatever else follows
 */
public record WrittenNumber(String before, String digits, String after) {
  private static final Pattern LEADING =
      Pattern.compile(
          "([$€£¥₹]?)([-−+]?(?:[1-9]\\d{0,2}(?:,\\d{3}){1,9}(?:\\.\\d*+)?|\\d++\\.?\\d*+|\\.\\d++)"
              + "(?:(?:[eE]| ?× ?10\\^)[-−+]?\\d{1,3}+)?)(?![\\d^⁰¹²³⁴⁵⁶⁷⁸⁹⁻])(.*)");

  /** Empty unless the text starts with a number. */
  static Optional<WrittenNumber> leading(String text) {
    Matcher parts = LEADING.matcher(text);
    return parts.matches()
        ? Optional.of(new WrittenNumber(parts.group(1), parts.group(2), parts.group(3)))
        : Optional.empty();
  }

  /** An SI value as it would be typed in a unit. */
  static WrittenNumber of(double si, ShownUnit unit) {
    return new WrittenNumber(
        "", Digits.of(unit.fromSi(si)), unit.text().isEmpty() ? "" : " " + unit.text());
  }

  /** Whether nothing but a unit goes with the number. */
  boolean isQuantity() {
    try {
      Syntax one = Parser.parse(before + "1" + after, Amounts.UNITS_ONLY);
      return one instanceof Syntax.Quantity || one instanceof Syntax.Numeral;
    } catch (SyntaxException formula) {
      return false;
    }
  }

  double value() {
    return Double.parseDouble(
        digits.replace(",", "").replace('−', '-').replaceFirst(" ?× ?10\\^", "e"));
  }

  /** The number that, written here, gives a constant parameter an SI value. */
  public double valueFor(double si, String parameter, Checked model) {
    double zero = model.valueFor(parameter, Source.labelled(parameter, before + "0" + after));
    double one = model.valueFor(parameter, Source.labelled(parameter, before + "1" + after));
    return (si - zero) / (one - zero);
  }

  /** All but the number, as it is printed. */
  String unit() {
    return isQuantity() ? UnitTypography.unit((before + after).strip()) : (before + after).strip();
  }
}
