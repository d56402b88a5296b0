package org.odekit.scenarios.internal.sweep;

import java.util.List;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * One direction of a sweep: a number of levels, each of which sets some parameters, in SI units.
 */
public sealed interface Factor permits Factor.Cases, Factor.Listed, Factor.Range, Sample {
  List<Sym> parameters();

  long size();

  /** Writes consecutive levels into the parameters' columns, from an offset. */
  void fill(long level, int count, double[][] columns, int offset);

  /** Named cases. NaN leaves a parameter at the scenario's own value. */
  record Cases(List<Sym> parameters, List<String> labels, List<double[]> values) implements Factor {
    @Override
    public long size() {
      return labels.size();
    }

    @Override
    public void fill(long level, int count, double[][] columns, int offset) {
      for (int k = 0; k < columns.length; k++) {
        System.arraycopy(values.get(k), (int) level, columns[k], offset, count);
      }
    }
  }

  /** A list of values for one parameter. */
  record Listed(Sym parameter, double[] values, boolean log) implements Factor {
    @Override
    public List<Sym> parameters() {
      return List.of(parameter);
    }

    @Override
    public long size() {
      return values.length;
    }

    @Override
    public void fill(long level, int count, double[][] columns, int offset) {
      System.arraycopy(values, (int) level, columns[0], offset, count);
    }
  }

  /** Evenly spaced values, or evenly spaced logarithms, too many to keep as a list. */
  record Range(Sym parameter, double from, double to, long size, boolean log) implements Factor {
    private static final int LONGEST_LIST = 100_000;

    /** The range, as a list if it is short enough. */
    public static Factor of(Sym parameter, double from, double to, long size, boolean log) {
      Range range = new Range(parameter, from, to, size, log);
      return size > LONGEST_LIST ? range : range.thinned((int) size);
    }

    /** So many values between the same ends. */
    public Listed thinned(int count) {
      double[][] column = new double[1][count];
      new Range(parameter, from, to, count, log).fill(0, count, column, 0);
      return new Listed(parameter, column[0], log);
    }

    @Override
    public List<Sym> parameters() {
      return List.of(parameter);
    }

    @Override
    public void fill(long level, int count, double[][] columns, int offset) {
      for (int i = 0; i < count; i++) {
        double along = level + i;
        double last = size - 1;
        double value =
            log
                ? from * Math.pow(to / from, along / last)
                : (from * (last - along) + to * along) / last;
        columns[0][offset + i] = along == 0 ? from : along == last ? to : value;
      }
    }
  }
}
