package org.odekit.scenarios;

import java.util.List;
import org.odekit.model.Quantity;
import org.odekit.model.internal.edit.KeyEdits;

/** A search for the values of some parameters that make an answer least or greatest. Immutable. */
public final class OptimumSpec {
  final KeyEdits keys;

  private OptimumSpec(KeyEdits keys) {
    this.keys = keys;
  }

  /** Seeks the least value of a question, or of a formula of questions. */
  public static OptimumSpec minimize(String objective) {
    return new OptimumSpec(KeyEdits.NONE.set("minimize", objective));
  }

  /** Seeks the greatest value of a question, or of a formula of questions. */
  public static OptimumSpec maximize(String objective) {
    return new OptimumSpec(KeyEdits.NONE.set("maximize", objective));
  }

  /** Lets the search choose a parameter within a range. */
  public OptimumSpec over(String parameter, Quantity from, Quantity to) {
    return new OptimumSpec(keys.set("over", parameter, KeyEdits.range(from, to)));
  }

  /** Adds relations that must hold, such as {@code "clean <= 15 day"}. */
  public OptimumSpec subjectTo(String... relations) {
    return new OptimumSpec(keys.append("subject_to", List.of(relations)));
  }
}
