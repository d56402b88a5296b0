package org.odekit.model.internal.numerical;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.numeric.internal.ivp.system.PastValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * A problem's equations as y' = f(t, y), whose states are the unknowns and their lower derivatives.
 * The implicit unknowns follow as algebraic states.
 */
public final class FirstOrderSystem {
  /**
   * Conditions that give every state at one point.
   *
   * @param state formulas of the parameters, in the states' order
   */
  public record Start(Expr at, List<Expr> state) {}

  private final Problem problem;
  private final Map<String, Problem.Unknown> unknowns = new HashMap<>();
  private final Map<Sym, Expr> slopes = new LinkedHashMap<>();
  private final Map<Sym, Expr> highest;
  private final List<Sym> implicit;
  private final List<Expr> implicitResiduals;
  private final Memo<List<Sym>, Optional<Map<Sym, Expr>>> implicitSlopes = new Memo<>();
  private final List<Sym> states;
  private final Optional<Start> start;

  /** Throws {@link UnsolvableException} unless the equations fix the highest derivatives. */
  public FirstOrderSystem(Problem problem) {
    this.problem = problem;
    implicit = problem.algebra().implicit();
    int explicit = problem.equations().size() - implicit.size();
    implicitResiduals = problem.equations().subList(explicit, problem.equations().size());
    Set<Sym> tops = new LinkedHashSet<>();
    problem.unknowns().forEach(unknown -> tops.add(unknown.symbol().primed(unknown.order())));
    implicit.forEach(tops::remove);
    highest =
        SymbolIsolator.of(problem.equations().subList(0, explicit), tops)
            .orElseThrow(() -> ambiguous(List.copyOf(tops)));
    implicit.forEach(unknown -> highest.put(unknown, unknown));
    for (Problem.Unknown unknown : problem.unknowns()) {
      unknowns.put(unknown.symbol().name(), unknown);
      for (Sym state : unknown.states()) {
        Sym next = state.primed(1);
        slopes.put(state, highest.getOrDefault(next, next));
      }
    }
    states = Stream.concat(slopes.keySet().stream(), implicit.stream()).toList();
    start =
        problem
            .algebra()
            .start()
            .map(plan -> new Start(plan.at(), plan.state()))
            .or(this::findStart);
  }

  public Problem problem() {
    return problem;
  }

  public List<Sym> states() {
    return states;
  }

  /**
   * The states' derivatives, as formulas of the variable, the states, parameters and inputs. An
   * algebraic state has its residual instead.
   */
  public List<Expr> slopes() {
    return Stream.concat(slopes.values().stream(), implicitResiduals.stream()).toList();
  }

  /** The system with these slopes and events. */
  public Dynamics dynamics(List<Expr> rates, List<Event> events) {
    List<MeasuredInput> inputs =
        problem.inputs().stream()
            .map(input -> new MeasuredInput(input.symbol(), input.table()))
            .toList();
    List<Sym> parameters = problem.parameters().stream().map(Problem.Parameter::symbol).toList();
    List<PastValue> pasts =
        problem.delays().stream()
            .map(delay -> new PastValue(delay.symbol(), delay.of(), reduce(delay.at())))
            .toList();
    return new Dynamics(
        problem.variable(),
        states,
        rates,
        parameters,
        inputs,
        events,
        pasts,
        problem.algebra().constraints());
  }

  /** Absent for a boundary value problem. */
  public Optional<Start> start() {
    return start;
  }

  /** Whether the symbol is an unknown or one of its derivatives. */
  public boolean isUnknown(Sym symbol) {
    return unknowns.containsKey(symbol.stem());
  }

  /** Whether the formula changes along a solution. */
  public boolean varies(Expr formula) {
    return formula.has(problem.variable())
        || formula.any(node -> node instanceof Sym symbol && isUnknown(symbol))
        || hasInput(formula);
  }

  /** The formula with the equations put in for the derivatives that are not states. */
  public Expr reduce(Expr formula) {
    return Symbols.replace(formula, symbol -> reduce(symbol, 0));
  }

  /**
   * As {@link #reduce(Expr)}, but keeping the states' first derivatives: an integrator knows those
   * better than the equations do where a switch slides.
   */
  public Expr reduceAboveSlopes(Expr formula) {
    return Symbols.replace(formula, symbol -> reduce(symbol, 1));
  }

