package org.odekit.model.internal.steady;

import java.util.List;
import org.odekit.numeric.internal.linear.Spectrum;
import org.odekit.symbolic.internal.special.Complex;

/**
 * A point at which nothing changes.
 *
 * @param values of the names that {@link SteadyStates#names} lists, in SI units
 * @param eigenvalues from the rightmost on; none on a switch, where there is no one linearisation
 */
public record SteadyState(double[] values, List<Complex> eigenvalues, Stability stability) {
  /** What a small disturbance does. */
  public enum Stability {
    STABLE,
    UNSTABLE,
    /** No eigenvalue grows but one does not decay, so the linearisation does not tell. */
    MARGINAL;

    /** From the spectrum of each side of the point. */
    static Stability of(List<Spectrum> sides) {
      if (sides.stream().anyMatch(side -> side.growing() > 0)) {
        return UNSTABLE;
      }
      return !sides.isEmpty() && sides.stream().allMatch(Spectrum::isStable) ? STABLE : MARGINAL;
    }
  }

  /** The textbook's name for it, such as "stable focus" or "saddle". */
  public String kind() {
    boolean turns = eigenvalues.stream().anyMatch(value -> !value.isReal());
    if (stability == Stability.MARGINAL) {
      return turns && !eigenvalues.get(0).isReal() ? "marginal (centre)" : "marginal";
    }
    String word = stability == Stability.STABLE ? "stable" : "unstable";
    if (eigenvalues.isEmpty()) {
      return word + " (not smooth)";
    }
    if (stability == Stability.UNSTABLE && eigenvalues.get(eigenvalues.size() - 1).re() < 0) {
      return turns ? "unstable saddle-focus" : "unstable saddle";
    }
    return eigenvalues.size() == 1 ? word : word + (turns ? " focus" : " node");
  }
}
