package org.odekit.model.internal.solution;

import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * A number taken from a solution.
 *
 * @param value NaN if there is none, and the note then says why
 * @param formula of the parameters, with their signs
 */
public record Reading(double value, Optional<Expr> formula, Optional<String> note) {
  public static Reading of(double value) {
    return new Reading(value, Optional.empty(), Optional.empty());
  }

  public static Reading of(Expr formula, Values values) {
    return new Reading(values.evaluate(formula), Optional.of(formula), Optional.empty());
  }

  public static Reading none(String why) {
    return new Reading(Double.NaN, Optional.empty(), Optional.of(why));
  }

  public boolean exists() {
    return Double.isFinite(value);
  }

  public Reading noting(String remark) {
    return new Reading(value, formula, Optional.of(remark));
  }

  public Reading withoutFormula() {
    return new Reading(value, Optional.empty(), note);
  }
}
