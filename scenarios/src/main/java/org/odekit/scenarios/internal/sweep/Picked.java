package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Some columns' values for an even share of the cases: one case, chosen as if at random, from each
 * run of {@code stride}. A fixed choice would fall into step with the sweep's own grid.
 */
final class Picked {
  private final long stride;
  private final double[][] columns;
  private int size;

  Picked(int width, long stride) {
    this.stride = stride;
    this.columns = new double[width][0];
  }

  /** The case that is picked from a run. */
  static long caseOf(long run, long stride) {
    return run * stride + (Sample.mix(run) >>> 1) % stride;
  }

  /** Takes what it wants of a block of cases, whose last columns are the ones kept. */
  void addAll(long first, int count, double[][] block) {
    int skipped = block.length - columns.length;
    for (long run = first / stride; run * stride < first + count; run++) {
      long at = (stride == 1 ? run : caseOf(run, stride)) - first;
      if (at >= 0 && at < count) {
        makeRoom(1);
        for (int k = 0; k < columns.length; k++) {
          columns[k][size] = block[skipped + k][(int) at];
        }
        size++;
      }
    }
  }

  void merge(Picked later) {
    makeRoom(later.size);
    for (int k = 0; k < columns.length; k++) {
      System.arraycopy(later.columns[k], 0, columns[k], size, later.size);
    }
    size += later.size;
  }

  private void makeRoom(int more) {
    for (int k = 0; k < columns.length && size + more > columns[k].length; k++) {
      columns[k] = Arrays.copyOf(columns[k], (size + more) * 3 / 2 + 16);
    }
  }

  double[] column(int index) {
    return Arrays.copyOf(columns[index], size);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(size);
    ByteBuffer bytes = ByteBuffer.allocate(size * Double.BYTES);
    for (double[] column : columns) {
      bytes.asDoubleBuffer().put(column, 0, size);
      out.write(bytes.array());
    }
  }

  void read(DataInput in) throws IOException {
    int count = in.readInt();
    makeRoom(count);
    size = count;
    ByteBuffer bytes = ByteBuffer.allocate(size * Double.BYTES);
    for (double[] column : columns) {
      in.readFully(bytes.array());
      bytes.asDoubleBuffer().get(column, 0, size);
    }
  }
}
