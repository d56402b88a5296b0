package org.odekit.model.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;

/** Finds the rows of a matrix of formulas that cancel whatever the values of its symbols. */
final class DependentRows {
  /** A larger block is taken to be regular; if it is not, its start says so. */
  private static final int LARGEST = 300;

  private static final long STEPS = 1_000_000;

  /** Elimination has cancelled an entry that is left with less than this part of its terms. */
  private static final double CANCELLED = 1e-10;

  private DependentRows() {}

  /** The weights of a sum of rows that is zero. */
  static Optional<List<Expr>> weights(NewtonSystem system) {
    List<Integer> suspects = system.size() > LARGEST ? List.of() : suspects(system);
    if (suspects.isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, Sym> names = new TreeMap<>();
    suspects.forEach(row -> names.put(row, Sym.real("#weight" + row)));
    Map<Integer, Expr> sums = new TreeMap<>();
    names.forEach(
        (row, name) ->
            system
                .rows()
                .get(row)
                .forEach((c, entry) -> sums.merge(c, mul(name, entry), Exprs::add)));
    Sym last = Sym.real("#weight" + suspects.get(suspects.size() - 1));
    List<Expr> equations = new ArrayList<>(sums.values());
    equations.add(sub(last, ONE));
    return Budget.attempt(STEPS, () -> LinearSystem.solve(equations, List.copyOf(names.values())))
        .filter(found -> found.values().stream().noneMatch(v -> v.any(found::containsKey)))
        .map(
            found ->
                IntStream.range(0, system.size())
                    .mapToObj(row -> found.getOrDefault(Sym.real("#weight" + row), ZERO))
                    .toList());
  }

  /**
   * The first set of rows that cancels at arbitrary values, which spares most blocks the algebra.
   */
  private static List<Integer> suspects(NewtonSystem system) {
    int size = system.size();
    Random random = new Random(size);
    Map<Sym, Double> point = new HashMap<>();
    // Each row is followed by the weights that it is a sum with.
    double[][] rows = new double[size][2 * size];
    int[] pivots = new int[size];
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      for (Map.Entry<Integer, Expr> entry : system.rows().get(i).entrySet()) {
        row[entry.getKey()] =
            RealValue.of(
                entry.getValue(), s -> point.computeIfAbsent(s, k -> 1 + random.nextDouble()));
      }
      row[size + i] = 1;
      for (int k = 0; k < i; k++) {
        double factor = row[pivots[k]] / rows[k][pivots[k]];
        for (int j = 0; factor != 0 && j < row.length; j++) {
          double rest = row[j] - factor * rows[k][j];
          row[j] = Math.abs(rest) < CANCELLED * Math.abs(row[j]) ? 0 : rest;
        }
      }
      for (int j = 0; j < size; j++) {
        if (!Double.isFinite(row[j])) {
          return List.of();
        }
        pivots[i] = Math.abs(row[j]) > Math.abs(row[pivots[i]]) ? j : pivots[i];
      }
      if (row[pivots[i]] == 0) {
        return IntStream.rangeClosed(0, i).filter(k -> row[size + k] != 0).boxed().toList();
      }
    }
    return List.of();
  }
}
