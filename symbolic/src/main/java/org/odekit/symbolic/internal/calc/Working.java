package org.odekit.symbolic.internal.calc;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Gathers the conditions, methods and steps of the operations in one problem. */
final class Working {
  private final Set<Expr> conditions = new LinkedHashSet<>();
  private final Set<String> methods = new LinkedHashSet<>();
  private final List<Step> steps = new ArrayList<>();
  private final SortedSet<Sym> positive = new TreeSet<>();

  /** Ends a problem because one of its operations has no result. */
  static final class NoResult extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Reply reply;

    NoResult(Outcome<?> outcome) {
      super(null, null, false, false);
      this.reply = Reply.failure(outcome);
    }

    NoResult(String reason) {
      this(new Outcome.Unsolved<>(reason));
    }

    Reply reply() {
      return reply;
    }
  }

  <T> T take(Outcome<T> outcome) {
    if (!(outcome instanceof Outcome.Solved<T> solved)) {
      throw new NoResult(outcome);
    }
    solved.conditions().forEach(this::need);
    methods.add(solved.method());
    steps.addAll(solved.steps());
    return solved.value();
  }

  void need(Expr condition) {
    conditions.addAll(condition.is(Fn.AND) ? condition.args() : List.of(condition));
    conditions.remove(TRUE);
  }

  /** The conditions on a variable that is about to be bound must hold wherever it is used. */
  void settle(Sym variable, Predicate<Expr> holds) {
    for (Expr condition : List.copyOf(conditions)) {
      if (condition.has(variable) && conditions.remove(condition) && !holds.test(condition)) {
        throw new NoResult("an inner result holds only where " + Print.plain(condition));
      }
    }
  }

  void rename(Sym from, Sym to) {
    List<Expr> renamed =
        conditions.stream().map(condition -> condition.substitute(from, to)).toList();
    conditions.clear();
    conditions.addAll(renamed);
  }

  /** A free constant, which is noted as positive. */
  Sym constant(String name) {
    Sym symbol = Sym.positive(name);
    positive.add(symbol);
    return symbol;
  }

  Reply reply(Value value) {
    Value result = value;
    if (!value.isList() && value.parts().get(0).has(Fn.INTEGRAL)) {
      result = new Value(value.parts(), value.shown(), Definite.approximate(value.parts().get(0)));
    }
    return reply(Optional.of(result), List.of(), value.parts());
  }

  /** The conditions that all the branches share are listed once, apart from them. */
  Reply reply(List<Branch> branches) {
    List<Branch> solutions =
        branches.stream()
            .map(
                b ->
                    new Branch(
                        b.equations(),
                        b.conditions().stream().filter(c -> !conditions.contains(c)).toList()))
            .toList();
    List<Expr> sides =
        solutions.stream()
            .flatMap(b -> b.equations().stream())
            .map(e -> sub(e.left(), e.right()))
            .toList();
    return reply(Optional.empty(), solutions, sides);
  }

  private Reply reply(Optional<Value> result, List<Branch> solutions, List<Expr> all) {
    return new Reply(
        all.stream().anyMatch(part -> part.has(Fn.INTEGRAL))
            ? Reply.Kind.QUADRATURE
            : Reply.Kind.SOLVED,
        result,
        solutions,
        Signs.strongest(conditions),
        List.copyOf(positive),
        methods.isEmpty() ? "algebra" : String.join(", ", methods),
        List.copyOf(steps),
        "",
        Optional.empty());
  }
}
