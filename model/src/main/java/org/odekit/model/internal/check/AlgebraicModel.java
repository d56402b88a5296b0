package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.model.internal.algebra.ReducedSystem;
import org.odekit.model.internal.algebra.StartPlanner;
import org.odekit.model.internal.algebra.StructureException;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementSource;
import org.odekit.model.internal.numerical.ConsistentStart;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.SymbolIsolator;
import org.odekit.model.internal.problem.AlgebraicPart;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Plural;

/**
 * Equations that are not plain ODEs, reduced to such, with their faults laid at the file's lines.
 */
final class AlgebraicModel {
  final ReducedSystem reduced;

  private final Scope scope;
  private final Draft draft;
  private final List<Problem.Condition> conditions;

  /** What the file says about the roots: its guesses, and conditions on a lone name. */
  private final Map<Sym, Expr> hints;

  private List<StartPlanner.StartRow> spares = List.of();

  AlgebraicModel(
      Draft draft,
      Scope scope,
      List<Expr> equations,
      List<Problem.Condition> conditions,
      Map<Sym, Expr> guesses,
      Expr from) {
    this.scope = scope;
    this.draft = draft;
    this.conditions = conditions;
    hints = new HashMap<>(guesses);
    conditions.forEach(this::noteHint);

    Predicate<Sym> wantedNegative =
        unknown ->
            Budget.ifDefined(
                    () -> hints.getOrDefault(unknown, ZERO).substitute(scope.variable, from))
                .filter(hint -> scope.value(hint) < 0)
                .isPresent();
    List<Sym> names = scope.declared.unknowns.stream().map(Sym::real).toList();
    reduced =
        placed(
            () ->
                new ReducedSystem(
                    scope.variable,
                    names,
                    equations,
                    scope::isMeasured,
                    scope.inputs::rate,
                    scope.delays.values(),
                    wantedNegative));
    if (reduced.unknowns.stream().allMatch(unknown -> unknown.order() == 0)) {
      throw source(0).fault("no derivative is left once the equations are combined", "");
    }
  }

  /**
   * Whether each equation is linear in one highest derivative of its own, or they can be made so.
   */
  static boolean isPlain(List<Expr> equations, List<Problem.Unknown> unknowns) {
    if (unknowns.stream().anyMatch(unknown -> unknown.order() == 0)) {
      return false;
    }
    List<Sym> tops = unknowns.stream().map(each -> each.symbol().primed(each.order())).toList();
    Set<Expr> all = new HashSet<>(tops);
    Set<Expr> leads = new HashSet<>();
    for (Expr equation : equations) {
      List<Expr> factors =
          equation.terms().stream()
              .flatMap(term -> term.factors().stream())
              .filter(factor -> factor.any(all::contains))
              .toList();
      if (factors.size() != 1 || !all.contains(factors.get(0)) || !leads.add(factors.get(0))) {
        return Budget.free(() -> SymbolIsolator.of(equations, tops).isPresent());
      }
    }
    return true;
  }

  private void noteHint(Problem.Condition condition) {
    PointValue value = condition.values().get(0);
    if (condition.values().size() == 1 && value.of() instanceof Sym name) {
      Expr given = sub(value.result(), condition.residual());
      Expr other = add(value.result(), condition.residual());
      Stream.of(given, other)
          .filter(side -> side.freeOf(value.result()))
          .forEach(side -> hints.put(name, side));
    }
  }

  private <T> T placed(Supplier<T> work) {
    try {
      return work.get();
    } catch (StructureException fault) {
      throw source(fault.equation())
          .fault(Objects.requireNonNull(fault.getMessage()), fault.hint());
    }
  }

  private Source source(int equation) {
    return scope.declared.equations.get(equation).source();
  }

