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

  /** The rows whose weight is negative or infinite. */
  long unweighable;

  private final Kernel terms;
  private final double[] row;

  public Rows(Design design, Kernel terms) {
    this.terms = terms;
    this.row = new double[design.terms().size() + 2];
    this.sums = new CrossProducts(row.length - 1);
    this.lowest = new double[design.variables().size()];
    this.highest = new double[lowest.length];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  /**
   * Adds the first rows of some columns, one for each of the design's variables. As in R, one of
   * weight zero does not count.
   */
  public void addAll(double[][] columns, int count) {
    double[] values = new double[columns.length];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = columns[k][i];
      }
      terms.evaluate(values, row);
      double weight = row[row.length - 1];
      if (!isComplete(values, values.length)
          || !isComplete(row, row.length - 1)
          || Double.isNaN(weight)) {
        dropped += weight == 0 ? 0 : 1;
      } else if (weight < 0 || Double.isInfinite(weight)) {
        unweighable++;
      } else if (weight > 0) {
        addWeighted(weight);
        widen(values, values);
      }
    }
  }

  private void addWeighted(double weight) {
    if (weight != 1) {
      double root = Math.sqrt(weight);
      Arrays.setAll(row, k -> row[k] * root);
    }
    sums.addRow(row);
  }

  /** Whether the first so many are finite. */
  static boolean isComplete(double[] values, int count) {
    for (int k = 0; k < count; k++) {
      if (!Double.isFinite(values[k])) {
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
    unweighable += other.unweighable;
  }

  public void write(DataOutput out) throws IOException {
    sums.write(out);
    out.writeLong(dropped);
    out.writeLong(unweighable);
    for (int k = 0; k < lowest.length; k++) {
      out.writeDouble(lowest[k]);
      out.writeDouble(highest[k]);
    }
  }

  /** Replaces these with rows that {@link #write} saved. */
  public void read(DataInput in) throws IOException {
    sums.read(in);
    dropped = in.readLong();
    unweighable = in.readLong();
    for (int k = 0; k < lowest.length; k++) {
      lowest[k] = in.readDouble();
      highest[k] = in.readDouble();
    }
  }
}
