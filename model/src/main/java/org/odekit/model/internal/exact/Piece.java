package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * A closed form from one instant on.
 *
 * @param start when it takes over, with a formula for that
 * @param changed the parameters that events have set, by their real symbols
 * @param symbolic whether its formulas follow the parameters, and hold no rounded number
 * @param guide the numerical values of the first unknown, which an implicit form needs
 */
record Piece(
    FirstOrderSystem system,
    Reading start,
    Form form,
    Map<Sym, Expr> changed,
    boolean symbolic,
    DoubleUnaryOperator guide) {

  /** A formula along the solution in signed constants, with the unknowns still in it. */
  Expr signed(Expr formula, Values constants) {
    return Symbols.replace(constants.signed(formula.substitute(changed)), form.special());
  }

  /** It in the variable and signed constants alone; empty for an implicit form. */
  Optional<Expr> along(Expr formula, Values constants) {
    return form.isExplicit()
        ? Optional.of(form.along(signed(formula, constants), variable()))
        : Optional.empty();
  }

  Evaluated evaluated(Expr formula, Values constants) {
    try {
      Optional<Expr> explicit = along(formula, constants);
      return explicit.isPresent()
          ? new Evaluation(explicit.get(), system.problem(), constants)
          : implicit(constants.exact(signed(system.reduce(formula), constants)), constants);
    } catch (UndefinedException nowhereDefined) {
      return new Evaluation(I, system.problem(), constants);
    }
  }

  /** Whether its form was solved from the problem's own conditions, and not from any state. */
  boolean fromConditions() {
    return form.general().stream()
        .flatMap(f -> sub(f.left(), f.right()).symbols().stream())
        .noneMatch(Starts::isPlaceholder);
  }

  /** The left side of an implicit form less its right side. */
  Expr relation() {
    return sub(form.formulas().get(0).left(), form.formulas().get(0).right());
  }

  private Evaluated implicit(Expr formula, Values constants) {
    Sym unknown = system.states().get(0);
    Implicit branch = new Implicit(constants.exact(relation()), unknown, guide, start.value());
    return new Evaluated() {
      @Override
      public Estimate estimate(double time) {
        Estimate y = branch.at(time, false);
        Estimate here = at(time, y.real());
        double moved =
            y.error() == 0 ? 0 : Math.abs(at(time, y.real() + y.error()).real() - here.real());
        return new Estimate(here.value(), here.error() + moved);
      }

      @Override
      public double value(double time) {
        return at(time, branch.at(time, true).real()).real();
      }

      private Estimate at(double time, double y) {
        return Estimate.of(formula, symbol -> symbol.equals(unknown) ? y : time);
      }
    };
  }

  private Sym variable() {
    return system.problem().variable();
  }
}
