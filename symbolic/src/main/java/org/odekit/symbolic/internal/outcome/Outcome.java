package org.odekit.symbolic.internal.outcome;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;

/** The result of a symbolic problem. Failure is a value, never zero or null. */
public sealed interface Outcome<T> {
  /** The result, if there is one. */
  default Optional<T> result() {
    return Optional.empty();
  }

  /**
   * A checked result.
   *
   * @param conditions relations that the result needs
   * @param method a short name, such as "rational" or "linear"
   */
  record Solved<T>(T value, List<Expr> conditions, String method, List<Step> steps)
      implements Outcome<T> {
    @Override
    public Optional<T> result() {
      return Optional.of(value);
    }
  }

  /** The antiderivative is proved not to be elementary, and no special function fits. */
  record NonElementary<T>(String reason) implements Outcome<T> {}

  /** The integral or limit is proved to have no finite value. */
  record Diverges<T>(String reason) implements Outcome<T> {}

  /** No method gave a result that passed its check. */
  record Unsolved<T>(String reason) implements Outcome<T> {}
}
