package org.odekit.numeric.internal.compile;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A {@link Kernel} over columns of cases, with bit for bit the same results. */
public interface ColumnKernel {
  /** Fills {@code out[j][i]} from {@code in[k][i]} for each case i below the count. */
  void evaluate(double[][] in, double[][] out, int count);

  static ColumnKernel of(List<? extends Expr> outputs, List<Sym> inputs) {
    return Program.of(outputs, inputs).columns();
  }
}
