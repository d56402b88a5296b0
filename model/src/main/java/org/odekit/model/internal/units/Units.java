package org.odekit.model.internal.units;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.TooLargeException;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.Superscript;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * Reads units such as {@code gal/min}, {@code W/(m^2*K)} and, as data sheets print them, {@code
 * W/m2K} and {@code kg m-3}. Units that stand side by side hold together more tightly than a slash.
 */
public final class Units {
  private static final int MAX_LENGTH = 100;

  private static final int MOST_REMEMBERED = 1000;
  static final Pattern NAME = Pattern.compile("(?:mm|cm|m|in|ft)H2O|[\\p{L}_°%‰$€£¥₹]+");
  private static final Pattern EXPONENT =
      Pattern.compile(
          "(?:\\^|\\*\\*)(?:(-?\\d{1,2}(?:\\.\\d{1,4})?)|\\((-?\\d{1,2}(?:\\.\\d{1,4})?)(?:/([1-9]\\d?))?\\))"
              + "|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}|(?<=[\\p{L})])(?:[2-9]|-[1-9])(?!\\d|\\.\\d))");

  /** Products that are printed as one word; its first group is the first unit. */
  private static final String RUN_TOGETHER =
      "([kMm]?N)(?:m|mm|cm|s)|([mk]?Pa|V)s|(kg)m|(lbf?)(?:ft|in)|(ft|in)lb[fs]?";

  private static final Map<String, Unit> REMEMBERED = new ConcurrentHashMap<>();
  private static final List<String> NAMED_SI =
      List.of("N", "Pa", "J", "W", "C", "V", "ohm", "F", "H");

  private final String text;
  private int at;

  private Units(String text) {
    this.text = text.replace('⋅', '·').replace('−', '-');
  }

  /** Reads a unit; throws {@link SyntaxException} with an offset in the text. Empty is no unit. */
  public static Unit parse(String text) {
    Unit unit = REMEMBERED.get(text);
    if (unit == null) {
      unit = read(text);
      if (REMEMBERED.size() < MOST_REMEMBERED) {
        REMEMBERED.put(text, unit);
      }
    }
    return unit;
  }

  /** A quantity's unit; a fault has its offset in the quantity's formula. */
  public static Unit of(Quantity quantity) {
    try {
      return parse(quantity.unit());
    } catch (SyntaxException fault) {
      throw new SyntaxException(quantity.unitAt() + fault.at(), fault.getMessage(), fault.hint());
    }
  }

  /** The unit, if the text is one. */
  public static Optional<Unit> find(String text) {
    try {
      return Optional.of(parse(text));
    } catch (SyntaxException notOne) {
      return Optional.empty();
    }
  }

  public static boolean isUnit(String text) {
    return find(text).isPresent();
  }

  /** A unit as it is meant for a dimension: for an acceleration, g is standard gravity. */
  public static Unit meantFor(Dimension dimension, Unit unit) {
    return unit.text().equals("g") && dimension.equals(parse("gn").dimension())
        ? new Unit("g", parse("gn").scale(), Rational.ZERO, dimension)
        : unit;
  }

  private static Unit read(String written) {
    if (written.length() > MAX_LENGTH) {
      throw new SyntaxException(0, "this unit is longer than the limit of 100 characters", "");
    }
    if (written.isEmpty()) {
      return Unit.NONE;
    }
    String text = inSymbols(written);
    Units reader = new Units(text);
    Unit unit;
    try {
      unit = reader.product();
      if (reader.at < text.length()) {
        throw reader.malformed();
      }
    } catch (SyntaxException fault) {
      // An offset in the rewritten text is no place in the user's.
      throw text.equals(written) ? fault : new SyntaxException(0, fault.getMessage(), fault.hint());
    }
    double size = RealValue.of(unit.scale());
    if (!(size > 1e-200 && size < 1e200)) {
      throw reader.outOfRange();
    }
    return new Unit(text, unit.scale(), zeroOf(text), unit.dimension());
  }

