package org.odekit.symbolic.internal.linear;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * Independent solutions of a homogeneous linear equation, as many as its order.
 *
 * @param conditions what the parameters must satisfy for the solutions to be independent
 */
record FundamentalSystem(
    List<Expr> solutions, List<Expr> conditions, String method, List<Step> steps) {
  static FundamentalSystem of(String method, Step step, Expr first, Expr second) {
    return new FundamentalSystem(List.of(first, second), List.of(), method, List.of(step));
  }

  FundamentalSystem map(UnaryOperator<Expr> change) {
    return new FundamentalSystem(
        solutions.stream().map(change).toList(), conditions, method, steps);
  }

  FundamentalSystem given(List<Expr> more) {
    return new FundamentalSystem(
        solutions, Stream.concat(conditions.stream(), more.stream()).toList(), method, steps);
  }

  /** With a step that comes before the others. */
  FundamentalSystem after(Step step) {
    return new FundamentalSystem(
        solutions, conditions, method, Stream.concat(Stream.of(step), steps.stream()).toList());
  }

  boolean holdsAnIntegral() {
    return solutions.stream().anyMatch(solution -> solution.has(Fn.INTEGRAL));
  }

  /**
   * Whether it holds an integral, or a function that stands for one with a branch cut of its own.
   */
  boolean isLastResort() {
    Predicate<Expr> standsForAnIntegral =
        node ->
            (node.is(Fn.GAMMA) && node.args().size() == 2)
                || (node.is(Fn.HYP2F1) && !method.equals(GaussEquation.METHOD));
    return holdsAnIntegral() || solutions.stream().anyMatch(y -> y.any(standsForAnIntegral));
  }

  int size() {
    return solutions.stream().mapToInt(Size::of).sum();
  }
}
