package org.odekit.numeric.internal.bvp;

import java.util.Optional;
import org.odekit.numeric.internal.ivp.Trajectory;

/**
 * What became of a boundary value problem. Of many solutions it holds zero, if that is one.
 *
 * @param outwards the solution far past the span, if a condition stands at infinity
 */
public record BoundaryResult(
    Kind kind, Optional<Trajectory> trajectory, Optional<Trajectory> outwards) {
  /** Only a linear problem is known to have no solution, or many. */
  public enum Kind {
    SOLVED,
    NO_SOLUTION,
    MANY_SOLUTIONS,
    NOT_FOUND
  }

  public static BoundaryResult without(Kind kind) {
    return new BoundaryResult(kind, Optional.empty(), Optional.empty());
  }
}
