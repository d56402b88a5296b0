package org.odekit.scenarios.internal.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * The moment from which dates count: the earliest in the first column of dates that is read. A
 * scenario's tables share one, so that a date means the same time in each.
 */
public final class DateOrigin {
  private double seconds = Double.NaN;

  /** Empty until a column of dates has been read. */
  public Optional<LocalDateTime> moment() {
    return Double.isNaN(seconds)
        ? Optional.empty()
        : Optional.of(LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC));
  }

  /** The origin in seconds since 1970, which is the one offered unless there is one already. */
  double settle(double offered) {
    seconds = Double.isNaN(seconds) ? offered : seconds;
    return seconds;
  }
}
