package org.odekit.numeric.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * Compiles a program for columns of cases. The JIT turns a loop into vector instructions only if it
 * is short and holds nothing but arithmetic, so the program becomes many small loops, each with one
 * result. Columns of intermediate results are reused, to stay in the cache.
 */
final class ColumnCode {
  /** The most operations and columns in a loop that the JIT still unrolls. */
  private static final int LOOP_WEIGHT = 12;

  private static final int IN = 1;
  private static final int OUT = 2;
  private static final int SCRATCH = 3;
  private static final int COUNT = 4;
  private static final int CASE = 5;
  private static final int FIRST_COLUMN = 6;

  /** One loop over the cases. */
  interface Loop {
    void run(double[][] in, double[][] out, double[][] scratch, int count);
  }

  /** A column: which argument of a loop holds it, and where. */
  private record Column(int table, int index) {}

  private final List<Operation> operations;

  /** Whether each operation is computed inside the loop of its only user. */
  private final boolean[] inlined;

  private final Map<Integer, Column> columns = new HashMap<>();
  private final List<Loop> loops = new ArrayList<>();
  private int scratchColumns;

  private ColumnCode(Listing listing) {
    operations = listing.operations();
    inlined = new boolean[operations.size()];
    chooseLoops(listing);
    writeLoops(listing.destinations());
  }

  static ColumnKernel compile(Listing listing) {
    ColumnCode code = new ColumnCode(listing);
    Loop[] loops = code.loops.toArray(new Loop[0]);
    int width = code.scratchColumns;
    ThreadLocal<double[][]> scratches = ThreadLocal.withInitial(() -> new double[width][0]);
    return (in, out, count) -> {
      double[][] scratch = scratches.get();
      if (width > 0 && scratch[0].length < count) {
        scratch = new double[width][count];
        scratches.set(scratch);
      }
      for (Loop loop : loops) {
        loop.run(in, out, scratch, count);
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
      default -> operation.function() == Fn.ABS;
    };
  }

  private void writeLoops(List<List<Integer>> destinations) {
    int[] lastLoops = new int[operations.size()];
    for (int i = 0; i < lastLoops.length; i++) {
      for (int source : inlined[i] ? Set.<Integer>of() : sources(i)) {
        lastLoops[source] = i;
      }
    }
    Deque<Column> free = new ArrayDeque<>();
    for (int i = 0; i < lastLoops.length; i++) {
      Operation operation = operations.get(i);
      List<Integer> outputs = destinations.get(i);
      if (operation.kind() == Operation.Kind.INPUT) {
        columns.put(i, new Column(IN, (int) operation.number()));
      } else if (!operation.isLeaf() && !inlined[i] && outputs.isEmpty()) {
        writeLoop(i, free.isEmpty() ? new Column(SCRATCH, scratchColumns++) : free.pop());
      }
      for (int output : outputs) {
        writeLoop(i, new Column(OUT, output));
      }
      for (int source : sources(i)) {
        if (lastLoops[source] == i && column(source).table() == SCRATCH) {
          free.push(column(source));
        }
      }
    }
  }

  private Column column(int place) {
    return Objects.requireNonNull(columns.get(place));
  }

  /** The values that an operation's loop reads from columns. */
  private Set<Integer> sources(int place) {
    Set<Integer> sources = new LinkedHashSet<>();
    for (int operand : operations.get(place).operands()) {
      if (inlined[operand]) {
        sources.addAll(sources(operand));
      } else if (operations.get(operand).kind() != Operation.Kind.CONSTANT) {
        sources.add(operand);
      }
    }
    return sources;
  }

  private void writeLoop(int place, Column target) {
    GeneratedClass generated = new GeneratedClass(Loop.class);
    MethodVisitor code = generated.method("run", "([[D[[D[[DI)V");
    List<Integer> sources =
        List.copyOf(columns.containsKey(place) ? Set.of(place) : sources(place));
    for (int i = 0; i <= sources.size(); i++) {
      Column column = i < sources.size() ? column(sources.get(i)) : target;
      code.visitVarInsn(Opcodes.ALOAD, column.table());
      GeneratedClass.push(code, column.index());
      code.visitInsn(Opcodes.AALOAD);
      code.visitVarInsn(Opcodes.ASTORE, FIRST_COLUMN + i);
    }
    Label test = new Label();
    Label done = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, CASE);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, CASE);
    code.visitVarInsn(Opcodes.ILOAD, COUNT);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    code.visitVarInsn(Opcodes.ALOAD, FIRST_COLUMN + sources.size());
    code.visitVarInsn(Opcodes.ILOAD, CASE);
    load(generated, code, place, sources);
    code.visitInsn(Opcodes.DASTORE);
    code.visitIincInsn(CASE, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(done);
    GeneratedClass.finish(code);
    loops.add(generated.instantiate(Loop.class));
    if (!operations.get(place).isLeaf()) {
      columns.putIfAbsent(place, target);
    }
  }

  private void load(
      GeneratedClass generated, MethodVisitor code, int place, List<Integer> sources) {
    Operation operation = operations.get(place);
    if (sources.contains(place)) {
      code.visitVarInsn(Opcodes.ALOAD, FIRST_COLUMN + sources.indexOf(place));
      code.visitVarInsn(Opcodes.ILOAD, CASE);
      code.visitInsn(Opcodes.DALOAD);
    } else if (operation.isLeaf()) {
      code.visitLdcInsn(operation.number());
    } else {
      generated.compute(code, operation, operand -> load(generated, code, operand, sources));
    }
  }
}
