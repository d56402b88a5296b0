package org.odekit.symbolic.internal.calc;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.NumericalRoots;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The answers of {@code solve}: a list is given only if it holds every real root. */
final class RootLists {
  /** The size past which a root's formula, such as Ferrari's, gives way to a decimal. */
  private static final int LONGEST_NUMBER = 80;

  private RootLists() {}

  static Outcome<Value> of(List<Expr> residuals, List<Sym> unknowns) {
    if (residuals.size() == 1 && unknowns.size() == 1) {
      return ofOne(residuals.get(0), unknowns.get(0));
    }
    if (!LinearSystem.isLinear(residuals, unknowns)) {
      return new Outcome.Unsolved<>("a system is solved only if it is linear in the unknowns");
    }
    List<Expr> values =
        LinearSystem.solve(residuals, unknowns).stream()
            .flatMap(solution -> solution.values().stream().map(Simplify::simplify))
            .toList();
    return solved(Value.list(values), nonZeroDivisors(values), "elimination");
  }

  private static Outcome<Value> ofOne(Expr residual, Sym x) {
    if (Algebra.isZero(residual)) {
      return new Outcome.Unsolved<>("the equation holds wherever it is defined");
    }
    Sym n = Sym.fresh("n", Sym.Domain.REAL, residual, x);
    RealRoots found = Solver.general(residual, x, n);
    boolean exact = found.complete() && haveOneRange(found, n);
    boolean readable = found.values().stream().allMatch(value -> value.size() <= LONGEST_NUMBER);
    Optional<List<BigDecimal>> decimals =
        exact && readable ? Optional.empty() : NumericalRoots.of(residual, x);
    if (exact && decimals.isEmpty()) {
      return listed(found, n, positiveBases(residual, x));
    }
    if (decimals.isPresent()) {
      List<Expr> values = decimals.get().stream().<Expr>map(d -> num(Rational.of(d))).toList();
      Syntax shown = new Syntax.Vector(decimals.get().stream().map(RootLists::decimal).toList(), 0);
      return solved(new Value(values, shown), List.of(), "numerical roots");
    }
    List<Expr> sure =
        found.roots().stream()
            .filter(root -> root.conditions().isEmpty())
            .map(Root::value)
            .toList();
    return new Outcome.Unsolved<>(
        sure.isEmpty()
            ? "no method finds all the real roots"
            : "there may be more real roots than " + Print.plain(Value.list(sure).shown()));
  }

  /** A power such as x^a is real for a negative x too if a is whole; such roots are not sought. */
  private static List<Expr> positiveBases(Expr residual, Sym x) {
    return residual
        .find(n -> n.base().has(x) && !(n.exponent() instanceof Num) && n.exponent().freeOf(x))
        .stream()
        .map(power -> call(Fn.GE, power.base(), ZERO))
        .toList();
  }

  private static Syntax decimal(BigDecimal value) {
    Syntax size = new Syntax.Numeral(value.abs().stripTrailingZeros().toPlainString(), 0);
    return value.signum() < 0 ? new Syntax.Negation(size, 0) : size;
  }

  /** One list of conditions cannot restrict the counter differently for each family. */
  private static boolean haveOneRange(RealRoots found, Sym n) {
    return found.roots().stream()
            .filter(root -> root.value().has(n))
            .map(root -> root.conditions().stream().filter(c -> c.has(n)).toList())
            .distinct()
            .count()
        <= 1;
  }

  /** Where the roots' conditions exclude each other, the case of the earliest root is given. */
  private static Outcome<Value> listed(RealRoots found, Sym n, List<Expr> given) {
    Set<Expr> conditions = new LinkedHashSet<>(given);
    List<Expr> values = new ArrayList<>();
    for (Root root : found.roots()) {
      if (root.conditions().stream()
          .noneMatch(c -> conditions.contains(Signs.decide(call(Fn.NOT, c))))) {
        conditions.addAll(root.conditions());
        values.add(root.value());
      }
    }
    conditions.addAll(nonZeroDivisors(values));
    if (values.stream().anyMatch(value -> value.has(n))) {
      conditions.add(call(Fn.EQ, n, call(Fn.FLOOR, n)));
    }
    return solved(Value.list(values), List.copyOf(conditions), "solve");
  }

  private static List<Expr> nonZeroDivisors(List<Expr> values) {
    return values.stream().flatMap(value -> Signs.nonZeroDivisors(value).stream()).toList();
  }

  private static Outcome<Value> solved(Value value, List<Expr> conditions, String method) {
    return new Outcome.Solved<>(value, conditions, method, List.of());
  }
}
