package org.odekit.scenarios.internal.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.symbolic.internal.print.UnitTypography;

/**
 * An axis fitted to its data. XChart is given fractions of it, so it never meets a logarithm of
 * zero, an infinity or a range too narrow for it.
 */
final class Scale {
  static final double MARGIN = 0.05;

  /** Fractions are cut off this far outside the axis, where drawing them would be slow. */
  private static final double FAR = 200;

  /** Values closer than this, relative to their size, differ only by rounding and solver error. */
  private static final double FLAT = 1e-9;

  /** So much of the axis is allowed past each end, so that rounding cannot lose a tick on it. */
  private static final double HAIR = 1e-6;

  /** A point this far past an end still touches the frame. */
  private static final double ON_THE_FRAME = 1e-3;

  private static final double FEW_DECADES = 2.6;
  private static final double MOST_DECADES_DIVIDED = 4.5;

  /** A labelled place, as a fraction of the axis. */
  record Tick(double fraction, String label) {}

  final Axis axis;
  private final double low;
  private final double high;
  private final List<Tick> ticks;

  /**
   * Fits the axis round the values that it admits, with a margin; one wider than usual is all at
   * the high end.
   */
  Scale(Axis axis, DoubleStream values, double margin, int tickCount) {
    this.axis = axis;
    DoubleSummaryStatistics range = values.filter(axis::admits).summaryStatistics();
    boolean lowGiven = axis.admits(axis.low());
    boolean highGiven = axis.admits(axis.high());
    boolean empty = range.getCount() == 0;
    double from = lowGiven ? straighten(axis.low()) : empty ? 0 : straighten(range.getMin());
    double to = highGiven ? straighten(axis.high()) : empty ? from + 1 : straighten(range.getMax());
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
    List<Tick> round = chooseTicks(tickCount);
    this.ticks = round.size() < 3 ? chooseTicks(tickCount + 2) : round;
  }

  private Scale(Axis axis, Scale other) {
    this.axis = axis;
    this.low = other.low;
    this.high = other.high;
    this.ticks = other.ticks;
  }

  Scale untitled() {
    return new Scale(Axis.of("", "").withLog(axis.log()), this);
  }

  private double straighten(double value) {
    return axis.log() ? Math.log10(value) : value;
  }

  /** How far along the axis a value is, from 0 to 1; NaN if it has no place. */
  double fraction(double value) {
    return axis.admits(value)
        ? Math.max(-FAR, Math.min(FAR, (straighten(value) - low) / (high - low)))
        : Double.NaN;
  }

  double[] fractions(double[] values) {
    double[] fractions = new double[values.length];
    Arrays.setAll(fractions, i -> fraction(values[i]));
    return fractions;
  }

  boolean shows(double value) {
    return Math.abs(fraction(value) - 0.5) <= 0.5 + ON_THE_FRAME;
  }

  /** The value at a fraction of the axis. */
  double valueAt(double fraction) {
    double straight = low + fraction * (high - low);
    return axis.log() ? Math.pow(10, straight) : straight;
  }

  /** From end to end, in decades on a log axis. */
  double length() {
    return high - low;
  }

  /** The axis with the ends that it was given here. */
  Axis fitted() {
    return axis.between(valueAt(0), valueAt(1));
  }

  /** The fraction of the axis by which a small change moves a value. */
  double stretch(double value, double change) {
    return (axis.log() ? change / (value * Math.log(10)) : change) / (high - low);
  }

  List<Tick> ticks() {
    return ticks;
  }

  /** The fractions at which the grid stands: the ticks and, over a few decades, each 2, 3 ... 9. */
  double[] gridLines() {
    DoubleStream between =
        axis.log() && length() <= MOST_DECADES_DIVIDED
            ? IntStream.range(9 * (int) Math.floor(low), 9 * (int) Math.ceil(high))
                .mapToDouble(
                    k ->
                        (Math.floorDiv(k, 9) + Math.log10(1 + Math.floorMod(k, 9)) - low)
                            / length())
                .filter(fraction -> fraction > 0 && fraction < 1)
            : DoubleStream.empty();
    return DoubleStream.concat(ticks.stream().mapToDouble(Tick::fraction), between).toArray();
  }

  /** One for each round step; a log axis of few decades has them at 2 and 5 too. */
  private List<Tick> chooseTicks(int count) {
    List<Tick> chosen = new ArrayList<>();
    List<String> categories = axis.categories();
    if (!categories.isEmpty()) {
      return IntStream.range(0, categories.size())
          .mapToObj(i -> new Tick(fraction(i), categories.get(i)))
          .toList();
    } else if (axis.dates().isPresent()) {
      return DateTicks.of(axis.dates().get(), low, high, count);
    }
    BigDecimal step =
        axis.log()
            ? roundStep(length() / (1.5 * count)).max(BigDecimal.ONE)
            : roundStep(length() / count);
    for (long k = (long) Math.floor(low / step.doubleValue());
        k * step.doubleValue() <= high + HAIR * length();
        k++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(k));
      for (int leading : axis.log() && length() < FEW_DECADES ? List.of(1, 2, 5) : List.of(1)) {
        double fraction = (value.doubleValue() + Math.log10(leading) - low) / length();
        if (Math.abs(fraction - 0.5) <= 0.5 + HAIR) {
          chosen.add(new Tick(fraction, label(value, leading)));
        }
      }
    }
    return chosen;
  }

  /** The nearest of 1, 2 and 5 times a power of ten. */
  private static BigDecimal roundStep(double rough) {
    int decade = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, decade);
    return BigDecimal.valueOf(leading < 1.4 ? 1 : leading < 3 ? 2 : leading < 7 ? 5 : 10, -decade);
  }

  /** The labels of a linear axis share one power of ten. */
  private String label(BigDecimal value, int leading) {
    if (axis.log()) {
      int decade = value.intValue();
      return written(BigDecimal.valueOf(leading, -decade), low < -4.5 || high >= 6 ? decade : 0);
    }
    double largest = Math.max(Math.abs(low), Math.abs(high));
    int decade = largest < 1e-3 || largest >= 2e6 ? (int) Math.floor(Math.log10(largest / 1.3)) : 0;
    return written(value, decade).replaceFirst("^(−?)(?=10[^\\d.×])", "$11×");
  }

  private static String written(BigDecimal value, int decade) {
    String digits = value.movePointLeft(decade).stripTrailingZeros().toPlainString();
    return UnitTypography.numbers(
        decade == 0 || value.signum() == 0 ? digits : digits + "e" + decade);
  }
}
