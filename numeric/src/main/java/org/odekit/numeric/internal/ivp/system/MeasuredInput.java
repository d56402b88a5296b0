package org.odekit.numeric.internal.ivp.system;

import java.util.List;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Sym;

/** A measured function: straight or level between rising times, and level outside them. */
public final class MeasuredInput {
  private final Sym symbol;
  private final double[] times;
  private final double[] values;
  private final double[] slopes;
  private final boolean stepwise;

  public MeasuredInput(Sym symbol, List<Double> times, List<Double> values, boolean stepwise) {
    this(symbol, unboxed(times), unboxed(values), stepwise);
  }

  private MeasuredInput(Sym symbol, double[] times, double[] values, boolean stepwise) {
    if (times.length == 0 || times.length != values.length) {
      throw new IllegalArgumentException(symbol.name() + " needs one value for each time");
    }
    this.symbol = symbol;
    this.times = times;
    this.values = values;
    this.stepwise = stepwise;
    slopes = new double[times.length + 1];
    for (int row = 1; row < times.length && !stepwise; row++) {
      double width = times[row] - times[row - 1];
      slopes[row] = width == 0 ? 0 : (values[row] - values[row - 1]) / width;
    }
  }

  private static double[] unboxed(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public Sym symbol() {
    return symbol;
  }

  /** At a jump, the value after it. */
  public double value(double time) {
    return value(rowsUpTo(time), time);
  }

  /** The slope just after a time. */
  public double slope(double time) {
    return slope(rowsUpTo(time));
  }

  /** The first of the table's times after this one; infinity if there is none. */
  public double nextKnot(double time) {
    return end(rowsUpTo(time));
  }

  /** Whether it has corners but no jumps. */
  public boolean isContinuous() {
    return !stepwise
        && IntStream.range(1, times.length).allMatch(row -> times[row] > times[row - 1]);
  }

  public int rows() {
    return times.length;
  }

  /** The pieces are numbered by how many rows come before them. */
  double value(int piece, double time) {
    int row = Math.max(0, piece - 1);
    return values[row] + slopes[piece] * (time - times[row]);
  }

  double slope(int piece) {
    return slopes[piece];
  }

  double end(int piece) {
    return piece < times.length ? times[piece] : Double.POSITIVE_INFINITY;
  }

  /** The piece that begins at or runs through a time. */
  int rowsUpTo(double time) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      low = times[middle] <= time ? middle + 1 : low;
      high = times[middle] <= time ? high : middle;
    }
    return low;
  }

  /** The function of the negated time. */
  MeasuredInput mirrored() {
    int last = times.length - 1;
    double[] backTimes = new double[times.length];
    double[] backValues = new double[times.length];
    for (int i = 0; i <= last; i++) {
      // Seen backwards, a level begins where the next one did.
      backTimes[i] =
          !stepwise
              ? -times[last - i]
              : i == 0 ? Math.nextDown(-times[last]) : -times[last - i + 1];
      backValues[i] = values[last - i];
    }
    return new MeasuredInput(symbol, backTimes, backValues, stepwise);
  }
}
