package org.odekit.symbolic;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.symbolic.internal.calc.FormulaFault;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.calc.Reply;

/**
 * Solves problems that are written as on the command line. Variables are real, and all other names
 * are positive constants. Instances are immutable, and threads may share them.
 *
 * <pre>{@code
 * Calculus calculus = new Calculus();
 * Formula area = calculus.integrate("exp(-a*x^2)", "x", "-inf", "inf").formulas().get(0);
 * double value = area.evaluate(Map.of("a", 2));
 * }</pre>
 *
 * <p>Every method throws {@link FormulaException} for a faulty text. A problem without an answer
 * gives a {@link Result} that says why.
 */
public final class Calculus {
  private static final Duration LONGEST = Duration.ofDays(365);

  private final Problems problems;

  /** Allows each problem 30 seconds. */
  public Calculus() {
    this(Duration.ofSeconds(Problems.DEFAULT_SECONDS));
  }

  /**
   * Allows each problem so long.
   *
   * @throws IllegalArgumentException unless the timeout is positive
   */
  public Calculus(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("timeout must be positive, not " + timeout);
    }
    this.problems = new Problems(timeout.compareTo(LONGEST) > 0 ? LONGEST : timeout);
  }

  /** An antiderivative, without a constant. */
  public Result integrate(String integrand, String variable) {
    return answer(() -> problems.integrate(integrand, Optional.of(variable), List.of()));
  }

  /** A definite integral; a bound is any formula, {@code inf} or {@code -inf}. */
  public Result integrate(String integrand, String variable, String from, String to) {
    return answer(() -> problems.integrate(integrand, Optional.of(variable), List.of(from, to)));
  }

  /** An antiderivative, without a constant. The other names are taken as positive. */
  public Result integrate(Formula integrand, String variable) {
    return answer(() -> problems.integrate(integrand.value, variable, List.of()));
  }

  /**
   * A definite integral; a bound may be {@code Formula.of(Double.POSITIVE_INFINITY)}. The other
   * names are taken as positive.
   */
  public Result integrate(Formula integrand, String variable, Formula from, Formula to) {
    return answer(
        () -> problems.integrate(integrand.value, variable, List.of(from.value, to.value)));
  }

  /** Evaluates a formula with operations in it, such as {@code limit(sin(x)/x, x, 0)}. */
  public Result calc(String formula) {
    return answer(() -> problems.calc(formula));
  }

  /**
   * Solves differential equations.
   *
   * @param equations the equations and any conditions, such as {@code y' = -k*y} and {@code y(0) =
   *     1}
   * @throws IllegalArgumentException if there are none
   */
  public Result dsolve(List<String> equations, String variable) {
    if (equations.isEmpty()) {
      throw new IllegalArgumentException("equations must not be empty");
    }
    return answer(() -> problems.dsolve(equations, Optional.of(variable)));
  }

  private static Result answer(Supplier<Reply> work) {
    try {
      return new Result(work.get());
    } catch (FormulaFault fault) {
      throw new FormulaException(fault);
    }
  }
}
