package org.odekit.numeric.internal.bvp;

import java.util.Optional;

/** The outcome of collocation over one finite range, with the parameters that it was for. */
record Collocated(BoundaryResult.Kind kind, Optional<MeshFunction> profile, double[] parameters) {
  static Collocated without(BoundaryResult.Kind kind) {
    return new Collocated(kind, Optional.empty(), new double[0]);
  }
}
