package org.odekit.model.internal.numerical;

import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.ivp.InitialValueSolver;
import org.odekit.numeric.internal.ivp.Trajectory;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** Integrates a problem from a start. Safe for many threads. */
public final class Integration {
  public static final String DELAYS_NEED_A_START =
      "delays need all the conditions at the span's start, giving one value to each unknown";

  private final FirstOrderSystem system;
  private final Problem problem;
  private final Tolerance tolerance;
  private final List<Sym> parameters;
  private final Optional<Integration> finer;
  private final Memo<FirstOrderSystem, ConsistentStart> starts = new Memo<>();
  private final Memo<List<Event>, InitialValueSolver> solvers = new Memo<>();

  public Integration(FirstOrderSystem system, Tolerance tolerance) {
    this(system, tolerance, Optional.empty());
  }

  private Integration(FirstOrderSystem system, Tolerance tolerance, Optional<Integration> finer) {
    this.finer = finer;
    this.system = system;
    this.problem = system.problem();
    this.tolerance = tolerance;
    this.parameters = problem.parameters().stream().map(Problem.Parameter::symbol).toList();
  }

  /** The same with looser tolerances, to tell how much the results depend on them. */
  public Integration rougher() {
    return new Integration(system, tolerance, Optional.of(this));
  }

  public FirstOrderSystem system() {
    return system;
  }

  public Tolerance tolerance() {
    return tolerance;
  }

  /** The problem's parameters, in the order in which the numerical methods take them. */
  public List<Sym> parameters() {
    return parameters;
  }

  public ConsistentStart consistentStart() {
    return starts.get(system, () -> new ConsistentStart(system));
  }

  /** The solution over a range, through the problem's conditions and with its events. */
  public Trajectory run(FirstOrderSystem.Start start, Values values, double from, double to) {
    double at = values.evaluate(start.at());
    double[] state = consistentStart().state(values);
    if (at != from && !problem.delays().isEmpty()) {
      throw new UnsolvableException(DELAYS_NEED_A_START);
    }
    double nearest = Math.max(from, Math.min(to, at));
    if (nearest != at) {
      state = carry(values, at, state, nearest);
    }
    InitialValueSolver solver = solver(events(values));
    Trajectory run = solver.solveAround(from, nearest, to, state, values.get(parameters));
    if (run.ending().kind() == Ending.Kind.FUTURE && run.to() == from) {
      throw new UnsolvableException(
          new EndingMessages(this).describe(run.ending(), run, values)
              + "; to multiply by a bracket, write * before it");
    }
    return run;
  }

  /** The solution from a given state, with no events but those that end it at a bound. */
  public Trajectory resume(Values values, double from, double[] state, double to) {
    return solver(bounds()).solve(from, to, state, values.get(parameters));
  }

  /** The equations with the problem's events, and those that end it at a bound. */
  public Dynamics dynamics(Values values) {
    return system.dynamics(system.slopes(), events(values));
  }

  /** What an event sets, with the parameters that follow those it sets. */
  public Map<Sym, Expr> assignments(Problem.Event event, Values values) {
    Map<Sym, Expr> all = new TreeMap<>();
    event.assignments().forEach((symbol, value) -> all.put(symbol, system.reduce(value)));
    Map<Sym, Expr> direct = Map.copyOf(all);
    for (Sym parameter : parameters) {
      Expr written = values.inTermsOf(direct.keySet(), parameter);
      if (!written.equals(parameter)) {
        all.put(parameter, written.substitute(direct));
      }
    }
    return all;
  }

  /** The bounds that the solution may come to break. Their events follow the problem's own. */
  public List<Problem.Bound> movingBounds() {
    return problem.bounds().stream().filter(bound -> system.varies(bound.relation())).toList();
  }

  /** Brings conditions that stand outside the span to its nearer end. */
  private double[] carry(Values values, double at, double[] state, double target) {
    InitialValueSolver solver = solver(List.of());
    double[] constants = values.get(parameters);
    Trajectory run =
        at < target
            ? solver.solve(at, target, state, constants)
            : solver.solveAround(target, at, at, state, constants);
    Ending ending = at < target ? run.ending() : run.beginning();
    if (ending.kind() != Ending.Kind.COMPLETE) {
      throw new UnsolvableException(
          "the solution does not reach the span from its conditions: "
              + new EndingMessages(this).describe(ending, run, values));
    }
    return system.states().stream()
        .mapToDouble(y -> run.curve(y, values::get).value(target))
        .toArray();
  }

  private InitialValueSolver solver(List<Event> events) {
    if (finer.isPresent()) {
      return finer.get().solver(events).rougher();
    }
    return solvers.get(
        events,
        () ->
            new InitialValueSolver(
                system.dynamics(system.slopes(), events), tolerance, observed()));
  }

  /** The states that the questions read, or all of them if there are none. */
  private List<Sym> observed() {
    Set<Sym> read = new HashSet<>();
    problem.questions().forEach(question -> addRead(question.query(), read));
    return system.states().stream().filter(y -> read.isEmpty() || read.contains(y)).toList();
  }

  private static void addRead(Query query, Set<Sym> read) {
    for (Probe probe : query.probes()) {
      read.addAll(probe.subject().symbols());
      probe.residual().ifPresent(residual -> addRead(residual, read));
    }
  }

  private List<Event> events(Values values) {
    List<Event> events = new ArrayList<>();
    for (Problem.Event event : problem.events()) {
      events.add(
          new Event(
              Event.Trigger.valueOf(event.trigger().name()),
              system.reduce(event.formula()),
              assignments(event, values),
              event.stops(),
              event.timing()));
    }
    events.addAll(bounds());
    return events;
  }

  private List<Event> bounds() {
    return movingBounds().stream()
        .map(bound -> call(Fn.NOT, system.reduce(bound.relation())))
        .map(broken -> new Event(Event.Trigger.WHEN, broken, Map.of(), true))
        .toList();
  }
}
