package org.odekit.numeric.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * One loop over the cases, which computes a small tree of operations. Its columns and constants are
 * arguments, so loops of the same shape share their code, and the JIT compiles it once.
 */
final class ColumnLoop {
  private static final int COLUMNS = 1;
  private static final int PLACES = 2;
  private static final int CONSTANTS = 3;
  private static final int COUNT = 4;
  private static final int CASE = 5;
  private static final int FIRST_LOCAL = 6;

  /** The code of a shape. The places are those of its sources, and lastly of its target. */
  abstract static class Code {
    abstract void run(double[][] columns, int[] places, double[] constants, int count);
  }

  private final List<Operation> operations;
  private final int root;
  private final IntPredicate isSource;
  private final List<Integer> sources = new ArrayList<>();
  private final List<Integer> constants = new ArrayList<>();
  private final StringBuilder shape = new StringBuilder();

  /** The tree that reaches from an operation down to constants and to values held in columns. */
  ColumnLoop(List<Operation> operations, int root, IntPredicate isSource) {
    this.operations = operations;
    this.root = root;
    this.isSource = isSource;
    describe(root);
  }

  private void describe(int place) {
    Operation operation = operations.get(place);
    boolean constant = operation.kind() == Operation.Kind.CONSTANT;
    if (constant || isSource.test(place)) {
      List<Integer> leaves = constant ? constants : sources;
      if (!leaves.contains(place)) {
        leaves.add(place);
      }
      shape.append(constant ? 'c' : 's').append(leaves.indexOf(place));
      return;
    }
    shape
        .append(operation.kind())
        .append(operation.function())
        .append(operation.formula())
        .append('(');
    operation.operands().forEach(this::describe);
    shape.append(')');
  }

  String shape() {
    return shape.toString();
  }

  List<Integer> sources() {
    return sources;
  }

  double[] constants() {
    return constants.stream().mapToDouble(place -> operations.get(place).number()).toArray();
  }

  Code compile() {
    GeneratedClass generated = new GeneratedClass(Code.class);
    MethodVisitor code = generated.method("run", "([[D[I[DI)V");
    for (int i = 0; i <= sources.size(); i++) {
      code.visitVarInsn(Opcodes.ALOAD, COLUMNS);
      code.visitVarInsn(Opcodes.ALOAD, PLACES);
      GeneratedClass.push(code, i);
      code.visitInsn(Opcodes.IALOAD);
      code.visitInsn(Opcodes.AALOAD);
      code.visitVarInsn(Opcodes.ASTORE, FIRST_LOCAL + i);
    }
    for (int i = 0; i < constants.size(); i++) {
      code.visitVarInsn(Opcodes.ALOAD, CONSTANTS);
      GeneratedClass.push(code, i);
      code.visitInsn(Opcodes.DALOAD);
      code.visitVarInsn(Opcodes.DSTORE, constantLocal(i));
    }
    Label test = new Label();
    Label done = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, CASE);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, CASE);
    code.visitVarInsn(Opcodes.ILOAD, COUNT);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    code.visitVarInsn(Opcodes.ALOAD, FIRST_LOCAL + sources.size());
    code.visitVarInsn(Opcodes.ILOAD, CASE);
    load(generated, code, root);
    code.visitInsn(Opcodes.DASTORE);
    code.visitIincInsn(CASE, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(done);
    GeneratedClass.finish(code);
    return generated.instantiate(Code.class);
  }

  private int constantLocal(int index) {
    return FIRST_LOCAL + sources.size() + 1 + 2 * index;
  }

  private void load(GeneratedClass generated, MethodVisitor code, int place) {
    if (sources.contains(place)) {
      code.visitVarInsn(Opcodes.ALOAD, FIRST_LOCAL + sources.indexOf(place));
      code.visitVarInsn(Opcodes.ILOAD, CASE);
      code.visitInsn(Opcodes.DALOAD);
    } else if (constants.contains(place)) {
      code.visitVarInsn(Opcodes.DLOAD, constantLocal(constants.indexOf(place)));
    } else {
      generated.compute(code, operations.get(place), operand -> load(generated, code, operand));
    }
  }
}
