package org.odekit.scenarios.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as spreadsheets write them, with either decimal mark and with thousands separators. */
final class CellNumbers {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", "--");
  private static final Pattern STARTS_AS_NUMBER =
      Pattern.compile("[-+−(]?(?:[$€£¥] *+[-(]?)?[.,]?\\d.*", Pattern.DOTALL);
  private static final Pattern WITH_POINT = withMarks('.', ',');
  private static final Pattern WITH_COMMA = withMarks(',', '.');
  private static final int LONGEST = 400;

  /** The decimal mark that a cell can be read with. */
  enum Mark {
    POINT,
    COMMA,
    /** There is no mark, so both give the same number. */
    NONE,
    /** As in 1,500, which is one and a half or fifteen hundred. */
    AMBIGUOUS,
    NOT_A_NUMBER
  }

  private CellNumbers() {}

  private static Pattern withMarks(char decimal, char thousands) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + thousands + " '’]\\d{3})+)";
    return Pattern.compile(
        "[-+−]?(" + whole + "([" + decimal + "]\\d*)?|[" + decimal + "]\\d+)([eE][-+−]?\\d+)?");
  }

  static boolean isMissing(String cell) {
    return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell is a number, a quantity or a date rather than a name. */
  static boolean looksLikeData(String cell) {
    return STARTS_AS_NUMBER.matcher(cell).matches()
        ? !cell.matches("1/\\p{L}.*")
        : cell.matches("-?P(?:T|(?=\\d+DT))\\d[\\d.DTHM]*[HMS]");
  }

  /**
   * Whether a cell holds only digits and at most one point, as most do; this spares the patterns.
   */
  private static boolean isPlain(String cell) {
    int others = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      others += c >= '0' && c <= '9' ? 0 : c == '.' ? 1 : 2;
    }
    return others < 2 && cell.length() > others && cell.length() < LONGEST;
  }

  static Mark mark(String cell) {
    int decimals = cell.length() - 1 - cell.indexOf('.');
    if (isPlain(cell) && decimals != 3) {
      return decimals == cell.length() ? Mark.NONE : Mark.POINT;
    }
    boolean point = cell.length() < LONGEST && WITH_POINT.matcher(cell).matches();
    boolean comma = cell.length() < LONGEST && WITH_COMMA.matcher(cell).matches();
    if (point && comma) {
      return cell.contains(".") || cell.contains(",") ? Mark.AMBIGUOUS : Mark.NONE;
    }
    return point ? Mark.POINT : comma ? Mark.COMMA : Mark.NOT_A_NUMBER;
  }

  static double value(String cell, Mark mark) {
    if (mark != Mark.COMMA && isPlain(cell)) {
      return Double.parseDouble(cell);
    }
    String digits = cell.replace(mark == Mark.COMMA ? "." : ",", "").replaceAll("[ '’]", "");
    return Double.parseDouble(digits.replace(',', '.').replace('−', '-'));
  }
}
