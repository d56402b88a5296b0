package org.odekit.numeric.internal.ivp.step;

import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * A whole step as one program, which allocates nothing. It runs on one case, or on columns of cases
 * in vector instructions, with the same bits either way. Safe for many threads.
 */
public final class GeneratedStep implements StepTaker {
  private final Program program;
  private final Kernel kernel;
  private final boolean dense;
  private @Nullable ColumnKernel columns;

  GeneratedStep(Program program, boolean dense) {
    this.program = program;
    this.dense = dense;
    kernel = program.kernel();
  }

  @Override
  public void take(VectorField field, StepResult result) {
    kernel.evaluate(field.slots, result.values());
    result.filled(dense);
  }

  public boolean isDense() {
    return dense;
  }

  public Program program() {
    return program;
  }

  /** Reads a column for each slot, and fills those of {@link Program#outputColumns}. */
  public synchronized ColumnKernel columns() {
    if (columns == null) {
      columns = program.columns();
    }
    return columns;
  }
}
