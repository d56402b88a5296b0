package org.odekit.model.internal.numerical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;

/** Solves equations for symbols, where there is just one way to. */
public final class SymbolIsolator {
  private static final long STEPS = 2_000_000;

  private SymbolIsolator() {}

  /** One equation after another as far as that goes, and the rest as a linear system. */
  public static Optional<Map<Sym, Expr>> of(List<Expr> residuals, Collection<Sym> wanted) {
    Set<Sym> open = new LinkedHashSet<>(wanted);
    Map<Sym, Expr> found = new HashMap<>();
    List<Expr> left = residuals;
    while (!open.isEmpty()) {
      List<Expr> coupled = new ArrayList<>();
      for (Expr original : left) {
        Expr residual = Symbols.replace(original, found);
        List<Sym> inside = residual.symbols().stream().filter(open::contains).toList();
        Optional<Expr> value =
            inside.size() == 1 ? isolate(residual, inside.get(0)) : Optional.empty();
        if (value.isPresent()) {
          found.put(inside.get(0), value.get());
          open.remove(inside.get(0));
        } else {
          coupled.add(residual);
        }
      }
      if (coupled.size() == left.size()) {
        return together(coupled, List.copyOf(open), found);
      }
      left = coupled;
    }
    return Optional.of(found);
  }

  private static Optional<Expr> isolate(Expr residual, Sym symbol) {
    return Budget.attempt(
        STEPS,
        () -> {
          boolean switched =
              residual.any(n -> n instanceof Call c && c.fn().isPiecewise() && c.has(symbol));
          Optional<Expr> linear =
              switched ? Optional.empty() : LinearSystem.isolate(residual, symbol);
          if (linear.isPresent()) {
            return linear;
          }
          RealRoots roots = Solver.solve(residual, symbol);
          return roots.complete() && roots.roots().size() == 1
              ? Optional.of(roots.values().get(0))
              : Optional.empty();
        });
  }

  private static Optional<Map<Sym, Expr>> together(
      List<Expr> residuals, List<Sym> open, Map<Sym, Expr> found) {
    return Budget.attempt(STEPS, () -> LinearSystem.solve(residuals, open))
        .filter(values -> values.values().stream().noneMatch(v -> Symbols.occur(open, v)))
        .map(
            values -> {
              found.putAll(values);
              return found;
            });
  }
}
