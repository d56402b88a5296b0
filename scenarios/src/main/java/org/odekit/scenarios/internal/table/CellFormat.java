package org.odekit.scenarios.internal.table;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a workbook's number format says that a cell's number is (ECMA-376, 18.8.30 and 31). */
enum CellFormat {
  NUMBER,
  /** A fraction that is shown times 100. */
  PERCENT,
  /** A count of days from the workbook's epoch. */
  DATE,
  /** Hours with no date, which may be a time of day or a length of time. */
  CLOCK,
  /** Hours with AM or PM. */
  TIME_OF_DAY,
  /** A length of time, in days. */
  DURATION;

  /**
   * What is only shown: quoted and escaped text, padding ({@code _x}), filling ({@code *x}), and
   * colours, conditions and locales in brackets.
   */
  private static final Pattern DECORATION =
      Pattern.compile("(?s)\"[^\"]*+\"?|[\\\\_*].|\\[(?!(?:h++|m++|s++)])[^]]*+]|general|standard");

  private static final Pattern SHOWS_A_VALUE = Pattern.compile("[0#?ymdhs]");
  private static final Pattern SHOWS_DIGITS = Pattern.compile("[0#?]");

  /** The format with this id; the file holds no code for the built-in ones, below 164. */
  static CellFormat of(int id, String code) {
    if (!code.isEmpty()) {
      return of(code);
    }
    return switch (id) {
      case 9, 10, 67, 68 -> PERCENT;
      case 18, 19 -> TIME_OF_DAY;
      case 20, 21, 32, 33, 75, 76 -> CLOCK;
      case 45, 46, 47, 78, 79, 80 -> DURATION;
      default ->
          (id >= 14 && id <= 22)
                  || (id >= 27 && id <= 36)
                  || (id >= 50 && id <= 58)
                  || (id >= 71 && id <= 81)
              ? DATE
              : NUMBER;
    };
  }

  /** Of the sections for positive, negative and zero values, the first that shows one decides. */
  static CellFormat of(String code) {
    String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    return Stream.of(bare.split(";"))
        .filter(section -> SHOWS_A_VALUE.matcher(section).find())
        .findFirst()
        .map(CellFormat::ofSection)
        .orElse(NUMBER);
  }

  private static CellFormat ofSection(String section) {
    if (section.contains("[")) {
      return DURATION;
    }
    // Zeros after the seconds are their decimals. Beside any other digits, letters are only text.
    if (SHOWS_DIGITS.matcher(section.replaceFirst("s[.,]0+", "s")).find()) {
      return section.contains("%") ? PERCENT : NUMBER;
    }
    String fields = section.replaceAll("am/pm|a/p|上午/下午", "");
    boolean hours = fields.contains("h");
    if (fields.contains("y") || !(hours || fields.contains("s"))) {
      return DATE;
    }
    return fields.length() < section.length() ? TIME_OF_DAY : hours ? CLOCK : DURATION;
  }
}
