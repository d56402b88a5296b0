package org.odekit.model.internal.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * A closed form that fits some values of the parameters. Its formulas hold them as signed symbols.
 *
 * @param special the parameters that a degenerate case ties to others, by their real symbols
 * @param conditions in real symbols: all that led to this form, signs included
 * @param general the formulas of a later piece, with symbols for its start and the state there
 */
public record Form(
    List<Account.Formula> formulas,
    Map<Sym, Expr> special,
    List<Expr> conditions,
    String method,
    List<Step> steps,
    List<Account.Formula> general) {

  Form(
      List<Account.Formula> formulas,
      Map<Sym, Expr> special,
      List<Expr> conditions,
      String method,
      List<Step> steps) {
    this(formulas, special, conditions, method, steps, formulas);
  }

  public boolean isExplicit() {
    return formulas.stream().allMatch(Account.Formula::isExplicit);
  }

  /** A signed formula with the unknowns and their derivatives written out; for an explicit form. */
  public Expr along(Expr formula, Sym variable) {
    return Symbols.replace(
        Symbols.replace(formula, special),
        symbol -> {
          for (Account.Formula known : formulas) {
            if (known.unknown().name().equals(symbol.stem())) {
              return Derivative.of(known.right(), variable, symbol.order());
            }
          }
          return symbol;
        });
  }

  /** With the formulas as they now are for the {@link #general} ones. */
  Form asGeneral() {
    return new Form(formulas, special, conditions, method, steps);
  }

  /** Changes all but the {@link #general} formulas. */
  Form map(UnaryOperator<Expr> change) {
    Map<Sym, Expr> changed = new HashMap<>();
    special.forEach((symbol, value) -> changed.put(symbol, change.apply(value)));
    return new Form(
        formulas.stream()
            .map(
                f ->
                    new Account.Formula(
                        f.unknown(), change.apply(f.left()), change.apply(f.right())))
            .toList(),
        changed,
        conditions,
        method,
        steps,
        general);
  }

  /** Whether the condition compares a lone symbol with zero. */
  public static boolean isSign(Expr condition) {
    return condition.args().size() == 2
        && condition.args().get(0) instanceof Sym
        && condition.args().get(1).isZero();
  }
}
