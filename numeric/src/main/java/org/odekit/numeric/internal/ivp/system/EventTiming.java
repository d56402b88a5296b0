package org.odekit.numeric.internal.ivp.system;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * What an event's one formula does not say about its times: the first and the last of a periodic
 * event, or the rows of a timetable.
 */
public final class EventTiming {
  /** In the assignments of a timetable's event, the number of the row that is due, from 0. */
  public static final Sym ROW = Sym.real("#row");

  public static final EventTiming PLAIN = between(Optional.empty(), Optional.empty());

  /** Formulas of the parameters. The event may fire at both. */
  public final Optional<Expr> from;

  public final Optional<Expr> until;
  private final double[] times;

  private EventTiming(Optional<Expr> from, Optional<Expr> until, double[] times) {
    this.from = from;
    this.until = until;
    this.times = times;
  }

  public static EventTiming between(Optional<Expr> from, Optional<Expr> until) {
    return new EventTiming(from, until, new double[0]);
  }

  /** The times never fall. Rows at one time all fire, in order. */
  public static EventTiming timetable(double[] times) {
    return new EventTiming(Optional.empty(), Optional.empty(), times.clone());
  }

  public boolean isBounded() {
    return from.isPresent() || until.isPresent();
  }

  /** Zero unless it is a timetable. */
  public int rows() {
    return times.length;
  }

  /** Infinity past the last row. */
  public double time(int row) {
    return row < times.length ? times[row] : Double.POSITIVE_INFINITY;
  }

  /** The number of rows that come before a time. */
  public int rowsBefore(double time) {
    int row = Arrays.binarySearch(times, time);
    while (row > 0 && times[row - 1] == time) {
      row--;
    }
    return row < 0 ? -row - 1 : row;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EventTiming that
        && from.equals(that.from)
        && until.equals(that.until)
        && Arrays.equals(times, that.times);
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, until, times.length);
  }
}