  /** A formula along the solution where the conditions of an initial value problem stand. */
  public Expr atStart(Expr formula) {
    Start given = start.orElseThrow();
    Map<Sym, Expr> there = new HashMap<>(Map.of(problem.variable(), given.at()));
    for (int i = 0; i < states.size(); i++) {
      there.put(states.get(i), given.state().get(i));
    }
    problem.inputs().forEach(input -> there.put(input.symbol(), input.table().at(given.at())));
    problem.delays().forEach(past -> there.put(past.symbol(), past.of().substitute(there)));
    return reduce(formula).substitute(there);
  }

  /** The derivative of a formula of the variable and the states along a solution. */
  public Expr rate(Expr formula) {
    if (hasInput(formula)) {
      throw new UndefinedException("a measured input or a past value has no derivative");
    }
    return Derivative.along(formula, s -> implicit.contains(s) ? implicitSlope(s) : slope(s));
  }

  private Expr slope(Sym symbol) {
    return symbol.equals(problem.variable()) ? ONE : slopes.getOrDefault(symbol, ZERO);
  }

  /** From the derivatives of the algebraic equations, which are linear in these slopes. */
  private Expr implicitSlope(Sym unknown) {
    return implicitSlopes
        .get(implicit, this::solveImplicitSlopes)
        .map(found -> found.get(unknown.primed(1)))
        .orElseThrow(() -> new UndefinedException(unknown + " has no formula for its derivative"));
  }

  private Optional<Map<Sym, Expr>> solveImplicitSlopes() {
    if (implicitResiduals.stream().anyMatch(this::hasInput)) {
      return Optional.empty();
    }
    Set<Sym> moving = new HashSet<>(implicit);
    return SymbolIsolator.of(
        implicitResiduals.stream()
            .map(each -> Derivative.along(each, s -> moving.contains(s) ? s.primed(1) : slope(s)))
            .toList(),
        implicit.stream().map(unknown -> unknown.primed(1)).toList());
  }

  private Expr reduce(Sym symbol, int kept) {
    Problem.Unknown unknown = unknowns.get(symbol.stem());
    if (unknown == null || (unknown.order() > 0 && symbol.order() < unknown.order() + kept)) {
      return symbol;
    }
    Expr value = Objects.requireNonNull(highest.get(unknown.symbol().primed(unknown.order())));
    for (int order = unknown.order(); order < symbol.order(); order++) {
      value = rate(value);
    }
    return value;
  }

  private boolean hasInput(Expr formula) {
    return problem.inputs().stream().anyMatch(input -> formula.has(input.symbol()))
        || problem.delays().stream().anyMatch(delay -> formula.has(delay.symbol()));
  }

  /** The one point at which a problem's own values put all its conditions, if there is one. */
  public static Optional<Expr> startPoint(Problem problem) {
    Values own = Values.of(problem);
    Set<Expr> points = new LinkedHashSet<>();
    problem.conditions().forEach(c -> c.values().forEach(value -> points.add(value.at())));
    Expr at = points.isEmpty() ? problem.from() : points.iterator().next();
    return isInfinite(at) || points.stream().anyMatch(p -> own.evaluate(p) != own.evaluate(at))
        ? Optional.empty()
        : Optional.of(at);
  }

  private Optional<Start> findStart() {
    return startPoint(problem).flatMap(this::startAt);
  }

  private Optional<Start> startAt(Expr at) {
    List<Expr> residuals = new ArrayList<>();
    try {
      for (Problem.Condition condition : problem.conditions()) {
        Map<Sym, Expr> read = new HashMap<>();
        for (PointValue value : condition.values()) {
          read.put(value.result(), reduce(value.of()).substitute(problem.variable(), at));
        }
        residuals.add(condition.residual().substitute(read));
      }
    } catch (UndefinedException singular) {
      return Optional.empty();
    }
    return SymbolIsolator.of(residuals, states)
        .filter(found -> found.values().stream().noneMatch(this::hasInput))
        .map(found -> new Start(at, states.stream().map(y -> y.substitute(found)).toList()));
  }

  private static UnsolvableException ambiguous(List<Sym> tops) {
    String names = tops.stream().limit(6).map(Sym::name).collect(Collectors.joining(", "));
    return new UnsolvableException(
        "the equations do not give one value for "
            + names
            + "; write them solved for the highest derivatives, as in "
            + tops.get(0).name()
            + " = ...");
  }
}
