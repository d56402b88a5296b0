package org.odekit.model.internal.regress;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.regression.CrossProducts;

/** What a regression keeps of its rows, in memory that does not grow with them. */
public final class Rows {
  final CrossProducts sums;
  final double[] lowest;
  final double[] highest;
  long dropped;

  private final Kernel terms;
  private final double[] row;

  public Rows(Design design, Kernel terms) {
    this.terms = terms;
    this.row = new double[design.terms().size() + 1];
    this.sums = new CrossProducts(row.length);
    this.lowest = new double[design.variables().size()];
    this.highest = new double[lowest.length];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  /** Adds the first rows of some columns, one for each of the design's variables. */
  public void addAll(double[][] columns, int count) {
    double[] values = new double[columns.length];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = columns[k][i];
      }
      terms.evaluate(values, row);
      if (isComplete(values) && isComplete(row)) {
        sums.addRow(row);
        widen(values, values);
      } else {
        dropped++;
      }
    }
  }

  static boolean isComplete(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  private void widen(double[] low, double[] high) {
    for (int k = 0; k < lowest.length; k++) {
      lowest[k] = Math.min(lowest[k], low[k]);
      highest[k] = Math.max(highest[k], high[k]);
    }
  }

  public void merge(Rows other) {
    sums.merge(other.sums);
    widen(other.lowest, other.highest);
    dropped += other.dropped;
  }

  public void write(DataOutput out) throws IOException {
    sums.write(out);
    out.writeLong(dropped);
    for (int k = 0; k < lowest.length; k++) {
      out.writeDouble(lowest[k]);
      out.writeDouble(highest[k]);
    }
  }

  /** Replaces these with rows that {@link #write} saved. */
  public void read(DataInput in) throws IOException {
    sums.read(in);
    dropped = in.readLong();
    for (int k = 0; k < lowest.length; k++) {
      lowest[k] = in.readDouble();
      highest[k] = in.readDouble();
    }
  }
}
