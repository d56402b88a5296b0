package org.odekit.numeric.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a program for one case at a time. HotSpot never compiles a method of more than 8,000
 * bytes, so a long program is cut into parts, which pass values on through a scratch array.
 */
final class ScalarCode {
  /** Leaves room for one more operation. */
  private static final int PART_BYTES = 7400;

  private static final int IN = 1;
  private static final int OUT = 2;
  private static final int SCRATCH = 3;
  private static final int FIRST_LOCAL = 4;

  /** One part of a program. */
  abstract static class Part {
    abstract void run(double[] in, double[] out, double[] scratch);
  }

  /** A whole program. */
  abstract static class Whole implements Kernel {
    @Override
    public abstract void evaluate(double[] in, double[] out);
  }

  private final Listing listing;
  private final int[] lastUses;
  private final List<List<Integer>> destinations;

  /** Where in the scratch array each value that outlives its part is kept. */
  private final Map<Integer, Integer> spilled = new HashMap<>();

  private ScalarCode(Listing listing) {
    this.listing = listing;
    lastUses = listing.lastUses();
    destinations = listing.destinations();
  }

  static Whole compile(Listing listing) {
    ScalarCode code = new ScalarCode(listing);
    int size = listing.operations().size();
    if (code.partEnd(0) == size) {
      return code.part(Whole.class, "evaluate", "([D[D)V", 0, size);
    }
    List<Part> written = new ArrayList<>();
    for (int start = 0; start < size; ) {
      int end = code.partEnd(start);
      written.add(code.part(Part.class, "run", "([D[D[D)V", start, end));
      start = end;
    }
    Part[] parts = written.toArray(new Part[0]);
    int spills = code.spilled.size();
    ThreadLocal<double[]> scratches = ThreadLocal.withInitial(() -> new double[spills]);
    return new Whole() {
      @Override
      public void evaluate(double[] in, double[] out) {
        double[] scratch = scratches.get();
        for (Part part : parts) {
          part.run(in, out, scratch);
        }
      }
    };
  }

  /** Counts the most bytes that each operation can take, until the part is full. */
  private int partEnd(int start) {
    int bytes = 0;
    int end = start;
    PriorityQueue<Integer> live = new PriorityQueue<>();
    while (end < lastUses.length && bytes + 9 * live.size() < PART_BYTES) {
      Operation operation = listing.operations().get(end);
      bytes += 9 * destinations.get(end).size();
      if (!operation.isLeaf()) {
        bytes += operation.formula() == null ? 7 : 20 + 5 * operation.operands().size();
        live.add(lastUses[end]);
      }
      for (int operand : operation.operands()) {
        bytes += operand < start || listing.operations().get(operand).isLeaf() ? 5 : 4;
      }
      while (!live.isEmpty() && live.peek() <= end) {
        live.poll();
      }
      end++;
    }
    return end;
  }

  private <T> T part(Class<T> type, String name, String descriptor, int start, int end) {
    GeneratedClass generated = new GeneratedClass(type);
    MethodVisitor code = generated.method(name, descriptor);
    IntConsumer load = place -> load(code, place, start);
    for (int i = start; i < end; i++) {
      Operation operation = listing.operations().get(i);
      if (!operation.isLeaf()) {
        generated.compute(code, operation, load);
        code.visitVarInsn(Opcodes.DSTORE, FIRST_LOCAL + 2 * (i - start));
      }
    }
    // Stores come last: the JIT must assume that each may change the inputs.
    for (int i = start; i < end; i++) {
      if (lastUses[i] >= end && !listing.operations().get(i).isLeaf()) {
        store(code, SCRATCH, spilled.size(), i, start);
        spilled.put(i, spilled.size());
      }
      for (int output : destinations.get(i)) {
        store(code, OUT, output, i, start);
      }
    }
    GeneratedClass.finish(code);
    return generated.instantiate(type);
  }

  private void store(MethodVisitor code, int array, int index, int place, int start) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    GeneratedClass.push(code, index);
    load(code, place, start);
    code.visitInsn(Opcodes.DASTORE);
  }

  private void load(MethodVisitor code, int place, int start) {
    Operation operation = listing.operations().get(place);
    if (operation.kind() == Operation.Kind.CONSTANT) {
      code.visitLdcInsn(operation.number());
    } else if (operation.isLeaf() || place < start) {
      code.visitVarInsn(Opcodes.ALOAD, operation.isLeaf() ? IN : SCRATCH);
      GeneratedClass.push(code, spilled.getOrDefault(place, (int) operation.number()));
      code.visitInsn(Opcodes.DALOAD);
    } else {
      code.visitVarInsn(Opcodes.DLOAD, FIRST_LOCAL + 2 * (place - start));
    }
  }
}
