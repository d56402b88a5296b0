package org.odekit.model.internal.fit;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * A problem extended by its sensitivity equations. For each unknown y and estimated parameter p,
 * dy/dp is one more unknown; its equation, conditions and events are the derivatives by p of those
 * of y.
 */
final class SensitivityEquations {
  private final Problem problem;
  private final List<Sym> estimated;

  SensitivityEquations(Problem problem, List<Sym> estimated) {
    this.problem = problem;
    this.estimated = estimated;
  }

  /** The derivative of a formula along the solution by the k-th estimated parameter. */
  Expr derivative(Expr formula, int k) {
    return Derivative.along(formula, symbol -> rate(symbol, k));
  }

  private Expr rate(Sym symbol, int k) {
    if (estimated.contains(symbol)) {
      return estimated.get(k).equals(symbol) ? ONE : ZERO;
    }
    for (Problem.Parameter parameter : problem.parameters()) {
      if (parameter.symbol().equals(symbol)) {
        return derivative(parameter.value(), k);
      }
    }
    boolean given =
        symbol.equals(problem.variable())
            || symbol.equals(EventTiming.ROW)
            || problem.inputs().stream().anyMatch(input -> input.symbol().equals(symbol));
    return given ? ZERO : partner(symbol, k);
  }

  /** The sensitivity of an unknown, of one of its derivatives or of a reading. */
  private Sym partner(Sym symbol, int k) {
    return Sym.real("d" + symbol.stem() + "/d" + estimated.get(k).name()).primed(symbol.order());
  }

  private boolean moves(Expr formula) {
    return formula.symbols().stream()
        .anyMatch(
            symbol ->
                IntStream.range(0, estimated.size()).anyMatch(k -> !rate(symbol, k).isZero()));
  }

  /**
   * Whether differentiating the formulas misses nothing. It does miss the shift of a jump whose
   * time depends on the parameters, and the algebra that is solved in numbers.
   */
  boolean areComplete() {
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
            .noneMatch(reading -> moves(reading.at()))
        && problem.events().stream().allMatch(event -> event.stops() || isFixed(event));
  }

  private boolean isFixed(Problem.Event event) {
    return !moves(event.formula())
        && !moves(event.timing().from.orElse(problem.from()))
        && event.timing().until.filter(this::moves).isEmpty()
        && event.assignments().entrySet().stream()
            .noneMatch(
                change ->
                    isParameter(change.getKey())
                        && (moves(change.getKey()) || moves(change.getValue())));
  }

  private boolean isParameter(Sym symbol) {
    return problem.parameters().stream().anyMatch(parameter -> parameter.symbol().equals(symbol));
  }

  Problem extended() {
    List<Problem.Unknown> unknowns = new ArrayList<>(problem.unknowns());
    List<Expr> equations = new ArrayList<>(problem.equations());
    List<Problem.Condition> conditions = new ArrayList<>(problem.conditions());
    for (int index = 0; index < estimated.size(); index++) {
      int k = index;
      problem
          .unknowns()
          .forEach(
              unknown ->
                  unknowns.add(new Problem.Unknown(partner(unknown.symbol(), k), unknown.order())));
      problem.equations().forEach(equation -> equations.add(derivative(equation, k)));
      problem.conditions().forEach(condition -> conditions.add(derivative(condition, k)));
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
    event
        .assignments()
        .forEach(
            (target, value) -> {
              for (int k = 0; k < estimated.size() && !isParameter(target); k++) {
                assignments.put(partner(target, k), derivative(value, k));
              }
            });
    return new Problem.Event(
        event.trigger(), event.formula(), assignments, event.stops(), event.timing());
  }
}
