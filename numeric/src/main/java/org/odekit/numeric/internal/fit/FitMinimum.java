package org.odekit.numeric.internal.fit;

import java.util.Optional;

/**
 * Where a search ended.
 *
 * @param finished false if the sum of squares was still falling when the evaluations ran out
 * @param nearer the poorer minimum that the start led to, if this is another
 */
public record FitMinimum(LinearisedFit fit, boolean finished, Optional<LinearisedFit> nearer) {
  /** Whether it is a true minimum that fixes every parameter. */
  boolean isSound() {
    return fit.isLevel() && fit.freeGroups().isEmpty();
  }

  FitMinimum at(LinearisedFit other) {
    return new FitMinimum(other, finished, nearer);
  }
}
