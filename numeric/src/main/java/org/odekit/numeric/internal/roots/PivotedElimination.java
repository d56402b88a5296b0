package org.odekit.numeric.internal.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * Writes Gaussian elimination into a program, for a sparse matrix that is lower triangular by
 * blocks. Rows are compared in pairs and swapped by selection, so the code has no branches although
 * its pivots follow the values.
 */
public final class PivotedElimination {
  /** The longest elimination that is worth writing, in operations. */
  public static final int MOST_OPERATIONS = 400_000;

  /** An unknown counts as at least this large, so that no row has the size zero. */
  public static final double LEAST_SIZE = 1e-100;

  /** Two rows change places if the condition holds; then a multiple of one leaves the other. */
  private record RowOperation(int pivot, int row, int swaps, int multiplier) {}

  private record Block(int[] order, List<RowOperation> operations) {}

  private final Program program;
  private final int zero;
  private final int[] rowSizes;

  /** Each row's entries in the columns of earlier blocks, and in those of its own. */
  private final List<Map<Integer, Integer>> earlier = new ArrayList<>();

  private final List<Map<Integer, Integer>> own = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  /**
   * Each row maps columns to values of the program.
   *
   * @param unknowns each column's present value. A pivot is judged beside the terms of its row, so
   *     that a current of picoamperes is not found as the difference of two voltages.
   */
  public PivotedElimination(
      Program program,
      List<? extends Map<Integer, Integer>> rows,
      List<Integer> blockSizes,
      IntUnaryOperator unknowns) {
    this(program, rows, blockSizes, unknowns, Integer.MAX_VALUE);
  }

  private PivotedElimination(
      Program program,
      List<? extends Map<Integer, Integer>> rows,
      List<Integer> blockSizes,
      IntUnaryOperator unknowns,
      int longest) {
    this.program = program;
    zero = program.constant(0);
    rowSizes = new int[rows.size()];
    for (int size : blockSizes) {
      int first = own.size();
      for (int i = first; i < first + size; i++) {
        TreeMap<Integer, Integer> row = new TreeMap<>(rows.get(i));
        row.putIfAbsent(i, zero);
        earlier.add(new TreeMap<>(row.headMap(first)));
        own.add(new TreeMap<>(row.tailMap(first)));
        rowSizes[i] = zero;
        for (Map.Entry<Integer, Integer> entry : own.get(i).entrySet()) {
          int value = program.abs(unknowns.applyAsInt(entry.getKey()));
          int least = program.add(value, program.constant(LEAST_SIZE));
          rowSizes[i] =
              program.add(rowSizes[i], program.multiply(program.abs(entry.getValue()), least));
        }
      }
      Block block = new Block(order(first, size), new ArrayList<>());
      blocks.add(block);
      for (int turn = 0; turn < size && program.size() <= longest; turn++) {
        for (int later = turn + 1; later < size; later++) {
          if (own.get(block.order()[later]).containsKey(block.order()[turn])) {
            block.operations().add(eliminate(block.order()[turn], block.order()[later]));
          }
        }
      }
    }
  }

  /** Whether the elimination of a system stays within {@link #MOST_OPERATIONS}. */
  public static boolean isAffordable(NewtonSystem system) {
    Program scratch = new Program();
    List<Map<Integer, Integer>> rows = system.written(entry -> scratch.input(scratch.size()));
    new PivotedElimination(scratch, rows, system.blockSizes(), scratch::input, MOST_OPERATIONS);
    return scratch.size() <= MOST_OPERATIONS;
  }

