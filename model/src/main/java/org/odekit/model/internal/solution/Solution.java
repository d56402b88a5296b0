package org.odekit.model.internal.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * The unknowns as functions of the variable, for one set of values. For one thread at a time.
 *
 * <p>A formula along the solution may hold the variable, the unknowns, their derivatives, the
 * inputs and the parameters, the last as events have left them.
 */
public interface Solution {
  /** An event, by its place in the problem's list, and when it fired. */
  record Firing(int event, double time) {}

  Account account();

  Values values();

  /** The start of what was solved. */
  double from();

  /** The end of what was solved: the span's end, unless there is an {@link #ending}. */
  double to();

  /** Why the solution ends early: "h grows without bound near t = 1.79 min". */
  Optional<String> ending();

  /** Whether that ending is a {@code stop} which the problem itself asks for. */
  boolean stopsAsAsked();

  List<Firing> firings();

  /** Why it does not reach back to the span's start, from conditions that stand later. */
  Optional<String> beginning();

  /** The numerical steps that it took. */
  long steps();

  /** A formula along the solution, which may also hold the given constants. */
  Curve curve(Expr formula, Values constants);

  /** It to full precision, for reading a few points; empty unless there is a closed form. */
  Optional<DoubleUnaryOperator> precisely(Expr formula, Values constants);

  /** Its value as the variable goes to infinity. */
  Reading limit(Expr formula, Values constants);

  /** Its integral up to infinity, by integrating on, from a time no earlier than the conditions. */
  Reading integralToInfinity(Expr formula, Values constants, double since);

  /**
   * It as a formula of the variable and the signed constants alone, if one such holds from {@code
   * from} to {@code to}. Those may lie past the span, if the formula is known to hold there.
   */
  Optional<Expr> formula(Expr formula, Values constants, double from, double to);

  /** A formula along the solution at given times; NaN outside what was solved. */
  default double[] at(Expr formula, double[] times) {
    Curve curve = curve(formula, values());
    return Arrays.stream(times)
        .map(time -> time >= from() && time <= to() ? curve.value(time) : Double.NaN)
        .toArray();
  }

  /** A formula's curve that is quick to read, and right to a chart's resolution. */
  default Curve sketch(Expr formula) {
    return curve(formula, values());
  }

  /** A formula over all that was solved, at so many even times and wherever else it needs them. */
  default Samples sample(Expr formula, int points) {
    return Samples.of(sketch(formula), points);
  }
}
