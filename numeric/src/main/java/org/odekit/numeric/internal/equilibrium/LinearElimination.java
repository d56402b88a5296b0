package org.odekit.numeric.internal.equilibrium;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Equations with fewer unknowns and the same roots in a box. An unknown goes where an equation is
 * linear in it, with a coefficient that is nowhere zero. That settles most of those that have no
 * bounds, and the cost of a proof grows exponentially with the number that are left.
 */
final class LinearElimination {
  /** Longer formulas overestimate their ranges by more than a dimension less gains. */
  private static final int LARGEST_FORMULA = 400;

  /** A longer chain only grows its numbers, and is still too large for a proof. */
  private static final int MOST_UNKNOWNS = 20;

  private static final long STEPS = 1_000_000;

  private final List<Sym> all;
  private final SearchBox box;
  private List<Expr> residuals;

  /** Each of the original unknowns as a formula of those that are left. */
  private List<Expr> formulas;

  private record Pivot(int row, Sym unknown, Expr value) {}

  LinearElimination(BalanceEquations equations, SearchBox box) {
    this.all = equations.unknowns;
    this.box = box;
    residuals = equations.residuals;
    formulas = List.copyOf(all);
    Budget.attempt(STEPS, () -> Optional.of(eliminateAll()));
    residuals = residuals.stream().filter(each -> !each.isZero()).map(this::gathered).toList();
  }

  List<Expr> residuals() {
    return residuals;
  }

  List<Expr> formulas() {
    return formulas;
  }

  /** The places of the unknowns that are left; at least one. */
  int[] kept() {
    return IntStream.range(0, all.size()).filter(i -> formulas.get(i).equals(all.get(i))).toArray();
  }

  private boolean eliminateAll() {
    while (kept().length > 1 && all.size() <= MOST_UNKNOWNS) {
      Optional<Pivot> best =
          IntStream.range(0, residuals.size())
              .boxed()
              .flatMap(
                  row -> residuals.get(row).symbols().stream().flatMap(y -> pivot(row, y).stream()))
              .min(
                  Comparator.comparing((Pivot pivot) -> box.isBounded(all.indexOf(pivot.unknown())))
                      .thenComparing(pivot -> pivot.value().size()));
      if (best.isEmpty()) {
        return false;
      }
      UnaryOperator<Expr> put =
          formula -> formula.substitute(best.get().unknown(), best.get().value());
      List<Expr> others = new ArrayList<>(residuals);
      others.remove(best.get().row());
      others.replaceAll(put);
      formulas = formulas.stream().map(put).toList();
      residuals = others;
    }
    return true;
  }

  private Optional<Pivot> pivot(int row, Sym unknown) {
    Expr residual = residuals.get(row);
    return coefficient(residual, unknown)
        .filter(slope -> !Ranges.of(slope, y -> box.padded(all.indexOf(y))).contains(0))
        .map(slope -> new Pivot(row, unknown, neg(div(residual.substitute(unknown, ZERO), slope))));
  }

  /** Empty unless the residual is linear in the unknown. */
  private static Optional<Expr> coefficient(Expr residual, Sym unknown) {
    return residual.size() > LARGEST_FORMULA
            || residual.any(part -> part instanceof Call && part.has(unknown))
        ? Optional.empty()
        : Optional.of(Derivative.of(residual, unknown)).filter(slope -> slope.freeOf(unknown));
  }

  /** With an unknown that has no bounds written once, so that infinities do not cancel. */
  private Expr gathered(Expr residual) {
    return residual.symbols().stream()
        .filter(y -> !box.isBounded(all.indexOf(y)))
        .flatMap(
            y ->
                Budget.flatIfDefined(
                    () ->
                        coefficient(residual, y)
                            .map(a -> add(mul(a, y), residual.substitute(y, ZERO))))
                    .stream())
        .findFirst()
        .orElse(residual);
  }
}
