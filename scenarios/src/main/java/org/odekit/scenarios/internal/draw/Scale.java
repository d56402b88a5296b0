package org.odekit.scenarios.internal.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.odekit.scenarios.internal.figure.Axis;

/**
 * An axis fitted to its data. XChart is given positions counted in round tick steps, so it never
 * meets a logarithm of zero, an infinity or a range too narrow for it.
 */
final class Scale {
  static final double MARGIN = 0.05;

  /** Positions are cut off this far outside the axis, where drawing them would be slow. */
  private static final double FAR = 1e3;

  /** Values closer than this, relative to their size, differ only by rounding and solver error. */
  private static final double FLAT = 1e-9;

  /** Each end is moved out by this, so that rounding cannot lose a tick that stands on it. */
  private static final double HAIR = 1e-6;

  private static final double FEW_DECADES = 2.6;

  final Axis axis;
  private final double low;
  private final double high;
  private final BigDecimal step;
  private final double stepSize;
  private final long origin;

  /**
   * Fits the axis round the values that it admits, with a margin; one wider than usual is all at
   * the high end.
   */
  Scale(Axis axis, DoubleStream values, double margin, int ticks) {
    this.axis = axis;
    DoubleSummaryStatistics range =
        values.filter(axis::admits).map(this::straighten).summaryStatistics();
    boolean lowGiven = axis.admits(axis.low());
    boolean highGiven = axis.admits(axis.high());
    double from = lowGiven ? straighten(axis.low()) : range.getCount() == 0 ? 0 : range.getMin();
    double to =
        highGiven ? straighten(axis.high()) : range.getCount() == 0 ? from + 1 : range.getMax();
    if (!(to - from > Math.max(FLAT * Math.max(Math.abs(from), Math.abs(to)), 1e-290))) {
      double half = Math.abs(from) < 1e-280 || axis.log() ? 1 : 0.1 * Math.abs(from);
      to = from + half;
      from -= half;
    }
    if (axis.log() && to - from < 1) {
      // Less than a decade may hold too few ticks to read.
      from = lowGiven ? from : Math.floor(from);
      to = highGiven ? to : Math.ceil(to);
    }
    double room = margin * (to - from);
    this.low = lowGiven ? from : from - Math.min(room, MARGIN * (to - from));
    this.high = highGiven ? to : to + room;
    BigDecimal round = roundStep((high - low) / (axis.log() ? 1.5 * ticks : ticks));
    this.step =
        !axis.categories().isEmpty()
            ? BigDecimal.ONE
            : axis.log() ? round.max(BigDecimal.ONE) : round;
    this.stepSize = step.doubleValue();
    this.origin = (long) Math.floor(low / stepSize);
  }

  /** The nearest of 1, 2 and 5 times a power of ten. */
  private static BigDecimal roundStep(double rough) {
    int decade = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, decade);
    return BigDecimal.valueOf(leading < 1.4 ? 1 : leading < 3 ? 2 : leading < 7 ? 5 : 10, -decade);
  }

  private double straighten(double value) {
    return axis.log() ? Math.log10(value) : value;
  }

  double start() {
    return (low - HAIR * (high - low)) / stepSize - origin;
  }

  double end() {
    return (high + HAIR * (high - low)) / stepSize - origin;
  }

  /** Where a value stands, in steps; NaN if it has no place. */
  double position(double value) {
    return axis.admits(value)
        ? Math.max(-FAR, Math.min(FAR, straighten(value) / stepSize - origin))
        : Double.NaN;
  }

  /** How far along the axis a value is, from 0 to 1. */
  double fraction(double value) {
    return fractionAt(position(value));
  }

  private double fractionAt(double position) {
    return (position - start()) / (end() - start());
  }

  /** The value at a fraction of the axis. */
  double valueAt(double fraction) {
    double straight = low + fraction * (high - low);
    return axis.log() ? Math.pow(10, straight) : straight;
  }

  /** The axis with the ends that were chosen for it. */
  Axis fitted() {
    return axis.between(valueAt(0), valueAt(1));
  }

  /** The fraction of the axis by which a small change moves a value. */
  double stretch(double value, double change) {
    return (axis.log() ? change / (value * Math.log(10)) : change) / (high - low);
  }

  /** A labelled place, as a fraction of the axis. */
  record Tick(double fraction, String label) {}

  /** One for each step; a log axis of few decades has them at 2 and 5 too. */
  List<Tick> ticks() {
    List<Tick> ticks = new ArrayList<>();
    for (long position = (long) Math.floor(start()); position <= end(); position++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(origin + position));
      for (int leading : axis.log() && high - low < FEW_DECADES ? List.of(1, 2, 5) : List.of(1)) {
        double fraction = fractionAt(position + Math.log10(leading));
        if (fraction >= 0 && fraction <= 1) {
          ticks.add(new Tick(fraction, label(value, leading)));
        }
      }
    }
    return ticks;
  }

  private String label(BigDecimal value, int leading) {
    if (!axis.categories().isEmpty()) {
      return axis.categories().get(value.intValue());
    }
    if (axis.log()) {
      return written(BigDecimal.valueOf(leading, -value.intValue()), low < -4.5 || high >= 6);
    }
    double largest = Math.max(Math.abs(low), Math.abs(high));
    return written(value, largest < 1e-3 || largest >= 2e6);
  }

  private static String written(BigDecimal value, boolean scientific) {
    BigDecimal bare = value.stripTrailingZeros();
    int decade = bare.precision() - bare.scale() - 1;
    if (!scientific || bare.signum() == 0) {
      return bare.toPlainString().replace('-', '−');
    }
    String leading =
        bare.movePointLeft(decade).stripTrailingZeros().toPlainString().replace('-', '−');
    String raised =
        Integer.toString(decade)
            .chars()
            .mapToObj(c -> c == '-' ? "⁻" : "" + "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0'))
            .collect(Collectors.joining());
    return (leading.equals("1") ? "" : leading + "×") + "10" + raised;
  }
}
