package org.odekit.numeric.internal.compile;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.special.RealFunctions;

/**
 * Interprets a program until it has done enough work to repay compiling it. Most kernels of a small
 * model never get there, which saves loading the bytecode writer. Both ways give the same bits.
 */
final class TieredKernel implements Kernel {
  private static final long OPERATIONS_BEFORE_COMPILING = 2_000_000;
  private static final int CALLS_BEFORE_COMPILING = 200;

  private final Listing listing;
  private final Operation[] operations;

  /** The first three operands of each operation. */
  private final int[] operands;

  private final int[] outputs;
  private volatile ScalarCode.@Nullable Whole compiled;

  /** Threads that race may lose counts, which only delays compiling. */
  private int calls;

  TieredKernel(Listing listing) {
    this.listing = listing;
    operations = listing.operations().toArray(new Operation[0]);
    operands = new int[3 * operations.length];
    for (int i = 0; i < operations.length; i++) {
      for (int j = 0; j < Math.min(3, operations[i].operands().size()); j++) {
        operands[3 * i + j] = operations[i].operand(j);
      }
    }
    outputs = new int[listing.outputs().size()];
    for (int j = 0; j < outputs.length; j++) {
      outputs[j] = listing.outputs().get(j);
    }
  }

  @Override
  public void evaluate(double[] in, double[] out) {
    ScalarCode.Whole fast = compiled;
    if (fast != null) {
      fast.evaluate(in, out);
      return;
    }
    interpret(in, out);
    if (++calls > CALLS_BEFORE_COMPILING
        && (long) calls * operations.length > OPERATIONS_BEFORE_COMPILING) {
      compiled = ScalarCode.compile(listing);
    }
  }

  private void interpret(double[] in, double[] out) {
    double[] values = new double[operations.length];
    for (int i = 0; i < operations.length; i++) {
      Operation operation = operations[i];
      double a = values[operands[3 * i]];
      double b = values[operands[3 * i + 1]];
      values[i] =
          switch (operation.kind()) {
            case INPUT -> in[(int) operation.number()];
            case CONSTANT -> operation.number();
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;

            case SQRT -> Math.sqrt(a);
            case POWER -> Math.pow(a, b);
            case SELECT -> Primitives.select(a, b, values[operands[3 * i + 2]]);
            case LESS -> Primitives.less(a, b);
            case LESS_OR_EQUAL -> Primitives.lessOrEqual(a, b);
            case EQUAL -> Primitives.equal(a, b);
            case LOOKUP -> Primitives.lookup(Objects.requireNonNull(operation.formula()), a);
            case CALL, FORMULA ->
                operation.function() == Fn.ABS ? Math.abs(a) : call(operation, values);
          };
    }
    for (int j = 0; j < outputs.length; j++) {
      out[j] = values[outputs[j]];
    }
  }

  private static double call(Operation operation, double[] values) {
    double[] args = new double[operation.operands().size()];
    for (int i = 0; i < args.length; i++) {
      args[i] = values[operation.operand(i)];
    }
    Fn function = operation.function();
    return function != null
        ? RealFunctions.apply(function, args)
        : Primitives.formula(Objects.requireNonNull(operation.formula()), args);
  }
}
