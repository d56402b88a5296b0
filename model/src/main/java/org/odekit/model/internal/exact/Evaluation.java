package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.isCondition;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** An explicit formula of the variable and of constants. */
final class Evaluation implements Evaluated {
  private static final double GOOD_ENOUGH = 1e-12;
  private static final double DEAD = 1e-290;
  private static final double ORDINARY = 1e-100;
  private static final double BETTER_THAN_INTEGRATING = 1e-10;

  /**
   * An error is also harmless if moving the variable by this part of the time gone by would cause
   * it.
   */
  private static final double HARMLESS_SHIFT = 1e-14;

  private final Expr formula;
  private final Sym variable;
  private final Values constants;
  private final double start;

  /** With its constant parts worked out, so that they cancel only once. */
  private final Expr rounded;

  private final Function<ToDoubleFunction<Sym>, Estimate> estimates;
  private @Nullable Expr slope;

  Evaluation(Expr formula, Problem problem, Values constants) {
    this.start = constants.evaluate(problem.from());
    this.constants = constants;
    this.formula = constants.folded(formula);
    this.variable = problem.variable();
    this.rounded =
        rounded(this.formula.transform(n -> n.is(Fn.ROOTSUM) ? NumericalModes.of(n) : n));
    this.estimates = Estimate.repeatedly(rounded);
  }

  @Override
  public Estimate estimate(double time) {
    return estimates.apply(symbol -> constants.has(symbol) ? constants.get(symbol) : time);
  }

  @Override
  public double value(double time) {
    Estimate estimate = estimate(time);
    if (estimate.isWithin(GOOD_ENOUGH) || isHarmless(estimate.error(), time)) {
      return estimate.real();
    }
    if (formula.has(Fn.ROOTSUM)) {
      // Such a sum cannot be worked out with more digits.
      return estimate.isWithin(BETTER_THAN_INTEGRATING) ? estimate.real() : Double.NaN;
    }
    return constants.evaluate(
        formula.transform(node -> withoutDeadModes(node, time)), symbol -> time);
  }

  /** More digits cannot hold exp(-1e12), which beside a term of ordinary size is nothing. */
  private Expr withoutDeadModes(Expr node, double time) {
    if (!(node instanceof Add) || !node.has(Fn.EXP)) {
      return node;
    }
    double[] sizes =
        node.terms().stream()
            .map(term -> constants.estimate(term, symbol -> time))
            .mapToDouble(
                term -> term.value().isFinite() ? Math.abs(term.real()) + term.error() : Double.NaN)
            .toArray();
    return Arrays.stream(sizes).anyMatch(size -> size > ORDINARY)
        ? add(
            IntStream.range(0, sizes.length)
                .filter(k -> !(sizes[k] < DEAD))
                .mapToObj(node.terms()::get)
                .toList())
        : node;
  }

  private static Expr rounded(Expr part) {
    if (part.size() == 1) {
      return part;
    }
    boolean whole = part.isConstant() && !isCondition(part);
    if (!whole || Estimate.of(part, symbol -> 0).isWithin(1e-14)) {
      return whole ? part : part.map(Evaluation::rounded);
    }
    double value = PreciseValue.of(part);
    return Double.isFinite(value) && value != 0 ? Values.decimal(value) : part;
  }

  private boolean isHarmless(double error, double time) {
    if (slope == null) {
      slope =
          Budget.flatIfDefined(
                  () ->
                      Optional.of(
                          Derivative.of(formula.has(Fn.ROOTSUM) ? rounded : formula, variable)))
              .orElse(ZERO);
    }
    Estimate rate = constants.estimate(slope, symbol -> time);
    return rate.isWithin(0.1) && error <= HARMLESS_SHIFT * Math.abs((time - start) * rate.real());
  }
}
