package org.odekit.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;

/** Reads a number, and its unit if it has one, in the ways that people write them. */
final class QuantityReader {
  private static final String CURRENCIES = "$€£¥₹";

  /** These are rare, so they are compiled only when one is met. */
  private static final class Rare {
    static final Pattern GROUPED =
        Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3}){1,8}(?!\\d|,\\d)(?:\\.\\d{1,30})?");
    static final Pattern CURRENCY_CODE = Pattern.compile(" ?[" + CURRENCIES + "]| [A-Z]{3}\\b");
    static final Pattern MULTIPLE =
        Pattern.compile("(?:k|K|M|bn| million| billion)(?![\\p{L}\\d_])");
    static final Pattern POWER_OF_TEN =
        Pattern.compile(
            "(?:([\\d.]{1,30}) ?[*x] ?)?10(?:(?:\\^|\\*\\*)([-+]?\\d{1,3})|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,3}))(?= +[\\p{L}\\d°/])");
  }

  private final Cursor cursor;
  private final Vocabulary words;
  private final String text;
  private final UnitExtent extent;

  QuantityReader(Cursor cursor, Vocabulary words) {
    this.cursor = cursor;
    this.words = words;
    this.text = cursor.text();
    this.extent = new UnitExtent(text, words);
  }

  boolean seesOne() {
    return cursor.seesNumber() || (CURRENCIES.indexOf(cursor.peek()) >= 0 && words.isUnit("$"));
  }

  /**
   * Reads the number that comes next.
   *
   * @param listed whether a comma here would part arguments
   * @param tight whether this is a divisor or an exponent, which a later slash is no part of
   */
  Syntax read(boolean listed, boolean tight) {
    int at = cursor.next();
    if (!cursor.seesNumber()) {
      return money(at);
    }
    if (startsAValue(at)) {
      Syntax whole = withUnit(at, digits(at, listed), true, tight);
      if (endsAValue()) {
        return whole;
      }
      cursor.moveTo(at);
    }
    return withUnit(at, cursor.number(), false, tight);
  }

  /** The digits of a whole value, which may have thousands separators or a power of ten. */
  private String digits(int at, boolean listed) {
    String plain = cursor.number();
    if (cursor.peek() == ',' && !listed && words.isUnit("$")) {
      Matcher grouped = matcher(Rare.GROUPED, at);
      // 1,500 alone may be one and a half.
      if (grouped.lookingAt()
          && (grouped.end() - at > plain.length() + 4
              || matcher(Rare.CURRENCY_CODE, grouped.end()).lookingAt())) {
        cursor.moveTo(grouped.end());
        return grouped.group().replace(",", "");
      }
    } else if ("*x^⁻⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(cursor.peek()) >= 0 && text.indexOf("10", at) >= 0) {
      Matcher power = matcher(Rare.POWER_OF_TEN, at);
      if (power.lookingAt() && (power.group(1) == null || power.group(1).equals(plain))) {
        cursor.moveTo(power.group(2) == null ? power.start(3) : power.end());
        String digits =
            (power.group(1) == null ? "1" : plain)
                + "e"
                + (power.group(2) == null ? cursor.superscript() : power.group(2));
        int end = cursor.position();
        boolean hasUnit = withUnit(at, digits, true, false) instanceof Quantity;
        cursor.moveTo(hasUnit ? end : at + plain.length());
        return hasUnit ? digits : plain;
      }
    }
    return plain;
  }

  private Syntax withUnit(int at, String digits, boolean alone, boolean tight) {
    int end = cursor.position();
    int unitAt = cursor.next();
    if (cursor.take("[")) {
      int close = text.indexOf(']', unitAt);
      if (close < 0) {
        throw new SyntaxException(unitAt, "this bracket is never closed", "Add the missing ']'.");
      }
      int inside = cursor.next();
      cursor.moveTo(close + 1);
      return new Quantity(digits, spelt(inside, close).strip(), true, at, inside);
    }
    if (cursor.peek() == '/' || cursor.seesWord("per")) {
      int rate = tight ? end : extent.afterLinks("", end, alone);
      if (rate > end) {
        cursor.moveTo(rate);
        return new Quantity(digits, "1" + spelt(end, rate), false, at, unitAt);
      }
    }
    boolean word = cursor.seesName() && !cursor.seesKeyword() && !cursor.seesWord("if");
    boolean certain =
        UnitExtent.SIGNS.indexOf(cursor.peek()) >= 0
            || (cursor.spaceFollows() && (word || cursor.seesNumber()));
    if (certain || (word && alone)) {
      int unitEnd = extent.from(unitAt, alone);
      String unit = spelt(unitAt, unitEnd);
      // Without a space, 2h is a product unless it can be nothing but a quantity.
      if (certain
          || (!extent.holdsAName(unit.split("[/*]", 2)[0])
              && !unit.equals("t")
              && words.isUnit(unit))) {
        cursor.moveTo(unitEnd);
        return new Quantity(digits, unit, false, at, unitAt);
      }
    }
    return new Numeral(digits, at);
  }

  private Syntax money(int at) {
    String sign = text.substring(at, at + 1);
    cursor.moveTo(at + 1);
    String minus = cursor.take("-") ? "-" : "";
    int start = cursor.next();
    if (!cursor.seesNumber()) {
      throw new SyntaxException(
          at, "an amount belongs after " + sign, "Write it as " + sign + "1,250.50.");
    }
    String digits = cursor.number();
    Matcher grouped = matcher(Rare.GROUPED, start);
    if (grouped.lookingAt()) {
      cursor.moveTo(grouped.end());
      digits = grouped.group().replace(",", "");
    } else if (sign.equals("€") && digits.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      Matcher cents = matcher(Pattern.compile(",(\\d\\d)"), cursor.position());
      String whole = "€" + digits.replace(".", "");
      throw new SyntaxException(
          at,
          "the point in '€" + digits + "' is ambiguous",
          "Write "
              + whole
              + (cents.lookingAt() ? "." + cents.group(1) : " or €" + digits + "0")
              + ".");
    }
    Matcher multiple = matcher(Rare.MULTIPLE, cursor.position());
    if (multiple.lookingAt()) {
      cursor.moveTo(multiple.end());
      String name = multiple.group();
      int zeros = name.equalsIgnoreCase("k") ? 3 : name.contains("b") ? 9 : 6;
      digits = new BigDecimal(digits).scaleByPowerOfTen(zeros).toString().replace("E+", "e");
    }
    int end = cursor.position();
    if (!cursor.spaceFollows() && cursor.seesName()) {
      throw new SyntaxException(
          end,
          "these letters do not belong to an amount",
          "Write it as " + sign + "1,200,000 or " + sign + "1.2M.");
    }
    cursor.moveTo(extent.afterLinks(sign, end, startsAValue(at)));
    return new Quantity(minus + digits, sign + spelt(end, cursor.position()), false, at, at);
  }

  /** A unit's text. A raised dot stays one in a divisor, which it is part of: J/kg·K. */
  private String spelt(int from, int to) {
    StringBuilder unit = new StringBuilder(text.substring(from, to));
    int depth = 0;
    boolean divided = false;
    for (int i = 0; i < unit.length(); i++) {
      char c = unit.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      divided |= c == '/' && depth == 0;
      if (divided && depth == 0 && cursor.wasARaisedDot(from + i)) {
        unit.setCharAt(i, '·');
      }
    }
    String spelt = unit.toString();
    return spelt.indexOf(' ') < 0 ? spelt : spelt.replaceAll("\\s+per\\s+|\\s*/\\s*", "/");
  }

  /** Whether the number begins the formula, a side of a relation or an argument. */
  private boolean startsAValue(int at) {
    int before = cursor.before(at);
    if (before >= 0 && "+-".indexOf(text.charAt(before)) >= 0) {
      before = cursor.before(before);
    }
    return before < 0
        || ",[=<>≤≥≠".indexOf(text.charAt(before)) >= 0
        || (text.charAt(before) == '('
            && before > 0
            && (Character.isLetterOrDigit(text.charAt(before - 1))
                || "]'".indexOf(text.charAt(before - 1)) >= 0));
  }

  private boolean endsAValue() {
    return cursor.atEnd() || ",)]=<>!≤≥≠".indexOf(cursor.peek()) >= 0 || cursor.seesKeyword();
  }

  private Matcher matcher(Pattern pattern, int from) {
    return pattern.matcher(text).region(from, text.length());
  }
}
