package org.odekit.numeric.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.stiff.Sparsity;

/**
 * The sparse LU factors of {@code shift I - J}, written out as arithmetic. The pivots are the
 * diagonal: a poor one spoils the step, which the defect check then refuses.
 */
final class UnrolledLu {
  /** Beyond this many operations, loops over a matrix are faster than unrolled code. */
  private static final int LONGEST = 30_000;

  private final Program program;
  private final int[] ranks;

  /** By rank: the multipliers left of the diagonal, its reciprocal, and the rest of the row. */
  private final List<NavigableMap<Integer, Integer>> rows = new ArrayList<>();

  private UnrolledLu(Program program, int[] ranks) {
    this.program = program;
    this.ranks = ranks;
  }

  /** Empty if the factors fill in too much. */
  static Optional<UnrolledLu> of(Program program, Sparsity sparsity, int[] jacobian, int shift) {
    UnrolledLu lu = new UnrolledLu(program, sparsity.eliminationRanks());
    for (int i = 0; i < sparsity.size(); i++) {
      lu.rows.add(new TreeMap<>(Map.of(i, shift)));
    }
    for (int k = 0; k < jacobian.length; k++) {
      lu.subtract(
          lu.rows.get(lu.ranks[sparsity.row(k)]), lu.ranks[sparsity.column(k)], jacobian[k]);
    }
    for (int i = 0; i < sparsity.size(); i++) {
      lu.eliminate(i);
      if (program.size() > LONGEST) {
        return Optional.empty();
      }
    }
    return Optional.of(lu);
  }

  private void subtract(Map<Integer, Integer> row, int column, int value) {
    row.compute(
        column, (key, old) -> old == null ? program.negate(value) : program.subtract(old, value));
  }

  private int entry(int row, int column) {
    return Objects.requireNonNull(rows.get(row).get(column));
  }

  private void eliminate(int i) {
    NavigableMap<Integer, Integer> row = rows.get(i);
    for (int j = row.firstKey(); j < i; j = row.tailMap(j, false).firstKey()) {
      int multiplier = program.multiply(entry(i, j), entry(j, j));
      row.put(j, multiplier);
      rows.get(j)
          .tailMap(j, false)
          .forEach((column, value) -> subtract(row, column, program.multiply(multiplier, value)));
    }
    row.put(i, program.divide(program.constant(1), entry(i, i)));
  }

  int[] solve(int[] vector) {
    int[] x = new int[vector.length];
    for (int i = 0; i < x.length; i++) {
      x[ranks[i]] = vector[i];
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = less(x[i], rows.get(i).headMap(i, false), x);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = program.multiply(less(x[i], rows.get(i).tailMap(i, false), x), entry(i, i));
    }
    return Arrays.stream(ranks).map(rank -> x[rank]).toArray();
  }

  private int less(int value, Map<Integer, Integer> entries, int[] x) {
    int rest = value;
    for (Map.Entry<Integer, Integer> entry : entries.entrySet()) {
      rest = program.subtract(rest, program.multiply(entry.getValue(), x[entry.getKey()]));
    }
    return rest;
  }
}
