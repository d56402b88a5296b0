package org.odekit.numeric.internal.compile;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A {@link Kernel} over columns of cases. A result depends on its own case alone. */
public interface ColumnKernel {
  /** Fills {@code out[j][i]} from {@code in[k][i]} for each case i below the count. */
  void evaluate(double[][] in, double[][] out, int count);

  /** Its exp and ln are vector loops too, which may differ from a kernel's in the last bits. */
  static ColumnKernel of(List<? extends Expr> outputs, List<Sym> inputs) {
    return Program.of(outputs, inputs).fastColumns();
  }
}
