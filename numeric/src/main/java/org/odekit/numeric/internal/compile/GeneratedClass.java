package org.odekit.numeric.internal.compile;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.special.RealFunctions;

/**
 * A class being written, which can be unloaded once its only instance is dropped. It extends an
 * abstract class, since a call to one of many classes through an interface costs several times as
 * much.
 */
final class GeneratedClass {
  static final String NAME = "org/odekit/numeric/internal/compile/Generated";
  private static final String FORMULAS = Type.getDescriptor(Expr[].class);

  private static final String MATH = "java/lang/Math";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Expr> formulas = new ArrayList<>();

  GeneratedClass(Class<?> extended) {
    String parent = Type.getInternalName(extended);
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, parent, null);
    writer.visitField(Opcodes.ACC_STATIC, "formulas", FORMULAS, null, null);
    MethodVisitor code = method("<init>", "(" + FORMULAS + ")V");
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "formulas", FORMULAS);
    finish(code);
  }

  /** Starts an instance method. */
  MethodVisitor method(String name, String descriptor) {
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
    code.visitCode();
    return code;
  }

  static void finish(MethodVisitor code) {
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  static void push(MethodVisitor code, int value) {
    if (value <= Short.MAX_VALUE) {
      code.visitIntInsn(value <= Byte.MAX_VALUE ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  /**
   * Leaves the value of an operation that is no leaf on the stack; {@code load} pushes operands.
   */
  void compute(MethodVisitor code, Operation operation, IntConsumer load) {
    if (operation.formula() != null) {
      formula(code, operation, operation.formula(), load);
      return;
    }
    for (int operand : operation.operands()) {
      load.accept(operand);
    }
    String primitives = Type.getInternalName(Primitives.class);
    switch (operation.kind()) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);

      case SQRT -> invoke(code, MATH, "sqrt", operation);
      case POWER -> invoke(code, MATH, "pow", operation);
      case SELECT -> invoke(code, primitives, "select", operation);
      case LESS -> invoke(code, primitives, "less", operation);
      case LESS_OR_EQUAL -> invoke(code, primitives, "lessOrEqual", operation);
      case EQUAL -> invoke(code, primitives, "equal", operation);
      default -> call(code, operation, Objects.requireNonNull(operation.function()));
    }
  }

  /** The JIT stops inlining in a long method, but always expands {@link Math}'s own functions. */
  private static void call(MethodVisitor code, Operation operation, Fn function) {
    String name = function.name().toLowerCase(Locale.ROOT);
    if (function.isSpecial()) {
      String type = Type.getDescriptor(Fn.class);
      code.visitFieldInsn(Opcodes.GETSTATIC, Type.getInternalName(Fn.class), function.name(), type);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(RealFunctions.class),
          "special",
          "(" + "D".repeat(operation.operands().size()) + type + ")D",
          false);
      return;
    }
    switch (function) {
      case ABS, MIN, MAX, EXP, SIN, COS, TAN, FLOOR -> invoke(code, MATH, name, operation);
      case LN -> invoke(code, MATH, "log", operation);
      default -> invoke(code, Type.getInternalName(RealFunctions.class), name, operation);
    }
  }

  private static void invoke(MethodVisitor code, String owner, String name, Operation operation) {
    String descriptor = "(" + "D".repeat(operation.operands().size()) + ")D";
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  private void formula(MethodVisitor code, Operation operation, Expr formula, IntConsumer load) {
    code.visitFieldInsn(Opcodes.GETSTATIC, NAME, "formulas", FORMULAS);
    push(code, formulas.size());
    formulas.add(formula);
    code.visitInsn(Opcodes.AALOAD);
    String owner = Type.getInternalName(Primitives.class);
    String first = "(" + Type.getDescriptor(Expr.class);
    if (operation.kind() == Operation.Kind.LOOKUP) {
      load.accept(operation.operand(0));
      code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "lookup", first + "D)D", false);
      return;
    }
    push(code, operation.operands().size());
    code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_DOUBLE);
    for (int i = 0; i < operation.operands().size(); i++) {
      code.visitInsn(Opcodes.DUP);
      push(code, i);
      load.accept(operation.operand(i));
      code.visitInsn(Opcodes.DASTORE);
    }
    code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "formula", first + "[D)D", false);
  }

  <T> T instantiate(Class<T> implemented) {
    writer.visitEnd();
    try {
      Class<?> loaded =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      Object table = formulas.toArray(new Expr[0]);
      return implemented.cast(loaded.getDeclaredConstructor(Expr[].class).newInstance(table));
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException("generated code cannot be loaded", impossible);
    }
  }
}
