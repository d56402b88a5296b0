package org.odekit.numeric.internal.regression;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/**
 * The sums of products of every pair of columns, which is all that least squares needs of the rows.
 * Forming them squares the condition number, so they are kept to 32 digits as pairs of doubles.
 */
public final class CrossProducts {
  private final int columns;
  private final double[] high;
  private final double[] low;
  private long rows;

  public CrossProducts(int columns) {
    this.columns = columns;
    this.high = new double[columns * (columns + 1) / 2];
    this.low = new double[high.length];
  }

  public void addRow(double[] row) {
    int at = 0;
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j <= i; j++) {
        double product = row[i] * row[j];
        accumulate(at++, product, Math.fma(row[i], row[j], -product));
      }
    }
    rows++;
  }

  public void merge(CrossProducts other) {
    for (int at = 0; at < high.length; at++) {
      accumulate(at, other.high[at], other.low[at]);
    }
    rows += other.rows;
  }

  /** Knuth's two-sum recovers what the addition rounds away. */
  private void accumulate(int at, double value, double rest) {
    double sum = high[at] + value;
    double fromValue = sum - high[at];
    double lost = (high[at] - (sum - fromValue)) + (value - fromValue) + low[at] + rest;
    high[at] = sum + lost;
    low[at] = lost - (high[at] - sum);
  }

  public long rows() {
    return rows;
  }

  /** False if a value was so large that its square overflowed. */
  public boolean isFinite() {
    return DoubleStream.of(high).allMatch(Double::isFinite);
  }

  int columns() {
    return columns;
  }

  BigDecimal get(int i, int j) {
    int at = Math.max(i, j) * (Math.max(i, j) + 1) / 2 + Math.min(i, j);
    return new BigDecimal(high[at]).add(new BigDecimal(low[at]));
  }

  public void write(DataOutput out) throws IOException {
    out.writeLong(rows);
    for (int at = 0; at < high.length; at++) {
      out.writeDouble(high[at]);
      out.writeDouble(low[at]);
    }
  }

  /** Replaces these sums with ones that {@link #write} saved. */
  public void read(DataInput in) throws IOException {
    rows = in.readLong();
    for (int at = 0; at < high.length; at++) {
      high[at] = in.readDouble();
      low[at] = in.readDouble();
    }
  }
}
