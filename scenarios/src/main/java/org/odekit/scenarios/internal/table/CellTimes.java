package org.odekit.scenarios.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Dates and clock times in a column, as seconds since the first of them. */
final class CellTimes {
  private static final String CLOCK =
      "(?<h>\\d{1,6}):(?<min>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d{1,9})?))? ?(?<half>[AaPp][Mm])?";
  private static final Pattern LENGTH = Pattern.compile(CLOCK);
  private static final Pattern DATE =
      Pattern.compile(
          "(?<a>\\d{1,4}|\\p{Alpha}{3,9})(?<by>[-/. ]) ?(?<b>\\d{1,2}|\\p{Alpha}{3,9})(?:\\k<by>|,) ?(?<c>\\d{1,4})"
              + "(?:(?:T|,? )"
              + CLOCK
              + " ?(?<zone>Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private final Column column;
  private boolean dayFirst;
  private boolean monthFirst;

  private CellTimes(Column column) {
    this.column = column;
  }

  static boolean isTime(String cell) {
    return (DATE.matcher(cell).matches() && CellNumbers.mark(cell) == CellNumbers.Mark.NOT_A_NUMBER)
        || LENGTH.matcher(cell).matches();
  }

  static double[] seconds(Column column) {
    CellTimes times = new CellTimes(column);
    for (int row = 0; row < column.size(); row++) {
      Matcher date = DATE.matcher(column.text(row));
      if (date.matches() && date.group("a").matches("\\d\\d?") && date.group("b").matches("\\d+")) {
        times.dayFirst |= Integer.parseInt(date.group("a")) > 12 || date.group("by").equals(".");
        times.monthFirst |= Integer.parseInt(date.group("b")) > 12;
      }
    }
    double[] seconds = IntStream.range(0, column.size()).mapToDouble(times::at).toArray();
    double first = DoubleStream.of(seconds).filter(Double::isFinite).min().orElse(0);
    return DoubleStream.of(seconds).map(value -> value - first).toArray();
  }

  private double at(int row) {
    String cell = column.text(row);
    if (CellNumbers.isMissing(cell)) {
      return Double.NaN;
    }
    Matcher length = LENGTH.matcher(cell);
    if (length.matches()) {
      if (length.group("s") == null && length.group("half") == null) {
        throw column.error(
            row,
            "'" + cell + "' is ambiguous: hours and minutes, or minutes and seconds",
            "Write hours:minutes:seconds.");
      }
      return clock(length);
    }
    Matcher date = DATE.matcher(cell);
    try {
      if (date.matches()) {
        String zone = Objects.requireNonNullElse(date.group("zone"), "Z").replace("UTC", "Z");
        return day(date, row).toEpochDay() * 86_400.0
            + (date.group("h") == null ? 0 : clock(date))
            - ZoneOffset.of(zone).getTotalSeconds();
      }
    } catch (DateTimeException | NumberFormatException impossible) {
      throw column.error(
          row, "there is no such date as '" + cell + "'", "Write dates as 2025-01-31.");
    }
    throw column.error(
        row,
        "'" + cell + "' is not a date, as the others in its column are",
        "Write dates as 2025-01-31.");
  }

  private LocalDate day(Matcher date, int row) {
    String a = date.group("a");
    String b = date.group("b");
    int c = Integer.parseInt(date.group("c"));
    if (a.matches("\\d{4}")) {
      return LocalDate.of(Integer.parseInt(a), month(b), c);
    }
    boolean namedFirst = Character.isLetter(a.charAt(0));
    boolean named = namedFirst || Character.isLetter(b.charAt(0));
    if (!named && dayFirst == monthFirst) {
      throw column.error(
          row,
          "the date '" + date.group() + "' is ambiguous: the day or the month may come first",
          "Write dates as 2025-01-31.");
    }
    int year = c >= 100 ? c : c < 70 ? 2000 + c : 1900 + c;
    return (named ? namedFirst : monthFirst)
        ? LocalDate.of(year, month(a), Integer.parseInt(b))
        : LocalDate.of(year, month(b), Integer.parseInt(a));
  }

  private static int month(String written) {
    return Character.isDigit(written.charAt(0))
        ? Integer.parseInt(written)
        : MONTHS.indexOf(written.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
  }

  private static double clock(Matcher time) {
    int hours = Integer.parseInt(time.group("h"));
    if (time.group("half") != null) {
      hours = hours % 12 + (time.group("half").equalsIgnoreCase("pm") ? 12 : 0);
    }
    double seconds =
        time.group("s") == null ? 0 : Double.parseDouble(time.group("s").replace(',', '.'));
    return 3600.0 * hours + 60 * Integer.parseInt(time.group("min")) + seconds;
  }
}
