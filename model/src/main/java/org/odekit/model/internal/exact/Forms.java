package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.solver.Dsolve;
import org.odekit.symbolic.internal.ode.system.SystemBlocks;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Finds the closed forms that fit given values. The equations are solved with the parameters as
 * signed symbols. Where the values break a condition of the result, they are solved again: with one
 * parameter tied to the others if the values lie on the boundary (resonance, equal rates), or under
 * the opposite assumption if they lie beyond it. Each such case is solved once. Safe for many
 * threads.
 */
final class Forms {
  private static final long STEPS = 1_500_000;
  private static final int MOST_SPECIAL_CASES = 24;

  /** A longer formula is slower and less exact than integrating, and nobody would read it. */
  private static final int LARGEST = 5000;

  /** More states that all act on each other have a characteristic polynomial too long to read. */
  private static final int MOST_COUPLED = 10;

  /** A branch with every relation among the constants that it needs. */
  private record Candidate(
      List<Account.Formula> formulas, List<Expr> needs, Outcome.Solved<?> origin) {}

  private final Sym variable;
  private final int order;
  private final List<Sym> unknowns;
  private final Memo<List<List<Expr>>, List<Candidate>> solved = new Memo<>();
  private final Memo<List<Expr>, List<Expr>> ties = new Memo<>();

  Forms(Problem problem) {
    this.variable = problem.variable();
    this.order = problem.unknowns().stream().mapToInt(Problem.Unknown::order).sum();
    this.unknowns = problem.unknowns().stream().map(Problem.Unknown::symbol).toList();
  }

  /** The branches whose conditions the values meet, with the parameters as symbols. */
  List<Form> symbolic(Task task, Values values) {
    List<Expr> signs = new ArrayList<>();
    task.symbols().forEach(symbol -> signs.addAll(values.signs(symbol)));
    return search(task, values, Map.of(), signs);
  }

  /** The same with numbers for the parameters, which some methods need: the roots of a cubic. */
  List<Form> numeric(Task task, Values values) {
    Map<Sym, Expr> numbers = new LinkedHashMap<>();
    List<Expr> conditions = new ArrayList<>();
    for (Sym symbol : task.symbols()) {
      if (values.has(symbol)) {
        numbers.put(Sym.real(symbol.name()), values.exact(symbol));
        conditions.add(call(Fn.EQ, Sym.real(symbol.name()), values.exact(symbol)));
      }
    }
    return numbers.isEmpty() ? List.of() : search(task, values, numbers, conditions);
  }

  private List<Form> search(Task task, Values values, Map<Sym, Expr> given, List<Expr> known) {
    Map<Sym, Expr> special = new HashMap<>(given);
    List<Expr> conditions = new ArrayList<>(known);
    List<Expr> assumed = new ArrayList<>();
    try {
      for (int round = 0; round < MOST_SPECIAL_CASES; round++) {
        Task next = task.map(e -> Symbols.replace(values.signed(e), special));
        List<Expr> facts = List.copyOf(assumed);
        List<Form> fitting = new ArrayList<>();
        List<Expr> broken = new ArrayList<>();
        for (Candidate candidate :
            solved.get(
                List.of(next.equations(), next.conditionParts(), facts),
                () -> solve(next, facts))) {
          List<Expr> needs = candidate.needs().stream().filter(values::cover).toList();
          if (needs.stream().allMatch(values::satisfy)) {
            fitting.add(form(candidate, special, conditions, needs));
          } else {
            needs.stream().filter(need -> !values.satisfy(need)).forEach(broken::add);
          }
        }
        if (!fitting.isEmpty() || !specialise(broken, values, special, assumed, conditions)) {
          return fitting;
        }
      }
      return List.of();
    } catch (ArithmeticException undefinedForTheseValues) {
      return List.of();
    }
  }

  private static Form form(
      Candidate candidate, Map<Sym, Expr> special, List<Expr> conditions, List<Expr> needs) {
    return new Form(
        candidate.formulas(),
        special,
        Stream.concat(conditions.stream(), needs.stream().map(Symbols::unsigned))
            .distinct()
            .toList(),
        candidate.origin().method(),
        candidate.origin().steps());
  }