  /** The algebra, with a start if the conditions stand at one point. */
  AlgebraicPart algebra(Expr from) {
    List<Expr> points =
        conditions.stream().flatMap(c -> c.values().stream()).map(PointValue::at).toList();
    Expr at = points.isEmpty() ? from : points.get(0);
    boolean onePoint = points.stream().allMatch(point -> scope.value(point) == scope.value(at));
    if (!onePoint && reduced.isConstrained()) {
      throw draft
          .conditions
          .get(conditions.size() - 1)
          .fault(
              "conditions at several points need algebraic equations that have formulas",
              "Give them all at one point, and use find(...) for the one that is not known.");
    }
    Optional<AlgebraicPart.StartPlan> start = onePoint ? Optional.of(plan(at)) : Optional.empty();
    return placed(() -> reduced.algebra(Expansion.assigned(draft), start));
  }

  private AlgebraicPart.StartPlan plan(Expr at) {
    List<Expr> residuals = new ArrayList<>();
    for (Problem.Condition condition : conditions) {
      Map<Sym, Expr> read = new HashMap<>();
      condition.values().forEach(value -> read.put(value.result(), value.of()));
      residuals.add(condition.residual().substitute(read));
    }
    StartPlanner planner = new StartPlanner(reduced, residuals, scope::isMeasured);
    if (!planner.missing.isEmpty()) {
      Source last = conditions.isEmpty() ? source(0) : draft.conditions.get(conditions.size() - 1);
      throw ElementSource.originOf(last)
          .fault(
              "the equations need "
                  + Plural.count(planner.freedoms(), "condition")
                  + ", and nothing gives "
                  + planner.missing.get(0),
              "Add one under 'conditions', such as " + planner.missing.get(0) + "(0) = 0.");
    }
    AlgebraicPart.StartPlan plan = planner.plan(scope.variable, at, Map.copyOf(hints));
    spares = planner.spares;
    return plan;
  }

  /** Tries the start with the file's own values. Refuses a spare condition that does not agree. */
  List<String> startWarnings(Problem problem) {
    if (problem.algebra().startEquations().isEmpty()) {
      return List.of();
    }
    ConsistentStart start = new ConsistentStart(new FirstOrderSystem(problem));
    ConsistentStart.StartTrial trial = start.attempt(Values.of(problem), true);
    if (trial.verdict().broken() >= 0 && trial.isReal()) {
      StartPlanner.StartRow row = spares.get(trial.verdict().broken());
      throw row.condition() >= 0
          ? disagreement(problem, trial, row.condition())
          : breach(problem, trial, row);
    }
    return trial.rivals();
  }

  private RuntimeException disagreement(
      Problem problem, ConsistentStart.StartTrial trial, int index) {
    PointValue value = conditions.get(index).values().get(0);
    String name = Wording.name(problem, value.of(), "it");
    double asked = trial.value(reduced.atStart(value.of()));
    return draft
        .conditions
        .get(index)
        .fault(
            "this condition does not agree with the equations and the other conditions"
                + (Double.isFinite(asked)
                    ? ", which give " + Wording.value(problem, Sym.real(name), asked)
                    : ""),
            "Remove it, or another condition; only what is free needs one.");
  }

  /** Blames the last condition whose state could mend the constraint. */
  private RuntimeException breach(
      Problem problem, ConsistentStart.StartTrial trial, StartPlanner.StartRow row) {
    String broken =
        "the conditions break "
            + row.invariant()
                .map(
                    each ->
                        (each.derivative() > 0 ? "the derivative of '" : "'")
                            + source(each.equation()).text().strip()
                            + "'")
                .orElse("an algebraic equation");
    for (int k = conditions.size() - 1; k >= 0; k--) {
      if (conditions.get(k).values().get(0).of() instanceof Sym state
          && row.residual().has(state)) {
        OptionalDouble asked = trial.mended(row.residual(), state);
        if (asked.isPresent()) {
          return draft
              .conditions
              .get(k)
              .fault(
                  broken + ", which asks for " + Wording.value(problem, state, asked.getAsDouble()),
                  "Give that value, or remove this condition; only what is free needs one.");
        }
      }
    }
    return source(row.invariant().map(ReducedSystem.Invariant::equation).orElse(0))
        .fault(broken, "Give conditions only for what is free.");
  }
}
