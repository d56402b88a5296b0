package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.algebra.ReducedSystem;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementSource;
import org.odekit.model.internal.problem.AlgebraicPart;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;

/** The equations and conditions of a model, checked against each other. */
final class Equations {
  private static final long MOST_PARTS = 100_000_000;
  private static final int FEWEST_TO_JUDGE_BY = 50;

  final List<Problem.Unknown> unknowns;
  final List<Expr> residuals;
  final List<Problem.Condition> conditions;
  final AlgebraicPart algebra;

  /** Absent for plain ODEs. */
  final Optional<AlgebraicModel> algebraic;

  private final Scope scope;
  private final Map<String, Integer> orders = new LinkedHashMap<>();

  Equations(
      Expansion model,
      Scope scope,
      Formulas formulas,
      Span span,
      Map<Sym, Expr> guesses,
      Supplier<Sym> freshResult) {
    this.scope = scope;
    Draft draft = model.draft();
    scope.declared.unknowns.forEach(name -> orders.put(name, 0));
    List<Expr> equations = new ArrayList<>();
    long parts = 0;
    for (Parsed equation : scope.declared.equations) {
      equations.add(equation(equation));
      parts += equations.get(equations.size() - 1).size();
      requireRoom(equation, parts, equations.size());
    }
    requireDerivatives(draft);
    boolean plain = AlgebraicModel.isPlain(equations, unknowns());
    List<Problem.Condition> stated = new ArrayList<>();
    for (Source source : draft.conditions) {
      Parsed condition = scope.declared.parse(source);
      formulas.conditions().add(condition);
      stated.add(condition(condition, span, freshResult));
    }
    if (plain) {
      algebraic = Optional.empty();
      algebra = AlgebraicPart.NONE;
      requireStates(stated, draft, 0);
      requireEnough(stated, draft);
      if (model.template().isPresent()) {
        dropSteadyUnknowns(equations, stated, Expansion.assigned(draft));
      }
      residuals = List.copyOf(equations);
    } else {
      algebraic =
          Optional.of(
              new AlgebraicModel(draft, scope, equations, List.copyOf(stated), guesses, span.from));
      ReducedSystem reduced = algebraic.get().reduced;
      orders.replaceAll((name, order) -> 0);
      reduced.unknowns.forEach(unknown -> orders.put(unknown.symbol().name(), unknown.order()));
      requireStates(stated, draft, 1);
      algebra = algebraic.get().algebra(span.from);
      reduced.solved.keySet().forEach(unknown -> orders.remove(unknown.name()));
      scope.fix(reduced.solved);
      stated.replaceAll(condition -> written(condition, reduced));
      if (algebra.start().isEmpty()) {
        requireEnough(stated, draft);
      }
      residuals = List.copyOf(reduced.equations());
    }
    this.unknowns = unknowns();
    this.conditions = List.copyOf(stated);
  }

  private List<Problem.Unknown> unknowns() {
    return orders.entrySet().stream()
        .map(entry -> new Problem.Unknown(Sym.real(entry.getKey()), entry.getValue()))
        .toList();
  }

  private void requireDerivatives(Draft draft) {
    if (orders.values().stream().allMatch(order -> order == 0)) {
      throw draft
          .equations
          .get(0)
          .fault(
              "the derivative of "
                  + scope.declared.unknowns.get(0)
                  + " cancels out of the equations",
              "A plain formula belongs under 'define'.");
    }
  }

  /** Conditions may read the states and, with one more order, the highest derivatives. */
  private void requireStates(List<Problem.Condition> stated, Draft draft, int more) {
    for (int k = 0; k < stated.size(); k++) {
      for (PointValue value : stated.get(k).values()) {
        for (Sym symbol : value.of().symbols()) {
          if (scope.isUnknown(symbol)
              && symbol.order() >= orders.getOrDefault(symbol.stem(), 0) + more) {
            throw draft
                .conditions
                .get(k)
                .fault(
                    "the equations already give " + symbol + ", so a condition cannot",
                    "Give conditions on the derivatives below it.");
          }
        }
      }
    }
  }

  private static Problem.Condition written(Problem.Condition condition, ReducedSystem reduced) {
    return new Problem.Condition(
        condition.residual(),
        condition.values().stream()
            .map(value -> new PointValue(value.result(), reduced.written(value.of()), value.at()))
            .toList());
  }

  /** Whether this is an unknown, or a derivative of one below its highest. */
  boolean isState(Sym symbol) {
    return symbol.order() < orders.getOrDefault(symbol.stem(), 0);
  }