  /** Writes units of several words, and the signs that stand for degrees, as single symbols. */
  private static String inSymbols(String written) {
    String text =
        written.replace("℃", "°C").replace("℉", "°F").replace('º', '°').replace("H₂O", "H2O");
    if (text.contains(" ") || text.contains("elsius") || text.contains("ahrenheit")) {
      text =
          text.replaceAll("(?:deg(?:rees?)? )?[Cc]elsius", "degC")
              .replaceAll("(?:deg(?:rees?)? )?[Ff]ahrenheit", "degF")
              .replaceAll("(?:deg(?:rees?)?|°) ([CFK])\\b", "deg$1")
              .replaceAll("\\b(mm|cm|m|in|ft) (Hg|H2O)\\b", "$1$2")
              .replaceAll("\\b(?:sq|square) (\\p{L}+)", "$1^2")
              .replaceAll("\\b(?:cu|cubic) (\\p{L}+)", "$1^3")
              .replace("fl oz", "floz")
              .replaceAll("(?:^| +)per +", "/")
              .replaceAll(" *([*/·]) *", "$1")
              .replaceAll("(?<=[ (]) +| +(?=\\))", "");
    }
    return text.startsWith("/") ? "1" + text : text;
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
    int start = at;
    Unit product = sideBySide();
    int slash = -1;
    while (at < text.length() && (text.charAt(at) == '*' || text.charAt(at) == '/')) {
      boolean divides = text.charAt(at) == '/';
      if (slash >= 0 && !divides) {
        String mended =
            start == 0
                ? text.substring(0, slash + 1) + "(" + text.substring(slash + 1) + ")"
                : "W/(m^2*K)";
        throw new SyntaxException(
            at,
            "the unit '" + text + "' is ambiguous",
            "Put brackets round the divisor, as in "
                + mended
                + ", or the other factor before the /.");
      }
      slash = divides ? at : slash;
      at++;
      product = times(product, raised(sideBySide(), Rational.of(divides ? -1 : 1)));
    }
    return product;
  }

  /** Units joined by a space, a dot, a hyphen or nothing. */
  private Unit sideBySide() {
    Unit product = power();
    while (at < text.length()) {
      int next = " ·.-".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
      if (!NAME.matcher(text).region(next, text.length()).lookingAt()
          && !(next > at && text.startsWith("(", next))) {
        break;
      }
      at = next;
      product = times(product, power());
    }
    return product;
  }

  private Unit times(Unit left, Unit right) {
    return new Unit(
        text,
        mul(left.scale(), right.scale()),
        Rational.ZERO,
        left.dimension().times(right.dimension()));
  }

  private Unit power() {
    Unit base = atom();
    Matcher exponent = EXPONENT.matcher(text).region(at, text.length()).useTransparentBounds(true);
    if (!exponent.lookingAt()) {
      return base;
    }
    at = exponent.end();
    String digits = exponent.group(1) != null ? exponent.group(1) : exponent.group(2);
    if (digits == null) {
      digits = Superscript.plain(exponent.group(4));
    }
    long denominator = exponent.group(3) == null ? 1 : Long.parseLong(exponent.group(3));
    return raised(base, Rational.of(new BigDecimal(digits)).divide(Rational.of(denominator)));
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
      int start = at++;
      while (text.startsWith("0", at)) {
        at++;
      }
      // A power of ten stands only before a unit, as in L/100km.
      if (at > start + 1 && !NAME.matcher(text).region(at, text.length()).lookingAt()) {
        throw malformed();
      }
      return new Unit(text, pow(num(10), at - start - 1), Rational.ZERO, Dimension.NONE);
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw malformed();
    }
    String first = UnitTable.named(name.group()).isPresent() ? name.group() : firstOf(name.group());
    Unit unit =
        UnitTable.named(first)
            .orElseThrow(
                () ->
                    new SyntaxException(
                        at,
                        "'" + name.group() + "' is not a unit",
                        UnitSpellings.hint(name.group())));
    at += first.length();
    return unit;
  }

  /** The first of the units in one word. Only usual products are split: kgs is no kg*s. */
  private String firstOf(String word) {
    if (text.startsWith("Nm3", at) || text.startsWith("Nm³", at) || text.startsWith("Nm^3", at)) {
      throw new SyntaxException(
          at,
          "a normal cubic metre is not a unit here, as its reference state varies",
          "Write m3 for the volume at that state, or give the amount in mol.");
    }
    Matcher product = Pattern.compile(RUN_TOGETHER).matcher(word);
    if (product.matches()) {
      return product.replaceFirst("$1$2$3$4$5");
    }
    boolean inDivisor = text.lastIndexOf('/', at) >= 0;
    return inDivisor ? word.replaceFirst("(?<=.)(?:K|°[CF]|deg[CF])$", "") : word;
  }

  private SyntaxException malformed() {
    return new SyntaxException(
        at,
        "'" + text + "' is not a unit",
        text.matches("\\d+(\\.\\d*)?")
            ? "Write a number without spaces, and * to multiply."
            : "A unit looks like m^3/s, 1/day or W/(m^2*K).");
  }

  private SyntaxException outOfRange() {
    return new SyntaxException(
        0, "the unit '" + text + "' is too large or too small to compute with", "");
  }
}
