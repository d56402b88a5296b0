package org.odekit.model.internal.solution;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;

/** The unknowns as functions of the variable, for one set of values. For one thread at a time. */
public interface Solution {
  /** An event, by its place in the problem's list, and when it fired. */
  record Firing(int event, double time) {}

  Account account();

  Values values();

  /** The start of the span. */
  double from();

  /** The end of what was solved: the span's end, unless there is an {@link #ending}. */
  double to();

  /** Why the solution ends early: "h grows without bound near t = 1.79 min". */
  Optional<String> ending();

  List<Firing> firings();

  /** What the user should know about this solution, its {@link #ending} aside. */
  List<String> warnings();

  /**
   * A formula of the variable, the unknowns, their derivatives, the parameters and the inputs, at
   * given times; NaN outside what was solved.
   */
  double[] at(Expr formula, double[] times);

  /**
   * Such a formula over all that was solved, at about so many even times and wherever it needs
   * more.
   */
  Samples sample(Expr formula, int points);
}
