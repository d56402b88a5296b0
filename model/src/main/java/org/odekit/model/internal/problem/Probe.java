package org.odekit.model.internal.problem;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * One reading taken from a solution. What it reads ({@code of}) is a formula along the solution,
 * which may hold any derivative of an unknown; its other formulas are constants. Both may use
 * earlier answers and earlier probes' results.
 */
public sealed interface Probe {
  /** The symbol that stands for the reading. */
  Sym result();

  /** {@code Q(45 min)}. */
  record ValueAt(Sym result, Expr of, Expr at) implements Probe {}

  /** The first time that an equation, an inequality or a combination of them holds. */
  record When(Sym result, Expr condition) implements Probe {}

  /** The value as the variable goes to infinity. */
  record Limit(Sym result, Expr of) implements Probe {}

  /** {@code max} and {@code min}, or with {@code location}, {@code argmax} and {@code argmin}. */
  record Extreme(Sym result, Expr of, boolean maximum, boolean location) implements Probe {}

  /** An integral or, with {@code mean}, its average; over the span if there is no range. */
  record Integral(Sym result, Expr of, boolean mean, Optional<Range> range) implements Probe {}

  /**
   * The parameter's value that makes the residual zero. Earlier answers that the residual uses are
   * asked again for each value tried.
   */
  record Find(Sym result, Sym parameter, Query residual, Optional<Range> range) implements Probe {}

  /** The n-th smallest value, from 1, that gives a boundary value problem a non-zero solution. */
  record Eigenvalue(Sym result, Sym parameter, int n) implements Probe {}

  /** Two constant ends. */
  record Range(Expr low, Expr high) {}
}
