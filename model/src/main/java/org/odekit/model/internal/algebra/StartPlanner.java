package org.odekit.model.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.AlgebraicPart;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.numeric.internal.ivp.StartEquations;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Works out how the conditions and the constraints give the states at the start. They are matched
 * to the states in order of trust: the algebraic equations, conditions on states that have
 * derivatives, invariants, and other conditions. Whatever is left over is spare, and is checked.
 */
public final class StartPlanner {
  /**
   * One equation at the start.
   *
   * @param condition the place of the condition that it is; else negative
   */
  public record StartRow(
      Expr residual, int condition, Optional<ReducedSystem.Invariant> invariant) {}

  /** The states that nothing gives. */
  public final List<Sym> missing = new ArrayList<>();

  /** The rows that the plan's spare residuals come from. */
  public final List<StartRow> spares = new ArrayList<>();

  private final ReducedSystem system;
  private final Predicate<Sym> isInput;
  private final List<Sym> states;
  private final List<StartRow> rows = new ArrayList<>();
  private final EquationMatching matching;

  /** The conditions are residuals in the unknowns themselves, all at one point. */
  public StartPlanner(ReducedSystem system, List<Expr> conditions, Predicate<Sym> isInput) {
    this.system = system;
    this.isInput = isInput;
    states = system.states();
    Map<Sym, Integer> columns = new HashMap<>();
    states.forEach(state -> columns.put(state, columns.size()));
    system.implicitResiduals.forEach(
        each -> rows.add(new StartRow(system.atStart(each), -1, Optional.empty())));
    Set<Sym> implicit = new HashSet<>(system.implicit);
    List<StartRow> indirect = new ArrayList<>();
    for (int k = 0; k < conditions.size(); k++) {
      Expr written = system.atStart(conditions.get(k));
      boolean direct = written.equals(conditions.get(k)) && !written.any(implicit::contains);
      (direct ? rows : indirect).add(new StartRow(written, k, Optional.empty()));
    }
    system.invariants.forEach(
        each -> rows.add(new StartRow(each.residual(), -1, Optional.of(each))));
    rows.addAll(indirect);
    int[][] pattern = new int[rows.size()][];
    // An algebraic equation tries its own unknowns first.
    Arrays.setAll(
        pattern,
        row ->
            rows.get(row).residual().symbols().stream()
                .map(symbol -> columns.getOrDefault(symbol, -1))
                .filter(column -> column >= 0)
                .sorted(
                    Comparator.comparing((Integer column) -> !implicit.contains(states.get(column)))
                        .thenComparing(column -> column))
                .mapToInt(column -> column)
                .toArray());
    matching = new EquationMatching(rows.size(), states.size(), row -> pattern[row]);
    for (int row = 0; row < rows.size(); row++) {
      if (!matching.match(row)) {
        spares.add(rows.get(row));
      }
    }
    IntStream.range(0, states.size())
        .filter(column -> matching.rowOf(column) < 0)
        .forEach(column -> missing.add(states.get(column)));
  }

  /** How many conditions the equations leave room for. */
  public int freedoms() {
    return states.size() - system.implicit.size() - system.invariants.size();
  }

  /** The plan, if nothing is missing. Spare rows that hold for all values are dropped. */
  public AlgebraicPart.StartPlan plan(Sym variable, Expr at, Map<Sym, Expr> guesses) {
    Map<Sym, Expr> known = new HashMap<>(Map.of(variable, at));
    Set<Sym> open = new HashSet<>();
    Predicate<Expr> isNumeric =
        part -> part instanceof Sym s && (open.contains(s) || isInput.test(s));
    List<NewtonSystem> blocks = new ArrayList<>();
    for (List<Integer> block : matching.blocks()) {
      List<Sym> unknowns = block.stream().map(row -> states.get(matching.columnOf(row))).toList();
      List<Expr> residuals = block.stream().map(row -> rows.get(row).residual()).toList();
      boolean hopeless =
          block.get(block.size() - 1) < system.implicit.size()
              || residuals.stream().anyMatch(residual -> residual.any(isNumeric));
      Optional<ExactBlockSolver.BlockFormulas> exact =
          hopeless
              ? Optional.empty()
              : Budget.flatIfDefined(
                  () ->
                      system.solver.solve(
                          residuals.stream().map(each -> put(each, known)).toList(), unknowns));
      if (exact.isPresent()) {
        known.putAll(exact.get().values());
        if (!exact.get().conditions().stream().allMatch(TRUE::equals)) {
          spares.add(rows.get(block.get(0)));
        }
      } else {
        open.addAll(unknowns);
        blocks.add(NewtonSystem.of(residuals, unknowns));
      }
    }
    spares.removeIf(
        row -> Budget.ifDefined(() -> put(row.residual(), known).isZero()).orElse(false));
    List<Expr> state = states.stream().map(each -> known.getOrDefault(each, ZERO)).toList();
    List<Expr> checks = spares.stream().map(StartRow::residual).toList();
    return new AlgebraicPart.StartPlan(at, state, new StartEquations(blocks, guesses, checks));
  }

  private static Expr put(Expr formula, Map<Sym, Expr> known) {
    return Symbols.replace(formula, symbol -> known.getOrDefault(symbol, symbol));
  }
}
