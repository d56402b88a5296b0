package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;

import java.util.Optional;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;

/** The limits of explicit formulas as the variable goes to infinity. */
final class Tendencies {
  private final Formulas formulas;
  private final Sym variable;

  Tendencies(Formulas formulas, Sym variable) {
    this.formulas = formulas;
    this.variable = variable;
  }

  /** The limit or why there is none; empty if neither is proved. */
  Optional<Reading> of(Expr formula, String name, Values constants) {
    return decided(formula, name, constants)
        .or(() -> decided(constants.folded(formula), name, constants).map(Reading::withoutFormula));
  }

  private Optional<Reading> decided(Expr formula, String name, Values constants) {
    Outcome<Expr> outcome = formulas.limit(formula, variable);
    if (outcome instanceof Outcome.Diverges) {
      return Optional.of(Reading.none(name + " keeps oscillating"));
    }
    if (!(outcome instanceof Outcome.Solved<Expr> limit)
        || !limit.conditions().stream().allMatch(constants::satisfy)) {
      return Optional.empty();
    }
    if (isInfinite(limit.value())) {
      return Optional.of(
          Reading.none(
              name + (limit.value().equals(INF) ? " grows" : " falls") + " without bound"));
    }
    return Optional.of(Reading.of(limit.value(), constants)).filter(Reading::exists);
  }
}
