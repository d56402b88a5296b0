package org.odekit.scenarios.internal.draw;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.scenarios.internal.draw.Scale.Tick;
import org.odekit.scenarios.internal.figure.Axis;

/**
 * Ticks on whole years, months, days or hours. A label names the larger unit where that changes.
 */
final class DateTicks {
  /**
   * A spacing of ticks.
   *
   * @param usual the pattern of a label
   * @param full the pattern of the first label, and of one with which {@code larger} changes
   */
  private record Spacing(int count, ChronoUnit unit, String usual, String full, String larger) {
    double seconds() {
      return count * (double) unit.getDuration().toSeconds();
    }

    /** A tick that is no later than the moment. */
    LocalDateTime before(LocalDateTime moment) {
      LocalDateTime day = moment.truncatedTo(ChronoUnit.DAYS);
      return switch (unit) {
        case YEARS -> day.withDayOfYear(1).minusYears(Math.floorMod(day.getYear(), count));
        case MONTHS -> day.withDayOfYear(1);
        default -> day;
      };
    }
  }

  private static final List<Spacing> SPACINGS =
      Stream.of(
              spacings(ChronoUnit.SECONDS, "HH:mm:ss", "d MMM HH:mm:ss", "D", 1, 5, 15, 30),
              spacings(ChronoUnit.MINUTES, "HH:mm", "d MMM HH:mm", "D", 1, 2, 5, 10, 15, 30),
              spacings(ChronoUnit.HOURS, "HH:mm", "d MMM HH:mm", "D", 1, 2, 3, 6, 12),
              spacings(ChronoUnit.DAYS, "d MMM", "d MMM uuuu", "u", 1, 2, 4, 7, 14),
              spacings(ChronoUnit.MONTHS, "MMM", "MMM uuuu", "u", 1, 2, 3, 6),
              spacings(ChronoUnit.YEARS, "u", "u", "u", 1, 2, 5, 10, 20, 50, 100, 200, 500))
          .flatMap(each -> each)
          .toList();

  private DateTicks() {}

  private static Stream<Spacing> spacings(
      ChronoUnit unit, String usual, String full, String larger, int... counts) {
    return IntStream.of(counts).mapToObj(count -> new Spacing(count, unit, usual, full, larger));
  }

  /** At most about so many ticks between two values. */
  static List<Tick> of(Axis.Dates dates, double low, double high, int count) {
    double seconds = (high - low) * dates.secondsPerUnit();
    Spacing spacing =
        SPACINGS.stream()
            .filter(each -> seconds / each.seconds() <= 1.25 * count)
            .findFirst()
            .orElse(SPACINGS.get(SPACINGS.size() - 1));
    LocalDateTime from = dates.at(low);
    List<Tick> ticks = new ArrayList<>();
    String last = "";
    for (LocalDateTime at = spacing.before(from);
        !at.isAfter(dates.at(high)) && ticks.size() <= 2 * count;
        at = at.plus(spacing.count(), spacing.unit())) {
      if (!at.isBefore(from)) {
        String larger = written(at, spacing.larger());
        String label = written(at, larger.equals(last) ? spacing.usual() : spacing.full());
        ticks.add(
            new Tick(
                Duration.between(from, at).toSeconds() / seconds,
                label.replaceFirst("(?<=[a-z]) 00:00$", "")));
        last = larger;
      }
    }
    return ticks;
  }

  private static String written(LocalDateTime at, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(at);
  }
}
