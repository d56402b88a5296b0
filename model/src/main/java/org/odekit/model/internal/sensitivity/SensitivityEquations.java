package org.odekit.model.internal.sensitivity;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.AlgebraicPart;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.ivp.system.EventTiming;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A problem extended by its sensitivity equations. For each unknown y and chosen parameter p, dy/dp
 * is one more unknown; its equation, conditions and events are the derivatives by p of those of y.
 */
public final class SensitivityEquations {
  private final Problem problem;
  private final List<Sym> chosen;

  /**
   * The parameters that events set and that depend on the chosen ones. Their derivatives jump, so
   * they are unknowns too.
   */
  private final Set<Sym> switched = new LinkedHashSet<>();

  public SensitivityEquations(Problem problem, List<Sym> chosen) {
    this.problem = problem;
    this.chosen = chosen;
    for (int known = -1; known < switched.size(); ) {
      known = switched.size();
      problem.events().stream()
          .flatMap(event -> event.assignments().entrySet().stream())
          .filter(change -> definition(change.getKey()).isPresent())
          .filter(change -> moves(change.getKey()) || moves(change.getValue()))
          .forEach(change -> switched.add(change.getKey()));
    }
  }

  /** The derivative of a formula along the solution by the k-th chosen parameter. */
  public Expr derivative(Expr formula, int k) {
    return Derivative.along(formula, symbol -> rate(symbol, k));
  }

  Expr rate(Sym symbol, int k) {
    if (switched.contains(symbol)) {
      return partner(symbol, k);
    }
    if (definition(symbol).isPresent()) {
      return ofParameter(symbol, k, other -> rate(other, k));
    }
    boolean given =
        symbol.equals(problem.variable())
            || symbol.equals(EventTiming.ROW)
            || problem.inputs().stream().anyMatch(input -> input.symbol().equals(symbol));
    return given ? ZERO : partner(symbol, k);
  }

  private Expr ofParameter(Sym parameter, int k, Function<Sym, Expr> ofOthers) {
    if (chosen.contains(parameter)) {
      return chosen.get(k).equals(parameter) ? ONE : ZERO;
    }
    return Derivative.along(definition(parameter).orElseThrow(), ofOthers);
  }

  private Expr beforeAnyEvent(Sym parameter, int k) {
    return ofParameter(parameter, k, other -> beforeAnyEvent(other, k));
  }

  private Optional<Expr> definition(Sym symbol) {
    return problem.parameters().stream()
        .filter(parameter -> parameter.symbol().equals(symbol))
        .map(Problem.Parameter::value)
        .findFirst();
  }

  /** The sensitivity of an unknown, of one of its derivatives or of a reading. */
  Sym partner(Sym symbol, int k) {
    return Sym.real("d" + symbol.stem() + "/d" + chosen.get(k).name()).primed(symbol.order());
  }

  private boolean moves(Expr formula) {
    return formula.symbols().stream()
        .anyMatch(
            symbol -> IntStream.range(0, chosen.size()).anyMatch(k -> !rate(symbol, k).isZero()));
  }

  /**
   * Whether the equations can be extended. Differentiating them would miss the shift of a switch
   * whose time depends on the parameters, the past, and the algebra that is solved in numbers.
   */
  boolean exist() {
    Predicate<Expr> movingJump =
        part ->
            Stream.of(Fn.STEP, Fn.SIGN, Fn.FLOOR, Fn.MOD).anyMatch(part::is)
                ? moves(part)
                : part.is(Fn.IF) && moves(part.args().get(0));
    return problem.delays().isEmpty()
        && problem.algebra().isSolved()
        && problem.conditions().size()
            == problem.unknowns().stream().mapToInt(Problem.Unknown::order).sum()
        && problem.equations().stream().noneMatch(equation -> equation.any(movingJump))
        && problem.conditions().stream()
            .flatMap(condition -> condition.values().stream())
            .noneMatch(reading -> moves(reading.at()));
  }

  /**
   * Whether they hold without a check. The rule for an event whose time moves fails where one event
   * sets off another, which the formulas do not show.
   */
  public boolean areComplete() {
    return exist() && problem.events().stream().allMatch(event -> event.stops() || isFixed(event));
  }

  private boolean isFixed(Problem.Event event) {
    return !moves(event.formula())
        && !moves(event.timing().from.orElse(problem.from()))
        && event.timing().until.filter(this::moves).isEmpty();
  }

  public Problem extended() {
    List<Problem.Unknown> unknowns = new ArrayList<>(problem.unknowns());
    List<Expr> equations = new ArrayList<>(problem.equations());
    List<Problem.Condition> conditions = new ArrayList<>(problem.conditions());
    for (int index = 0; index < chosen.size(); index++) {
      int k = index;
      problem
          .unknowns()
          .forEach(
              unknown ->
                  unknowns.add(new Problem.Unknown(partner(unknown.symbol(), k), unknown.order())));
      problem.equations().forEach(equation -> equations.add(derivative(equation, k)));
      problem.conditions().forEach(condition -> conditions.add(derivative(condition, k)));
      for (Sym parameter : switched) {
        Sym partner = partner(parameter, k);
        Sym first = Sym.real("#" + partner.name());
        Expr start = problem.conditions().get(0).values().get(0).at();
        unknowns.add(new Problem.Unknown(partner, 1));
        equations.add(partner.primed(1));
        conditions.add(
            new Problem.Condition(
                sub(first, beforeAnyEvent(parameter, k)),
                List.of(new PointValue(first, partner, start))));
      }
    }
    return problem.restated(
        unknowns,
        equations,
        conditions,
        problem.events().stream().map(this::extended).toList(),
        problem.settings(),
        AlgebraicPart.NONE);
  }

  private Problem.Condition derivative(Problem.Condition condition, int k) {
    Expr residual = derivative(condition.residual(), k);
    return new Problem.Condition(
        residual,
        condition.values().stream()
            .flatMap(
                reading ->
                    Stream.of(
                        reading,
                        new PointValue(
                            partner(reading.result(), k),
                            derivative(reading.of(), k),
                            reading.at())))
            .filter(reading -> residual.has(reading.result()))
            .toList());
  }

  private Problem.Event extended(Problem.Event event) {
    Map<Sym, Expr> assignments = new LinkedHashMap<>(event.assignments());
    for (int index = 0; index < chosen.size(); index++) {
      int k = index;
      Map<Sym, Expr> jumps = new LinkedHashMap<>();
      event
          .assignments()
          .forEach(
              (target, value) -> {
                if (definition(target).isEmpty() || switched.contains(target)) {
                  jumps.put(target, derivative(value, k));
                }
              });
      if (!event.stops() && !isFixed(event)) {
        new MovingEvent(problem, event, formula -> derivative(formula, k))
            .extraJumps(switched)
            .forEach(
                (target, extra) ->
                    jumps.put(target, add(jumps.getOrDefault(target, partner(target, k)), extra)));
      }
      jumps.forEach((target, value) -> assignments.put(partner(target, k), value));
    }
    return new Problem.Event(
        event.trigger(), event.formula(), assignments, event.stops(), event.timing());
  }
}
