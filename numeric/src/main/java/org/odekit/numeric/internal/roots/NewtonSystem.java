package org.odekit.numeric.internal.roots;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Equations with the matrix that Newton's method solves them by.
 *
 * @param rows each equation's entries, by column
 * @param blockSizes the matrix is lower triangular by blocks of these sizes
 * @param targets the symbol that each column corrects; a column may have none
 */
public record NewtonSystem(
    List<Expr> residuals,
    List<SortedMap<Integer, Expr>> rows,
    List<Integer> blockSizes,
    SortedMap<Integer, Sym> targets) {
  /** With the residuals' own derivatives as the matrix. */
  public static NewtonSystem of(List<Expr> residuals, List<Sym> unknowns, List<Integer> sizes) {
    Map<Sym, Integer> columns = new HashMap<>();
    SortedMap<Integer, Sym> targets = new TreeMap<>();
    for (Sym unknown : unknowns) {
      columns.put(unknown, targets.size());
      targets.put(targets.size(), unknown);
    }
    List<SortedMap<Integer, Expr>> rows = new ArrayList<>();
    for (Expr residual : residuals) {
      SortedMap<Integer, Expr> row = new TreeMap<>();
      for (Sym symbol : residual.symbols()) {
        if (columns.containsKey(symbol)) {
          row.put(columns.get(symbol), Derivative.of(residual, symbol));
        }
      }
      rows.add(row);
    }
    return new NewtonSystem(List.copyOf(residuals), rows, List.copyOf(sizes), targets);
  }

  /** As one block. */
  public static NewtonSystem of(List<Expr> residuals, List<Sym> unknowns) {
    return of(residuals, unknowns, List.of(unknowns.size()));
  }

  public int size() {
    return residuals.size();
  }

  /** With every formula changed. */
  public NewtonSystem map(UnaryOperator<Expr> change) {
    List<SortedMap<Integer, Expr>> changed = new ArrayList<>();
    for (SortedMap<Integer, Expr> row : rows) {
      SortedMap<Integer, Expr> copy = new TreeMap<>(row);
      copy.replaceAll((column, entry) -> change.apply(entry));
      changed.add(copy);
    }
    return new NewtonSystem(residuals.stream().map(change).toList(), changed, blockSizes, targets);
  }

  /** Each block as a system of its own, in which the earlier blocks' unknowns are given. */
  public List<NewtonSystem> blocks() {
    List<NewtonSystem> blocks = new ArrayList<>();
    int first = 0;
    for (int size : blockSizes) {
      List<Sym> unknowns = List.copyOf(targets.subMap(first, first + size).values());
      blocks.add(of(residuals.subList(first, first + size), unknowns));
      first += size;
    }
    return blocks;
  }

  /** Whether one step of Newton's method solves it. */
  public boolean isLinear() {
    Set<Sym> unknowns = new HashSet<>(targets.values());
    Predicate<Expr> switches =
        part -> part instanceof Call c && c.fn().isPiecewise() && c.any(unknowns::contains);
    return residuals.stream().noneMatch(residual -> residual.any(switches))
        && rows.stream()
            .flatMap(row -> row.values().stream())
            .noneMatch(entry -> entry.any(unknowns::contains));
  }

  /** The matrix, eliminated in a program. */
  public PivotedElimination eliminated(Program program, Translator formulas) {
    // Where the matrix is not the residuals' own, its unknowns' values say nothing of their scales.
    boolean own = targets.size() == size() && residuals.stream().noneMatch(Expr::isZero);
    return new PivotedElimination(
        program,
        written(entry -> formulas.value(flatAtZero(entry))),
        blockSizes,
        column ->
            own
                ? formulas.value(Objects.requireNonNull(targets.get(column)))
                : program.constant(1));
  }

  /** A derivative in which a root has no slope at zero, where a shut valve holds its argument. */
  public static Expr flatAtZero(Expr derivative) {
    return derivative.transform(
        part ->
            part.exponent() instanceof Num power
                    && !power.isInteger()
                    && power.value().signum() < 0
                    && !part.isConstant()
                ? ifElse(call(Fn.EQ, part.base(), ZERO), ZERO, part)
                : part);
  }

  List<Map<Integer, Integer>> written(ToIntFunction<Expr> value) {
    List<Map<Integer, Integer>> all = new ArrayList<>();
    for (SortedMap<Integer, Expr> row : rows) {
      Map<Integer, Integer> values = new TreeMap<>();
      row.forEach((column, entry) -> values.put(column, value.applyAsInt(entry)));
      all.add(values);
    }
    return all;
  }
}
