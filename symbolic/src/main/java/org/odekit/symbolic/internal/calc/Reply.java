package org.odekit.symbolic.internal.calc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * What became of a problem.
 *
 * @param result the value, unless there is none or the problem is a differential equation
 * @param solutions the branches of a differential equation's solution, each with the relations that
 *     it alone needs
 * @param conditions the relations that the answer needs
 * @param positive the free constants, which were taken as positive
 * @param message why there is no answer; beside an answer, a caution or nothing
 * @param variable that of a differential equation
 */
public record Reply(
    Kind kind,
    Optional<Value> result,
    List<Branch> solutions,
    List<Expr> conditions,
    List<Sym> positive,
    String method,
    List<Step> steps,
    String message,
    Optional<Sym> variable) {

  /** The statuses that users see, in lower case. */
  public enum Kind {
    SOLVED,
    QUADRATURE,
    NONELEMENTARY,
    DIVERGES,
    UNSOLVED,
    TIMEOUT,
    ERROR;

    public boolean hasAnswer() {
      return this == SOLVED || this == QUADRATURE;
    }
  }

  public static Reply failure(Kind kind, String message) {
    return new Reply(
        kind,
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(),
        "",
        List.of(),
        message,
        Optional.empty());
  }

  /** For any outcome but a solved one. */
  static Reply failure(Outcome<?> outcome) {
    if (outcome instanceof Outcome.NonElementary<?> proof) {
      return failure(Kind.NONELEMENTARY, proof.reason());
    }
    return outcome instanceof Outcome.Diverges<?> proof
        ? failure(Kind.DIVERGES, proof.reason())
        : failure(Kind.UNSOLVED, ((Outcome.Unsolved<?>) outcome).reason());
  }

  /** As the answer to a differential equation in x. */
  Reply inVariable(Sym x, String caution) {
    return new Reply(
        kind, result, solutions, conditions, positive, method, steps, caution, Optional.of(x));
  }

  /** The number that a result with unevaluated definite integrals has by quadrature. */
  public OptionalDouble quadrature() {
    return result.map(Value::quadrature).orElse(OptionalDouble.empty());
  }
}
