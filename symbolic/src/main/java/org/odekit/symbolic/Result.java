package org.odekit.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.calc.Reply;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The immutable answer to a problem, or the reason why there is none. */
public final class Result {
  private final Reply reply;

  Result(Reply reply) {
    this.reply = reply;
  }

  /** What became of a problem. */
  public enum Status {
    /** There is a closed form. */
    SOLVED,
    /** There is an answer, but it still holds an integral. */
    QUADRATURE,
    /** It is proved that there is no elementary antiderivative, and no special function fits. */
    NONELEMENTARY,
    /** It is proved that the integral has no finite value, or that the limit does not exist. */
    DIVERGES,
    /** No method gave an answer that passed its check. */
    UNSOLVED,
    /** The time ran out. */
    TIMEOUT
  }

  /**
   * One equation of the solution of a differential equation.
   *
   * @param left the unknown, if the solution is explicit
   * @param right its formula, with constants C1, C2, ... where the conditions leave any
   */
  public record Equation(Formula left, Formula right) {
    @Override
    public String toString() {
      return left + " = " + right;
    }
  }

  /** Whether there is an answer, and of what kind. */
  public Status status() {
    return Status.valueOf(reply.kind().name());
  }

  /**
   * The answer of {@code integrate} or {@code calc}: one formula, the components of a vector, or
   * the real roots. Empty for {@code dsolve}, and where there is no answer.
   */
  public List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>();
    reply
        .result()
        .ifPresent(
            value -> {
              List<Syntax> shown = value.isList() ? value.shown().parts() : List.of(value.shown());
              for (int i = 0; i < shown.size(); i++) {
                formulas.add(new Formula(value.parts().get(i), shown.get(i)));
              }
            });
    return List.copyOf(formulas);
  }

  /** The answer of {@code dsolve}: a list of equations for each branch or singular solution. */
  public List<List<Equation>> solutions() {
    return reply.solutions().stream()
        .map(
            branch ->
                branch.equations().stream()
                    .map(e -> new Equation(new Formula(e.left()), new Formula(e.right())))
                    .toList())
        .toList();
  }

  /** The relations that the answer needs, such as {@code a != b}, besides positive constants. */
  public List<String> conditions() {
    return reply.conditions().stream().map(Print::plain).toList();
  }

  /**
   * What one of the {@link #solutions} needs besides the shared {@link #conditions()}, such as
   * under-damping.
   */
  public List<String> conditions(int solution) {
    return reply.solutions().get(solution).conditions().stream().map(Print::plain).toList();
  }

  /**
   * For people: the method that gave the answer, with a caution if there may be other solutions, or
   * the reason why there is none.
   */
  public String explanation() {
    if (!reply.kind().hasAnswer()) {
      return reply.message();
    }
    return reply.method() + (reply.message().isEmpty() ? "" : "; " + reply.message());
  }

  /** The answer as the command line writes it, or the status with its reason. */
  @Override
  public String toString() {
    if (!reply.kind().hasAnswer()) {
      return status() + ": " + reply.message();
    }
    String answer =
        reply
            .result()
            .map(value -> Print.plain(value.shown()))
            .orElseGet(
                () ->
                    IntStream.range(0, solutions().size())
                        .mapToObj(this::describe)
                        .toList()
                        .toString());
    return conditions().isEmpty()
        ? answer
        : answer + " where " + String.join(" and ", conditions());
  }

  private String describe(int solution) {
    List<String> own = conditions(solution);
    return solutions().get(solution) + (own.isEmpty() ? "" : " if " + String.join(" and ", own));
  }
}
