package org.odekit.numeric.internal.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import org.odekit.numeric.internal.linear.Spectrum;

/**
 * A steady state on a branch.
 *
 * @param at the states, and lastly the parameter
 * @param tangent the direction in which the branch goes on, of any length
 * @param spectrum absent where the equations have no linearisation
 */
public record BranchPoint(double[] at, double[] tangent, Optional<Spectrum> spectrum) {
  public double parameter() {
    return at[at.length - 1];
  }

  public boolean isStable() {
    return spectrum.filter(Spectrum::isStable).isPresent();
  }

  /** The same point, for going the other way. */
  BranchPoint reversed() {
    return new BranchPoint(at, Arrays.stream(tangent).map(part -> -part).toArray(), spectrum);
  }
}