  private int[] order(int first, int size) {
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    for (int i = 0; i < size; i++) {
      for (int column : own.get(first + i).keySet()) {
        rows.add(i);
        columns.add(column - first);
      }
    }
    int[] ranks =
        new Sparsity(size, rows.build().toArray(), columns.build().toArray()).eliminationRanks();
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[ranks[i]] = first + i;
    }
    return order;
  }

  private RowOperation eliminate(int pivot, int row) {
    Map<Integer, Integer> upper = own.get(pivot);
    Map<Integer, Integer> lower = own.get(row);
    int above = upper.getOrDefault(pivot, zero);
    int below = lower.getOrDefault(pivot, zero);
    int swaps =
        program.less(
            program.multiply(program.abs(above), rowSizes[row]),
            program.multiply(program.abs(below), rowSizes[pivot]));
    int displaced = program.select(swaps, rowSizes[pivot], rowSizes[row]);
    rowSizes[pivot] = program.select(swaps, rowSizes[row], rowSizes[pivot]);
    rowSizes[row] = displaced;
    int lead = program.select(swaps, below, above);
    int multiplier = quotient(program.select(swaps, above, below), lead);
    Set<Integer> columns = new TreeSet<>(upper.keySet());
    columns.addAll(lower.keySet());
    columns.remove(pivot);
    for (int column : columns) {
      int a = upper.getOrDefault(column, zero);
      int b = lower.getOrDefault(column, zero);
      int kept = program.select(swaps, b, a);
      upper.put(column, kept);
      lower.put(
          column,
          program.subtract(program.select(swaps, a, b), program.multiply(multiplier, kept)));
    }
    upper.put(pivot, lead);
    lower.remove(pivot);
    return new RowOperation(pivot, row, swaps, multiplier);
  }

  /** Where nothing drives an unknown it stays, even if its equation is singular. */
  private int quotient(int numerator, int denominator) {
    return program.select(program.isZero(numerator), zero, program.divide(numerator, denominator));
  }

  /** The solution for a right side. */
  public int[] solve(int[] loads) {
    int[] x = loads.clone();
    for (Block block : blocks) {
      for (int row : block.order()) {
        x[row] = remainder(x[row], earlier.get(row), x, -1);
      }
      for (RowOperation step : block.operations()) {
        int kept = program.select(step.swaps(), x[step.row()], x[step.pivot()]);
        int other = program.select(step.swaps(), x[step.pivot()], x[step.row()]);
        x[step.pivot()] = kept;
        x[step.row()] = program.subtract(other, program.multiply(step.multiplier(), kept));
      }
      for (int turn = block.order().length - 1; turn >= 0; turn--) {
        int row = block.order()[turn];
        x[row] = quotient(remainder(x[row], own.get(row), x, row), pivot(row));
      }
    }
    return x;
  }

  private int remainder(int load, Map<Integer, Integer> row, int[] x, int skipped) {
    int rest = load;
    for (Map.Entry<Integer, Integer> entry : row.entrySet()) {
      if (entry.getKey() != skipped) {
        rest = program.subtract(rest, program.multiply(entry.getValue(), x[entry.getKey()]));
      }
    }
    return rest;
  }

  private int pivot(int row) {
    return own.get(row).getOrDefault(row, zero);
  }

  /**
   * About how far rounding moves the solution, given the size of each equation's terms. Two
   * patterns of signs keep the errors from cancelling by symmetry.
   */
  public int[] noise(int[] magnitudes) {
    Random signs = new Random(magnitudes.length);
    int[] alike = solve(magnitudes);
    int[] mixed =
        magnitudes.length == 1
            ? alike
            : solve(
                Arrays.stream(magnitudes)
                    .map(size -> program.scaled(2 * signs.nextDouble() - 1, size))
                    .toArray());
    return IntStream.range(0, alike.length)
        .map(i -> program.scaled(4e-15, program.max(program.abs(alike[i]), program.abs(mixed[i]))))
        .toArray();
  }

  /** The sign of each block's determinant. */
  int[] orientations() {
    int[] signs = new int[blocks.size()];
    for (int b = 0; b < signs.length; b++) {
      signs[b] = program.constant(1);
      for (int row : blocks.get(b).order()) {
        signs[b] = program.multiply(signs[b], program.call(Fn.SIGN, pivot(row)));
      }
      for (RowOperation step : blocks.get(b).operations()) {
        signs[b] = program.select(step.swaps(), program.negate(signs[b]), signs[b]);
      }
    }
    return signs;
  }
}
