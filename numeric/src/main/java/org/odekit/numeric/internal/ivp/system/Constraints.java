package org.odekit.numeric.internal.ivp.system;

import java.util.List;
import java.util.function.UnaryOperator;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * The algebra that a system keeps to. Its last states may be algebraic: for them, the system's list
 * of rates holds residuals instead, which stay zero.
 *
 * @param blockSizes the algebraic states can be found one block after another
 * @param invariants equations among the other states that their rates preserve, but for the
 *     integrator's errors; positions come before velocities
 * @param mayJump whether their Newton step is also the true response to a jump that breaks them
 */
public record Constraints(
    List<Integer> blockSizes, List<NewtonSystem> invariants, boolean mayJump) {
  public static final Constraints NONE = new Constraints(List.of(), List.of(), false);

  public boolean isEmpty() {
    return blockSizes.isEmpty() && invariants.isEmpty();
  }

  /** The number of algebraic states. */
  public int algebraic() {
    return blockSizes.stream().mapToInt(size -> size).sum();
  }

  /** With every formula of the invariants changed. */
  public Constraints map(UnaryOperator<Expr> change) {
    return new Constraints(
        blockSizes, invariants.stream().map(level -> level.map(change)).toList(), mayJump);
  }
}
