package org.odekit.model.internal.steady;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_INF;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.isCondition;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.outcome.Outcome;

/**
 * Formulas as they are after a long time: steps have been taken, tables have run out and decaying
 * terms are gone. A part that has no limit keeps the variable.
 */
final class LateForm {
  private static final long STEPS = 300_000;

  private final Sym variable;
  private final Values values;
  private final Predicate<Expr> isConstant;
  private final Map<Sym, Expr> tables = new HashMap<>();

  /** The parameters whose signs a limit has relied on. */
  private final Set<Sym> signed = new HashSet<>();

  LateForm(Problem problem, Values values) {
    this.variable = problem.variable();
    this.values = values;
    this.isConstant =
        part -> part.symbols().stream().allMatch(s -> s.equals(variable) || values.has(s));
    problem.inputs().forEach(input -> tables.put(input.symbol(), input.table().at(variable)));
    for (Problem.Delay delay : problem.delays()) {
      if (tables.containsKey(delay.of())) {
        tables.put(
            delay.symbol(),
            tables.get(delay.of()).substitute(variable, delay.at().substitute(tables)));
      }
    }
  }

  Set<Sym> signed() {
    return signed;
  }

  Expr of(Expr formula) {
    Expr written = Symbols.replace(formula, tables);
    return written.freeOf(variable) ? written : withLimits(written.transform(this::switched));
  }

  /** A comparison or a table whose argument runs off to infinity ends on that side. */
  private Expr switched(Expr part) {
    if (!(part instanceof Call call) || call.freeOf(variable)) {
      return part;
    }
    if (call.is(Fn.LOOKUP)) {
      double last = call.data().value(drift(call.arg()) * Double.POSITIVE_INFINITY);
      return Double.isFinite(last) ? Values.decimal(last) : part;
    }
    int side =
        call.fn().isRelation()
            ? drift(sub(call.arg(), call.arg(1)))
            : call.is(Fn.STEP) ? drift(call.arg()) : 0;
    return side == 0
        ? part
        : call.with(call.is(Fn.STEP) ? List.of(num(side)) : List.of(num(side), ZERO));
  }

  /** 1 or -1 if a sum goes to infinity with that sign whatever the states are; else 0. */
  private int drift(Expr sum) {
    Expr moving = add(sum.terms().stream().filter(term -> term.has(variable)).toList());
    return limit(moving).map(end -> end.equals(INF) ? 1 : end.equals(MINUS_INF) ? -1 : 0).orElse(0);
  }

  private Expr withLimits(Expr formula) {
    if (formula.freeOf(variable)) {
      return formula;
    }
    if (isConstant.test(formula) && !isCondition(formula)) {
      return limit(formula).filter(end -> !end.any(Exprs::isInfinite)).orElse(formula);
    }
    if (!(formula instanceof Add || formula instanceof Mul)) {
      return formula.map(this::withLimits);
    }
    // The parts that hold no state go together, as t/(1 + t) has a limit and t has none.
    Function<List<Expr>, Expr> join = formula instanceof Add ? Exprs::add : Exprs::mul;
    Predicate<Expr> isForcing = isConstant.and(part -> part.has(variable));
    List<Expr> parts = new ArrayList<>(formula.args().stream().filter(isForcing.negate()).toList());
    parts.add(join.apply(formula.args().stream().filter(isForcing).toList()));
    return join.apply(parts.stream().map(this::withLimits).toList());
  }

  private Optional<Expr> limit(Expr formula) {
    if (!isConstant.test(formula)) {
      return Optional.empty();
    }
    return Budget.attempt(
        STEPS,
        () ->
            Limits.of(Symbols.replace(formula, this::withSign), variable, INF, Side.LEFT)
                        instanceof Outcome.Solved<Expr> limit
                    && limit.conditions().isEmpty()
                ? Optional.of(Symbols.unsigned(limit.value()))
                : Optional.empty());
  }

  /** Unlike {@link Values#signed}, this keeps a parameter that is zero, for its derivative. */
  private Expr withSign(Sym symbol) {
    double value = values.get(symbol);
    if (!Double.isNaN(value)) {
      signed.add(symbol);
    }
    return value > 0
        ? Sym.positive(symbol.name())
        : value < 0 ? new Sym(symbol.name(), Sym.Domain.NEGATIVE) : symbol;
  }
}
