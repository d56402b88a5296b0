package org.odekit.numeric.internal.equilibrium;

/**
 * A point of a branch at which the steady states change in number or in stability.
 *
 * @param at the states, and lastly the parameter
 * @param frequency at a Hopf point, the angular frequency of the oscillation that sets in; else 0
 */
public record Bifurcation(Kind kind, double[] at, double frequency) {
  /** What happens there. */
  public enum Kind {
    /** The branch turns back, and two steady states meet and vanish. */
    FOLD,
    /** A complex pair of eigenvalues crosses the imaginary axis. */
    HOPF,
    /** Another branch passes through: a transcritical or a pitchfork bifurcation. */
    CROSSING
  }

  public double parameter() {
    return at[at.length - 1];
  }
}
