package org.odekit.numeric.internal.compile;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Several formulas evaluated together, with their common parts shared. Safe for many threads. */
public interface Kernel {
  /**
   * Fills {@code out} from {@code in}, which must be different arrays. A value that is not real is
   * NaN; a condition is 1 or 0.
   */
  void evaluate(double[] in, double[] out);

  /** A kernel that is interpreted at first, and compiled once it is used enough to repay that. */
  static Kernel of(List<? extends Expr> outputs, List<Sym> inputs) {
    return Program.of(outputs, inputs).kernel();
  }
}