  /** Narrows the case by one broken condition; false if none tells anything new. */
  private boolean specialise(
      List<Expr> broken,
      Values values,
      Map<Sym, Expr> special,
      List<Expr> assumed,
      List<Expr> conditions) {
    List<Expr> gaps =
        broken.stream()
            .flatMap(c -> RelationParts.gaps(c).stream())
            .filter(g -> !g.isConstant())
            .toList();
    for (Expr gap : gaps) {
      if (values.evaluate(gap) == 0) {
        Map.Entry<Sym, Expr> tie = tie(gap, values);
        Sym tied = Sym.real(tie.getKey().name());
        special.replaceAll((symbol, value) -> value.substitute(tie.getKey(), tie.getValue()));
        assumed.replaceAll(relation -> relation.substitute(tie.getKey(), tie.getValue()));
        special.put(tied, tie.getValue());
        conditions.add(call(Fn.EQ, tied, Symbols.unsigned(tie.getValue())));
        return true;
      }
    }
    for (Expr gap : gaps) {
      double value = values.evaluate(gap);
      Expr fact = call(Fn.GT, value > 0 ? gap : neg(gap), ZERO);
      if (!Double.isNaN(value) && !assumed.contains(fact)) {
        assumed.add(fact);
        conditions.add(Symbols.unsigned(fact));
        return true;
      }
    }
    return false;
  }

  /** The simplest way to write one symbol in the others, given that the gap vanishes. */
  private Map.Entry<Sym, Expr> tie(Expr gap, Values values) {
    Map.Entry<Sym, Expr> best = null;
    for (Sym symbol : gap.symbols()) {
      for (Expr root : ties.get(List.of(gap, symbol), () -> roots(gap, symbol))) {
        if ((best == null || cost(root) <= cost(best.getValue()))
            && values.evaluate(sub(root, symbol)) == 0) {
          best = Map.entry(symbol, root);
        }
      }
    }
    Sym last = gap.symbols().last();
    return best != null ? best : Map.entry(last, values.exact(last));
  }

  private static List<Expr> roots(Expr gap, Sym symbol) {
    return Budget.attempt(STEPS / 10, () -> Optional.of(Solver.solve(gap, symbol).values()))
        .orElse(List.of());
  }

  private static int cost(Expr root) {
    return root.size() + (root.any(node -> !node.exponent().isInteger()) ? 100 : 0);
  }

  private List<Candidate> solve(Task task, List<Expr> assumed) {
    OdeSystem system = new OdeSystem(variable, unknowns, task.equations());
    if (SystemBlocks.of(system).stream().anyMatch(block -> block.order() > MOST_COUPLED)) {
      return List.of();
    }
    return Budget.attempt(
            STEPS,
            () ->
                Dsolve.solve(system, task.conditions(), assumed)
                        instanceof Outcome.Solved<List<Branch>> found
                    ? Optional.of(
                        found.value().stream()
                            .filter(this::canBeEvaluated)
                            .map(b -> candidate(b, found))
                            .toList())
                    : Optional.empty())
        .orElse(List.of());
  }

  /** A relation is of use only for one equation of the first order, and if it can be read. */
  private boolean canBeEvaluated(Branch branch) {
    boolean hasRootSum =
        branch.equations().stream()
            .anyMatch(e -> e.left().has(Fn.ROOTSUM) || e.right().has(Fn.ROOTSUM));
    return (branch.isExplicit() || (order == 1 && !hasRootSum))
        && branch.equations().stream()
            .flatMap(equation -> Stream.of(equation.left(), equation.right()))
            .allMatch(side -> side.size() <= LARGEST && !side.has(Fn.INTEGRAL));
  }

  private Candidate candidate(Branch branch, Outcome.Solved<?> origin) {
    List<Account.Formula> formulas = new ArrayList<>();
    Set<Expr> needs = new LinkedHashSet<>(branch.conditions());
    needs.addAll(origin.conditions());
    Set<Expr> quotients = new LinkedHashSet<>();
    for (Branch.Equation equation : branch.equations()) {
      formulas.add(
          new Account.Formula(unknowns.get(formulas.size()), equation.left(), equation.right()));
      Stream.of(equation.left(), equation.right())
          .forEach(side -> quotients.addAll(side.find(n -> Facts.isNegative(n.exponent()))));
    }
    // The formulas of a system share most of their divisors.
    quotients.forEach(quotient -> needs.addAll(Signs.nonZeroDivisors(quotient)));
    return new Candidate(formulas, List.copyOf(needs), origin);
  }
}
