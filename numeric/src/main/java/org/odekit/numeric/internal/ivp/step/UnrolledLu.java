package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import java.util.Optional;
import org.odekit.numeric.internal.compile.Program;

/** The factors of an {@link EliminationPattern}, written out as arithmetic. */
final class UnrolledLu {
  /** Beyond this many operations, loops over a matrix are faster than unrolled code. */
  private static final int LONGEST = 30_000;

  /** The eight stages and the defect each take a solution of two operations for each entry. */
  private static final int OPERATIONS_AN_ENTRY = 18;

  private final Program program;
  private final EliminationPattern pattern;

  /** In each row, the multipliers, the reciprocal of the pivot and the rest; -1 stands for zero. */
  private final int[] factors;

  private UnrolledLu(Program program, EliminationPattern pattern) {
    this.program = program;
    this.pattern = pattern;
    factors = new int[pattern.columns.length];
    Arrays.fill(factors, -1);
  }

  /** Empty if the factors fill in too much. */
  static Optional<UnrolledLu> of(
      Program program, EliminationPattern pattern, int[] jacobian, int shift) {
    UnrolledLu lu = new UnrolledLu(program, pattern);
    for (int place : pattern.diagonal) {
      lu.factors[place] = shift;
    }
    for (int k = 0; k < jacobian.length; k++) {
      lu.subtract(pattern.places[k], jacobian[k]);
    }
    for (int i = 0; i < pattern.diagonal.length; i++) {
      if (program.size() + OPERATIONS_AN_ENTRY * lu.factors.length > LONGEST) {
        return Optional.empty();
      }
      lu.eliminate(i);
    }
    return Optional.of(lu);
  }

  private void subtract(int place, int value) {
    factors[place] =
        factors[place] < 0 ? program.negate(value) : program.subtract(factors[place], value);
  }

  private void eliminate(int i) {
    int[] columns = pattern.columns;
    for (int k = pattern.rowStarts[i]; k < pattern.diagonal[i]; k++) {
      int j = columns[k];
      factors[k] = program.multiply(factors[k], factors[pattern.diagonal[j]]);
      for (int m = pattern.diagonal[j] + 1; m < pattern.rowStarts[j + 1]; m++) {
        int place = Arrays.binarySearch(columns, k, pattern.rowStarts[i + 1], columns[m]);
        subtract(place, program.multiply(factors[k], factors[m]));
      }
    }
    factors[pattern.diagonal[i]] =
        program.divide(program.constant(1), factors[pattern.diagonal[i]]);
  }

  int[] solve(int[] vector) {
    int[] x = new int[vector.length];
    for (int i = 0; i < x.length; i++) {
      x[pattern.ranks[i]] = vector[i];
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = less(x[i], pattern.rowStarts[i], pattern.diagonal[i], x);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      int rest = less(x[i], pattern.diagonal[i] + 1, pattern.rowStarts[i + 1], x);
      x[i] = program.multiply(rest, factors[pattern.diagonal[i]]);
    }
    return Arrays.stream(pattern.ranks).map(rank -> x[rank]).toArray();
  }

  private int less(int value, int from, int to, int[] x) {
    int rest = value;
    for (int k = from; k < to; k++) {
      rest = program.subtract(rest, program.multiply(factors[k], x[pattern.columns[k]]));
    }
    return rest;
  }
}
