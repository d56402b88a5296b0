package org.odekit.numeric.internal.roots;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Where a square matrix may be non-zero. Its entries are stored in the order of these places. */
public final class Sparsity {
  private final int size;
  private final int[] rows;
  private final int[] columns;

  public Sparsity(int size, int[] rows, int[] columns) {
    this.size = size;
    this.rows = rows.clone();
    this.columns = columns.clone();
  }

  /** Every place, column by column. */
  public static Sparsity full(int size) {
    return new Sparsity(
        size,
        IntStream.range(0, size * size).map(k -> k % size).toArray(),
        IntStream.range(0, size * size).map(k -> k / size).toArray());
  }

  public int size() {
    return size;
  }

  public int entries() {
    return rows.length;
  }

  public int row(int entry) {
    return rows[entry];
  }

  public int column(int entry) {
    return columns[entry];
  }

  /**
   * For each unknown, its turn in an elimination that fills in few places. This is the minimum
   * degree rule: the next to go is always one with the fewest neighbours left.
   */
  public int[] eliminationRanks() {
    List<BitSet> neighbours = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      neighbours.add(new BitSet());
    }
    for (int k = 0; k < rows.length; k++) {
      neighbours.get(rows[k]).set(columns[k]);
      neighbours.get(columns[k]).set(rows[k]);
    }
    int[] degrees = new int[size];
    for (int i = 0; i < size; i++) {
      neighbours.get(i).clear(i);
      degrees[i] = neighbours.get(i).cardinality();
    }
    int[] ranks = new int[size];
    for (int rank = 0; rank < size; rank++) {
      int next = 0;
      for (int i = 1; i < size; i++) {
        next = degrees[i] < degrees[next] ? i : next;
      }
      ranks[next] = rank;
      degrees[next] = Integer.MAX_VALUE;
      BitSet joined = neighbours.get(next);
      for (int i = joined.nextSetBit(0); i >= 0; i = joined.nextSetBit(i + 1)) {
        BitSet own = neighbours.get(i);
        own.or(joined);
        own.clear(i);
        own.clear(next);
        degrees[i] = own.cardinality();
      }
    }
    return ranks;
  }
}
