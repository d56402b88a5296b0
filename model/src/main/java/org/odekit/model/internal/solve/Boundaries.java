package org.odekit.model.internal.solve;

import java.util.Optional;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;

/** Solves a problem whose conditions stand at several points, and finds its eigenvalues. */
public final class Boundaries {
  /** An eigenvalue, and its eigenfunction if it exists. */
  public record Mode(Reading eigenvalue, Optional<Solution> function) {}
}
