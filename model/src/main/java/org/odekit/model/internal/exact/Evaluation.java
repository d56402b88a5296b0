package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.isCondition;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** An explicit formula of the variable and of constants. */
final class Evaluation implements Evaluated {
  private static final double GOOD_ENOUGH = 1e-12;

  /** An error is also harmless if moving the variable by this fraction would cause it. */
  private static final double HARMLESS_SHIFT = 1e-14;

  private final Expr formula;
  private final Sym variable;
  private final Values constants;

  /** With its constant parts worked out, so that they cancel only once. */
  private final Expr rounded;

  private @Nullable Expr slope;

  Evaluation(Expr formula, Sym variable, Values constants) {
    this.constants = constants;
    this.formula = constants.folded(formula);
    this.variable = variable;
    this.rounded = rounded(this.formula);
  }

  @Override
  public Estimate estimate(double time) {
    return constants.estimate(rounded, symbol -> time);
  }

  @Override
  public double value(double time) {
    Estimate estimate = estimate(time);
    if (estimate.isWithin(GOOD_ENOUGH) || isHarmless(estimate.error(), time)) {
      return estimate.real();
    }
    return constants.evaluate(formula, symbol -> time);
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
          Budget.attempt(Long.MAX_VALUE, () -> Optional.of(Derivative.of(formula, variable)))
              .orElse(ZERO);
    }
    Estimate rate = constants.estimate(slope, symbol -> time);
    return rate.isWithin(0.1) && error <= HARMLESS_SHIFT * Math.abs(time * rate.real());
  }
}
