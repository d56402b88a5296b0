package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.ivp.system.EventTiming;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Jump;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * The impulses of a model. Each is a symbol while the formulas are read; then it becomes an event
 * that makes the states jump, and leaves the equations.
 */
final class Impulses {
  private static final int MOST_POINTS = 1000;

  private final Scope scope;

  /** For each point, the unit impulse there, and where it was first written. */
  private final Map<Expr, Sym> symbols = new LinkedHashMap<>();

  private final Map<Expr, Source> sources = new HashMap<>();
  private final Map<Expr, Expr> zeros = new HashMap<>();

  Impulses(Scope scope) {
    this.scope = scope;
  }

  static boolean isImpulse(Declarations declared, Apply call) {
    return List.of("dirac", "delta").contains(call.name())
        && declared.kind(call.name()).isEmpty()
        && !declared.claims(call.name());
  }

  /** dirac(c*(t - a)) is the unit impulse at a, over abs(c). */
  Expr read(Apply call, List<Expr> arguments, Source source) {
    Sym variable = scope.variable;
    List<Expr> line =
        arguments.size() == 1
            ? Algebra.coefficients(arguments.get(0), variable).orElse(List.of())
            : List.of();
    if (line.size() != 2 || line.stream().anyMatch(scope::varies)) {
      throw new SyntaxException(
          call.at(),
          "an impulse acts at one fixed value of " + variable,
          "Write it as in "
              + call.name()
              + "("
              + variable
              + " - 1). For one that repeats or depends on the solution, use an event with 'every' or 'when'.");
    }
    Expr written = Algebra.cancel(neg(div(line.get(0), line.get(1))));
    scope.finite(written, source, "the point of this impulse");
    Expr point = scope.point(written);
    Sym impulse = symbols.computeIfAbsent(point, key -> Sym.real("#impulse" + symbols.size()));
    if (symbols.size() > MOST_POINTS) {
      throw new SyntaxException(
          call.at(),
          "there are more than the limit of 1,000 impulses",
          "Use an event with 'every', or with a table of times.");
    }
    sources.putIfAbsent(point, source);
    zeros.put(impulse, ZERO);
    return div(impulse, abs(line.get(1)));
  }

  boolean occurIn(Expr formula) {
    return !zeros.isEmpty() && formula.any(zeros::containsKey);
  }

  Expr removedFrom(Expr formula) {
    return zeros.isEmpty() ? formula : formula.substitute(zeros);
  }

  /** One event for each point at which a state jumps. */
  List<Problem.Event> events(Equations system, Span span) {
    if (system.algebraic.isPresent() && !symbols.isEmpty()) {
      throw Objects.requireNonNull(sources.get(symbols.keySet().iterator().next()))
          .fault(
              "an impulse cannot act in a model with algebraic equations",
              "Write its effect as an event, as in '{at: 1, set: {v: v + 2}}'.");
    }
    if (system.residuals.stream().noneMatch(this::occurIn)) {
      return List.of();
    }
    Source first = Objects.requireNonNull(sources.get(symbols.keySet().iterator().next()));
    Map<Expr, Map<Sym, Expr>> changes = new LinkedHashMap<>();
    for (Jump jump : first.reading(() -> Jump.causedBy(symbols, struck(system)))) {
      changes
          .computeIfAbsent(jump.at(), at -> new LinkedHashMap<>())
          .put(jump.of(), scope.keep(add(jump.of(), jump.size())));
    }
    List<Problem.Event> events = new ArrayList<>();
    changes.forEach(
        (at, assignments) -> {
          requireReach(at, system, span);
          events.add(
              new Problem.Event(Problem.Trigger.AT, at, assignments, false, EventTiming.PLAIN));
        });
    return events;
  }

  /** The equations that hold an impulse, with those that share a highest derivative with them. */
  private OdeSystem struck(Equations system) {
    Set<Expr> highest = new HashSet<>();
    system.unknowns.forEach(unknown -> highest.add(unknown.symbol().primed(unknown.order())));
    Set<Expr> reached = new HashSet<>(zeros.keySet());
    Set<Expr> equations = new LinkedHashSet<>();
    for (int known = -1; known < equations.size(); ) {
      known = equations.size();
      for (Expr equation : system.residuals) {
        if (equation.any(reached::contains) && equations.add(equation)) {
          reached.addAll(equation.find(highest::contains));
        }
      }
    }
    List<Sym> unknowns =
        system.unknowns.stream()
            .filter(unknown -> reached.contains(unknown.symbol().primed(unknown.order())))
            .map(Problem.Unknown::symbol)
            .toList();
    return new OdeSystem(scope.variable, unknowns, List.copyOf(equations));
  }

  /** Events act only inside the span, and only onwards from conditions at one point. */
  private void requireReach(Expr at, Equations system, Span span) {
    double[] points =
        system.conditions.stream()
            .flatMap(condition -> condition.values().stream())
            .mapToDouble(value -> scope.value(value.at()))
            .distinct()
            .toArray();
    double from = scope.value(span.from);
    double time = scope.value(at);
    if (points.length == 1
        && Double.isFinite(points[0])
        && time >= Math.min(from, points[0])
        && time < Math.max(from, points[0])) {
      throw Objects.requireNonNull(sources.get(at))
          .fault(
              "this impulse lies between the conditions and the start of the span",
              "Start the span where the conditions stand, before the impulse.");
    }
  }
}
