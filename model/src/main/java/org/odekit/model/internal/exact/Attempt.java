package org.odekit.model.internal.exact;

import java.util.Optional;
import org.odekit.model.internal.solution.Solution;

/** A checked closed form, or the reason why there is none. */
public record Attempt(Optional<Solution> solution, String reason) {
  static Attempt of(Solution solution) {
    return new Attempt(Optional.of(solution), "");
  }

  public static Attempt failed(String reason) {
    return new Attempt(Optional.empty(), reason);
  }
}
