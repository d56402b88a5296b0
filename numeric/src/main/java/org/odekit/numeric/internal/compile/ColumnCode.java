package org.odekit.numeric.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * Compiles a program for columns of cases. The JIT turns a loop into vector instructions only if it
 * is short and holds nothing but arithmetic, so the program becomes many small loops, each with one
 * result. Columns of intermediate results are reused, to stay in the cache.
 */
final class ColumnCode {
  /** The most operations and columns in a loop that the JIT still unrolls. */
  private static final int LOOP_WEIGHT = 12;

  /**
   * The columns are working space for {@link ColumnFunctions}, the outputs, the inputs, the rest.
   */
  private static final int FIRST_OUTPUT = 3;

  private record Pass(ColumnLoop.Code code, int[] places, double[] constants) {}

  /** The exponential or the logarithm of a column; with no function, its copy. */
  private static final class WrittenByHand extends ColumnLoop.Code {
    private final @Nullable Fn function;

    WrittenByHand(@Nullable Fn function) {
      this.function = function;
    }

    @Override
    void run(double[][] all, int[] at, double[] constants, int count) {
      if (function == Fn.EXP) {
        ColumnFunctions.exp(all[at[0]], all[at[1]], all[0], all[1], count);
      } else if (function == Fn.LN) {
        ColumnFunctions.ln(all[at[0]], all[at[1]], all[0], all[1], all[2], count);
      } else if (all[at[0]] != all[at[1]]) {
        System.arraycopy(all[at[0]], 0, all[at[1]], 0, count);
      }
    }
  }

  private final List<Operation> operations;
  private final boolean exact;

  /** Whether each operation is computed inside the loop of its only user. */
  private final boolean[] inlined;

  private final Map<Integer, Integer> columns = new HashMap<>();
  private final Map<String, ColumnLoop.Code> shapes = new HashMap<>();
  private final List<Pass> passes = new ArrayList<>();
  private final int firstInput;
  private final int firstScratch;
  private int width;

  private ColumnCode(Listing listing, boolean exact) {
    this.exact = exact;
    operations = listing.operations();
    inlined = new boolean[operations.size()];
    firstInput = FIRST_OUTPUT + listing.outputs().size();
    width = firstInput;
    for (int i = 0; i < inlined.length; i++) {
      if (operations.get(i).kind() == Operation.Kind.INPUT) {
        columns.put(i, firstInput + (int) operations.get(i).number());
        width = Math.max(width, column(i) + 1);
      }
    }
    firstScratch = width;
    chooseLoops(listing);
    writeLoops(listing.destinations());
  }

  /** Unless it must be exact, it takes exp and ln from {@link ColumnFunctions}. */
  static ColumnKernel compile(Listing listing, boolean exact) {
    ColumnCode code = new ColumnCode(listing, exact);
    Pass[] passes = code.passes.toArray(new Pass[0]);
    int firstInput = code.firstInput;
    int inputs = code.firstScratch - firstInput;
    int width = code.width;
    ThreadLocal<double[][]> tables = ThreadLocal.withInitial(() -> new double[width][0]);
    return (in, out, count) -> {
      double[][] table = tables.get();
      if (table[0].length < count) {
        table = new double[width][count];
        tables.set(table);
      }
      System.arraycopy(out, 0, table, FIRST_OUTPUT, firstInput - FIRST_OUTPUT);
      System.arraycopy(in, 0, table, firstInput, inputs);
      for (Pass pass : passes) {
        pass.code().run(table, pass.places(), pass.constants(), count);
      }
    };
  }

  private void chooseLoops(Listing listing) {
    int[] uses = new int[operations.size()];
    listing.outputs().forEach(output -> uses[output] += 2);
    operations.forEach(operation -> operation.operands().forEach(operand -> uses[operand]++));
    int[] weights = new int[operations.size()];
    for (int i = 0; i < weights.length; i++) {
      Operation operation = operations.get(i);
      weights[i] = 1 + operation.operands().size();
      for (int operand : operation.operands()) {
        Operation part = operations.get(operand);
        if (part.kind() == Operation.Kind.CONSTANT) {
          weights[i]--;
        } else if (uses[operand] == 1
            && isArithmetic(part)
            && isArithmetic(operation)
            && weights[i] + weights[operand] - 1 <= LOOP_WEIGHT) {
          inlined[operand] = true;
          weights[i] += weights[operand] - 1;
        }
      }
    }
  }

  private static boolean isArithmetic(Operation operation) {
    return switch (operation.kind()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, SQRT -> true;
      default ->
          operation.function() == Fn.ABS
              || operation.function() == Fn.MIN
              || operation.function() == Fn.MAX;
    };
  }

  private void writeLoops(List<List<Integer>> destinations) {
    int[] lastLoops = new int[operations.size()];
    for (int i = 0; i < lastLoops.length; i++) {
      for (int source : sources(i)) {
        lastLoops[source] = i;
      }
    }
    Deque<Integer> free = new ArrayDeque<>();
    for (int i = 0; i < lastLoops.length; i++) {
      List<Integer> outputs = destinations.get(i);
      if (!operations.get(i).isLeaf() && !inlined[i] && outputs.isEmpty()) {
        writeLoop(i, free.isEmpty() ? width++ : free.pop());
      }
      for (int output : outputs) {
        writeLoop(i, FIRST_OUTPUT + output);
      }
      for (int source : sources(i)) {
        if (lastLoops[source] == i && column(source) >= firstScratch) {
          free.push(column(source));
        }
      }
    }
  }

  private int column(int place) {
    return Objects.requireNonNull(columns.get(place));
  }

  /** The values that an operation's own loop reads from columns; none if it has no loop. */
  private List<Integer> sources(int place) {
    return inlined[place] || operations.get(place).isLeaf()
        ? List.of()
        : new ColumnLoop(operations, place, part -> part != place && !inlined[part]).sources();
  }

  /** Computes a value into a column, or copies it if another holds it already. */
  private void writeLoop(int place, int target) {
    ColumnLoop loop = new ColumnLoop(operations, place, columns::containsKey);
    int[] places =
        IntStream.concat(loop.sources().stream().mapToInt(this::column), IntStream.of(target))
            .toArray();
    Fn function = exact || places.length != 2 ? null : operations.get(place).function();
    boolean copies = columns.containsKey(place) && places.length == 2;
    ColumnLoop.Code code =
        copies || function == Fn.EXP || function == Fn.LN
            ? new WrittenByHand(copies ? null : function)
            : shapes.computeIfAbsent(loop.shape(), shape -> loop.compile());
    passes.add(new Pass(code, places, loop.constants()));
    columns.putIfAbsent(place, target);
  }
}
