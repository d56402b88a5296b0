package org.odekit.model.internal.units;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.TooLargeException;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Reads units such as {@code gal/min}, {@code 1/day} and {@code W/(m^2*K)}. */
public final class Units {
  private static final int MAX_LENGTH = 100;
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final Pattern NAME = Pattern.compile("[\\p{L}_°%$€£]+");
  private static final Pattern EXPONENT =
      Pattern.compile(
          "(?:\\^|\\*\\*)(?:(-?\\d{1,2}(?:\\.\\d{1,4})?)|\\((-?\\d{1,2}(?:\\.\\d{1,4})?)(?:/([1-9]\\d?))?\\))|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})");
  private static final List<String> NAMED_SI =
      List.of("N", "Pa", "J", "W", "C", "V", "ohm", "F", "H");
  private static final Map<String, String> LIKELY_MEANT =
      Map.of(
          "in", "The inch is 'inch'.",
          "ton", "Write 'tonne' for 1000 kg, or give the mass in lb.",
          "y", "Did you mean 'year'?",
          "a", "Did you mean 'year'?");

  private final String text;
  private int at;

  private Units(String text) {
    this.text = text.replace('·', '*').replace('⋅', '*').replace('−', '-');
  }

  /** Reads a unit; throws {@link SyntaxException} with an offset in the text. Empty is no unit. */
  public static Unit parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new SyntaxException(0, "this unit is longer than the limit of 100 characters", "");
    }
    if (text.isEmpty()) {
      return Unit.NONE;
    }
    Units reader = new Units(text);
    Unit unit = reader.product();
    if (reader.at < text.length()) {
      throw reader.malformed();
    }
    double size = RealValue.of(unit.scale());
    if (!(size > 1e-200 && size < 1e200)) {
      throw reader.outOfRange();
    }
    return new Unit(text, unit.scale(), zeroOf(text), unit.dimension());
  }

  /** The SI unit of a dimension, by its own name if it has one. */
  public static Unit si(Dimension dimension) {
    String inBases = dimension.toString();
    Stream<String> candidates = dimension.powers().size() < 2 ? Stream.of() : NAMED_SI.stream();
    String text =
        candidates
            .filter(name -> parse(name).dimension().equals(dimension))
            .findFirst()
            .orElse(inBases);
    return new Unit(text, ONE, Rational.ZERO, dimension);
  }

  /** The named units inside a compound one. */
  public static List<String> names(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Only a degree that stands alone is a temperature; in a compound unit it is a difference. */
  private static Rational zeroOf(String text) {
    return switch (text) {
      case "degC", "°C" -> Rational.of(27315, 100);
      case "degF", "°F" -> Rational.of(45967 * 5, 900);
      default -> Rational.ZERO;
    };
  }

  private Unit product() {
    Unit product = power();
    boolean divided = false;
    while (at < text.length() && (text.charAt(at) == '*' || text.charAt(at) == '/')) {
      boolean divides = text.charAt(at) == '/';
      if (divided && !divides) {
        throw new SyntaxException(
            at,
            "the unit '" + text + "' is ambiguous",
            "Put brackets round the divisor, as in W/(m^2*K). To multiply a quantity, put a space before the *.");
      }
      divided |= divides;
      at++;
      Unit next = raised(power(), Rational.of(divides ? -1 : 1));
      product =
          new Unit(
              text,
              mul(product.scale(), next.scale()),
              Rational.ZERO,
              product.dimension().times(next.dimension()));
    }
    return product;
  }

  private Unit power() {
    Unit base = atom();
    Matcher exponent = EXPONENT.matcher(text).region(at, text.length());
    if (!exponent.lookingAt()) {
      return base;
    }
    at = exponent.end();
    String digits = exponent.group(1) != null ? exponent.group(1) : exponent.group(2);
    if (digits == null) {
      digits =
          exponent
              .group(4)
              .chars()
              .mapToObj(c -> "" + "0123456789-".charAt(RAISED.indexOf(c)))
              .collect(Collectors.joining());
    }
    long divisor = exponent.group(3) == null ? 1 : Long.parseLong(exponent.group(3));
    return raised(base, Rational.of(new BigDecimal(digits)).divide(Rational.of(divisor)));
  }

  private Unit raised(Unit unit, Rational exponent) {
    try {
      return new Unit(
          text, pow(unit.scale(), exponent), Rational.ZERO, unit.dimension().pow(exponent));
    } catch (TooLargeException tooLarge) {
      throw outOfRange();
    }
  }

  private Unit atom() {
    if (text.startsWith("(", at)) {
      at++;
      Unit inner = product();
      if (!text.startsWith(")", at)) {
        throw malformed();
      }
      at++;
      return inner;
    }
    if (text.startsWith("1", at)) {
      at++;
      return Unit.NONE;
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw malformed();
    }
    Unit unit = UnitTable.named(name.group()).orElseThrow(() -> unknown(name.group()));
    at = name.end();
    return unit;
  }

  private SyntaxException unknown(String name) {
    String hint =
        Optional.ofNullable(LIKELY_MEANT.get(name))
            .or(
                () ->
                    Spelling.nearest(name, UnitTable.names())
                        .map(near -> "Did you mean '" + near + "'?"))
            .orElse("A unit runs to the next space; write * between units, as in N*m.");
    return new SyntaxException(at, "'" + name + "' is not a unit", hint);
  }

  private SyntaxException malformed() {
    return new SyntaxException(
        at,
        "'" + text + "' is not a unit",
        "A unit looks like m^3/s, 1/day or W/(m^2*K), and runs to the next space.");
  }

  private SyntaxException outOfRange() {
    return new SyntaxException(
        0, "the unit '" + text + "' is too large or too small to compute with", "");
  }
}
