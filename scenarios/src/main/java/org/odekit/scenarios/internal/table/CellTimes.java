package org.odekit.scenarios.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Dates, clock times or lengths of time in a column, as elapsed seconds. */
final class CellTimes {
  /** No longer cell is a date, which spares the patterns. */
  static final int LONGEST = 60;

  private static final double SECONDS_A_DAY = 86_400;
  private static final String CLOCK =
      "(?<h>\\d{1,6}):(?<min>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d{1,9})?))? ?(?<half>[AaPp][Mm])?";
  private static final Pattern LENGTH = Pattern.compile(CLOCK);
  private static final Pattern DATE =
      Pattern.compile(
          "(?<a>\\d{1,4}|\\p{Alpha}{3,9})(?<by>[-/. ]) ?(?<b>\\d{1,2}|\\p{Alpha}{3,9})(?:\\k<by>|,) ?(?<c>\\d{1,4})"
              + "(?:(?:T|,? +)"
              + CLOCK
              + " ?(?<zone>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private final Column column;
  private final String[] cells;
  private boolean dayFirst;
  private boolean monthFirst;
  private boolean zoned;

  /** The first and the last numbers of the dates that are written as 24/01/05. */
  private final Set<String> shortFirsts = new HashSet<>();

  private final Set<String> shortLasts = new HashSet<>();

  private CellTimes(Column column) {
    this.column = column;
    this.cells = new String[column.size()];
    Arrays.setAll(cells, row -> DateSpellings.usual(column.text(row)));
  }

  static boolean isTime(String cell) {
    if (cell.length() > LONGEST
        || cell.chars().noneMatch(Character::isDigit)
        || CellNumbers.mark(cell) != CellNumbers.Mark.NOT_A_NUMBER) {
      return false;
    }
    String usual = DateSpellings.usual(cell);
    return DATE.matcher(usual).matches()
        || LENGTH.matcher(usual).matches()
        || CellDurations.seconds(usual).isPresent();
  }

  static double[] seconds(Column column, DateOrigin origin) {
    int[] rows =
        IntStream.range(0, column.size())
            .filter(row -> !CellNumbers.isMissing(column.text(row)))
            .toArray();
    CellTimes times = new CellTimes(column);
    boolean dated = DATE.matcher(times.cells[rows[0]]).matches();
    IntStream.of(rows).forEach(times::survey);
    double[] seconds = new double[column.size()];
    Arrays.fill(seconds, Double.NaN);
    IntStream.of(rows).forEach(row -> seconds[row] = dated ? times.moment(row) : times.length(row));
    double first = IntStream.of(rows).mapToDouble(row -> seconds[row]).min().orElseThrow();
    if (!dated && times.areLengths(rows, seconds)) {
      return seconds;
    } else if (!dated) {
      times.requireClear(rows, seconds, first);
    }
    double zero = dated ? origin.settle(first) : first;
    return DoubleStream.of(seconds).map(value -> value - zero).toArray();
  }

  /** Notes what one date shows about the way in which they are all written. */
  private void survey(int row) {
    Matcher date = DATE.matcher(cells[row]);
    if (!date.matches()) {
      return;
    }
    zoned |= date.group("zone") != null;
    String a = date.group("a");
    if (a.length() <= 2 && Character.isDigit(date.group("b").charAt(0))) {
      dayFirst |= Integer.parseInt(a) > 12 || date.group("by").equals(".");
      monthFirst |= Integer.parseInt(date.group("b")) > 12;
      if (date.group("c").length() <= 2) {
        shortFirsts.add(a);
        shortLasts.add(date.group("c"));
      }
    }
  }

  /** A cell that no clock could show settles that the times count from the start. */
  private boolean areLengths(int[] rows, double[] seconds) {
    return IntStream.of(rows)
        .anyMatch(
            row -> seconds[row] > SECONDS_A_DAY || CellDurations.seconds(cells[row]).isPresent());
  }

  /** Times without dates are clear if they start at zero, or are marked as those of one day. */
  private void requireClear(int[] rows, double[] seconds, double first) {
    boolean ofDay = cells[rows[0]].toLowerCase(Locale.ROOT).endsWith("m");
    if (first > 0 && !ofDay) {
      throw column.error(
          rows[0],
          "'" + column.text(rows[0]) + "' is ambiguous: a time of day, or the time since the start",
          "Put the date before each time, or write elapsed times as numbers, with the unit in the header.");
    }
    for (int i = 1; i < rows.length; i++) {
      if (seconds[rows[i]] < seconds[rows[i - 1]]) {
        throw column.error(
            rows[i],
            "'" + column.text(rows[i]) + "' is ambiguous: an earlier time, or one past midnight",
            "Put the date before each time.");
      }
    }
  }

  private double length(int row) {
    String cell = column.text(row);
    OptionalDouble duration = CellDurations.seconds(cells[row]);
    if (duration.isPresent()) {
      return duration.getAsDouble();
    }
    Matcher time = LENGTH.matcher(cells[row]);
    if (!time.matches()) {
      throw column.error(
          row,
          "'" + cell + "' is not a time, as the others in its column are",
          "Write hours:minutes:seconds.");
    }
    if (time.group("s") == null && time.group("half") == null) {
      throw column.error(
          row,
          "'" + cell + "' is ambiguous: hours and minutes, or minutes and seconds",
          "Write hours:minutes:seconds.");
    }
    return clock(time);
  }

  private double moment(int row) {
    String cell = column.text(row);
    Matcher date = DATE.matcher(cells[row]);
    try {
      if (date.matches()) {
        if (zoned && date.group("zone") == null) {
          throw column.error(
              row,
              "'" + cell + "' is ambiguous: it has no time zone, but others in its column have",
              "Give every time a zone, or none.");
        }
        String zone =
            Objects.requireNonNullElse(date.group("zone"), "Z").replaceFirst("UTC|GMT", "Z");
        return day(date, row).toEpochDay() * SECONDS_A_DAY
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
    // If only the last number moves, it is as likely the day as the year.
    if (!named
        && c < 100
        && (date.group("by").equals("-") || (shortFirsts.size() == 1 && shortLasts.size() > 1))) {
      throw column.error(
          row,
          "the date '" + date.group() + "' is ambiguous: the year may come first or last",
          "Write dates as 2025-01-31.");
    }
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
