package org.odekit.numeric.internal.ivp;

import java.util.List;
import org.odekit.symbolic.internal.expr.Sym;

/** A measured function: straight or level between rising times, and level outside them. */
public final class Input {
  private final Sym symbol;
  private final double[] times;
  private final double[] values;
  private final boolean stepwise;

  public Input(Sym symbol, List<Double> times, List<Double> values, boolean stepwise) {
    this(symbol, unboxed(times), unboxed(values), stepwise);
  }

  private Input(Sym symbol, double[] times, double[] values, boolean stepwise) {
    if (times.length == 0 || times.length != values.length) {
      throw new IllegalArgumentException(symbol.name() + " needs one value for each time");
    }
    this.symbol = symbol;
    this.times = times;
    this.values = values;
    this.stepwise = stepwise;
  }

  private static double[] unboxed(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public Sym symbol() {
    return symbol;
  }

  /** At a jump, the value after it. */
  public double value(double time) {
    int row = Math.max(0, rowsUpTo(time) - 1);
    return values[row] + slope(time) * (time - times[row]);
  }

  /** The slope just after a time. */
  public double slope(double time) {
    int next = rowsUpTo(time);
    return stepwise || next == 0 || next == times.length
        ? 0
        : (values[next] - values[next - 1]) / (times[next] - times[next - 1]);
  }

  /** The first of the table's times after this one; infinity if there is none. */
  public double nextKnot(double time) {
    int next = rowsUpTo(time);
    return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
  }

  private int rowsUpTo(double time) {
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
  Input mirrored() {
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
    return new Input(symbol, backTimes, backValues, stepwise);
  }
}