  /** A long sum that is shared through a definition counts in every equation that uses it. */
  private void requireRoom(Parsed last, long parts, int done) {
    if (last.source() instanceof ElementSource element
        && done >= FEWEST_TO_JUDGE_BY
        && parts / done * scope.declared.equations.size() > MOST_PARTS) {
      throw element
          .origin()
          .fault(
              "with their definitions written out, the equations go past the limit of 100,000,000 parts",
              "A sum counts in each equation that uses it; take fewer elements.");
    }
  }

  private Expr equation(Parsed equation) {
    if (!(equation.syntax() instanceof Logic)) {
      throw equation
          .source()
          .fault("this equation has no '='", "Write both sides, as in y' = -k*y.");
    }
    Expr residual =
        equation
            .source()
            .reading(() -> new FormulaReader(scope, equation, true).equationResidual());
    if (residual.has(INF)) {
      throw equation.source().fault("an equation cannot hold inf", "");
    }
    for (Expr found :
        residual.find(node -> node instanceof Sym symbol && scope.isUnknown(symbol))) {
      orders.merge(((Sym) found).stem(), ((Sym) found).order(), Math::max);
    }
    return scope.keep(residual);
  }

  private Problem.Condition condition(Parsed written, Span span, Supplier<Sym> freshResult) {
    Problem.Condition condition = ProbeReader.condition(scope, written, freshResult);
    List<PointValue> values =
        condition.values().stream()
            .filter(value -> condition.residual().has(value.result()))
            .toList();
    if (values.stream()
        .noneMatch(value -> value.of().symbols().stream().anyMatch(scope::isUnknown))) {
      throw written
          .source()
          .fault(
              "this condition says nothing about an unknown",
              "Write one such as " + scope.declared.unknowns.get(0) + "(0) = 1.");
    }
    for (PointValue value : values) {
      if (!isInfinite(value.at())) {
        scope.finite(value.at(), written.source(), "the point of this condition");
      }
    }
    Expr residual =
        written.source().reading(() -> span.at(condition.residual(), values.get(0).at()));
    if (residual.symbols().stream().anyMatch(scope::isUnknown)) {
      throw written
          .source()
          .fault(
              "this condition uses a name that changes with the unknowns, without a point",
              "Read it at one, as in c(0).");
    }
    return new Problem.Condition(scope.keep(residual), values);
  }

  private void requireEnough(List<Problem.Condition> stated, Draft draft) {
    List<Sym> states = new ArrayList<>();
    orders.forEach(
        (name, order) ->
            IntStream.range(0, order).forEach(k -> states.add(Sym.real(name).primed(k))));
    List<PointValue> values =
        stated.stream().flatMap(condition -> condition.values().stream()).toList();
    Set<Sym> given =
        values.stream().flatMap(value -> value.of().symbols().stream()).collect(Collectors.toSet());
    Optional<Sym> missing = states.stream().filter(state -> !given.contains(state)).findFirst();
    Source last =
        ElementSource.originOf(
            stated.isEmpty() ? draft.equations.get(0) : draft.conditions.get(stated.size() - 1));
    String add =
        missing
            .map(state -> "Add one under 'conditions', such as " + state + "(0) = 0.")
            .orElse("Add one under 'conditions'.");
    if (stated.size() != states.size()) {
      throw last.fault(
          "the equations need "
              + Plural.count(states.size(), "condition")
              + ", but there "
              + (stated.size() == 1 ? "is " : "are ")
              + stated.size(),
          stated.size() < states.size()
              ? add
              : "Each unknown takes as many as the order of its highest derivative.");
    }
    if (missing.isPresent() && values.stream().map(PointValue::at).distinct().count() == 1) {
      throw last.fault(
          "no condition gives " + missing.get() + ", and another value is given twice", add);
    }
  }

  /**
   * A tank whose flows balance has a fixed volume, which reads better as that than as an unknown.
   */
  private void dropSteadyUnknowns(
      List<Expr> equations, List<Problem.Condition> stated, Set<String> assigned) {
    for (String name : List.copyOf(orders.keySet())) {
      Sym unknown = Sym.real(name);
      if (equations.size() > 1 && !assigned.contains(name) && equations.remove(unknown.primed(1))) {
        Problem.Condition start =
            stated.stream()
                .filter(each -> each.values().get(0).of().equals(unknown))
                .findFirst()
                .orElseThrow();
        stated.removeIf(each -> each == start);
        orders.remove(name);
        scope.fix(Map.of(unknown, sub(start.values().get(0).result(), start.residual())));
        equations.replaceAll(scope::withFixed);
      }
    }
  }
}
