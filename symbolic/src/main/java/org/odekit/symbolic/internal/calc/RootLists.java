package org.odekit.symbolic.internal.calc;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.solve.IsolatedRoot;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.NegativeBases;
import org.odekit.symbolic.internal.solve.NumericalRoots;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The answers of {@code solve}: a list is given only if it holds every real root. */
final class RootLists {
  /** The size past which a root's formula, such as Ferrari's, gives way to a decimal. */
  private static final int LONGEST_NUMBER = 80;

  /** The last draws of parameters reach from 1e-9 to 1e9. */
  private static final int DRAWS = 2000;

  private RootLists() {}

  /** The parts are those of the equations as written, which must be real even if they cancel. */
  static Outcome<Value> of(List<Expr> residuals, List<Sym> unknowns, List<Expr> parts) {
    if (residuals.size() == 1 && unknowns.size() == 1) {
      return ofOne(residuals.get(0), unknowns.get(0), parts);
    }
    if (!LinearSystem.isLinear(residuals, unknowns)) {
      return new Outcome.Unsolved<>("a system is solved only if it is linear in the unknowns");
    }
    LinearSystem.Reduced reduced = LinearSystem.reduced(residuals, unknowns);
    List<Expr> values =
        reduced.values().stream()
            .flatMap(solution -> solution.values().stream().map(Simplify::simplify))
            .toList();
    List<Expr> conditions =
        new ArrayList<>(
            RealRoots.NONE.dividedBy(reduced.minor().get(), unknowns.get(0)).genericWhere());
    reduced
        .values()
        .ifPresent(
            solution ->
                parts.forEach(
                    part ->
                        unknowns.forEach(
                            x ->
                                Domain.of(part, x)
                                    .forEach(
                                        c ->
                                            conditions.add(
                                                Budget.ifDefined(
                                                        () -> Signs.decide(c.substitute(solution)))
                                                    .orElse(FALSE))))));
    return conditions.contains(FALSE)
        ? new Outcome.Unsolved<>("the equations have no value at their only candidate")
        : solved(Value.list(values), conditions, "elimination");
  }

  private static Outcome<Value> ofOne(Expr residual, Sym x, List<Expr> parts) {
    if (Algebra.isZero(residual)) {
      return new Outcome.Unsolved<>("the equation holds wherever it is defined");
    }
    Sym n = Sym.fresh("n", Sym.Domain.REAL, add(parts), residual, x);
    RealRoots found = Solver.general(residual, x, n, parts);
    boolean exact = found.complete() && haveOneRange(found, n);
    boolean readable = found.values().stream().allMatch(value -> value.size() <= LONGEST_NUMBER);
    Optional<Outcome<Value>> numerical =
        exact && readable ? Optional.empty() : numerical(residual, x, parts);
    if (numerical.isPresent() || exact) {
      return numerical.orElseGet(() -> listed(found, n, positiveBases(residual, x)));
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

  private static Optional<Outcome<Value>> numerical(Expr residual, Sym x, List<Expr> parts) {
    List<Expr> domain = parts.stream().flatMap(part -> Domain.of(part, x).stream()).toList();
    Optional<List<IsolatedRoot>> positive =
        NegativeBases.areCertain(residual, x)
            ? Optional.of(List.of())
            : NumericalRoots.of(residual, x, domain);
    RealRoots negative =
        positive.isEmpty() ? RealRoots.UNKNOWN : NegativeBases.roots(residual, x, parts);
    if (!negative.complete()) {
      return Optional.empty();
    }
    List<IsolatedRoot> roots =
        Stream.concat(
                positive.orElseThrow().stream(),
                negative.values().stream().map(IsolatedRoot::exactly))
            .sorted(Comparator.comparing(IsolatedRoot::decimal))
            .toList();
    Syntax shown =
        new Syntax.Vector(
            roots.stream()
                .map(
                    root ->
                        root.exact().map(Layout.EXACT::of).orElseGet(() -> decimal(root.decimal())))
                .toList(),
            0);
    return Optional.of(
        solved(
            new Value(roots.stream().map(IsolatedRoot::value).toList(), shown),
            List.of(),
            "numerical roots"));
  }

  /** With parameters, the roots at which a negative base has a whole exponent are not sought. */
  private static List<Expr> positiveBases(Expr residual, Sym x) {
    return residual
        .find(n -> n.base().has(x) && !n.exponent().isConstant() && residual.symbols().size() > 1)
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

  /** Of the cases that the parameters allow, one with the most roots is given. */
  private static Outcome<Value> listed(RealRoots found, Sym n, List<Expr> given) {
    Set<Expr> conditions = new LinkedHashSet<>(given);
    List<Expr> values = new ArrayList<>();
    ToDoubleFunction<Sym> witness = witness(found.roots(), n);
    for (Root root : found.roots()) {
      if (holds(root, n, witness)) {
        conditions.addAll(root.conditions());
        values.add(root.value());
        continue;
      }
      Optional<Expr> broken =
          root.conditions().stream()
              .filter(c -> c.freeOf(n) && RealValue.of(c, witness) == 0)
              .findFirst();
      if (broken.isEmpty()) {
        return new Outcome.Unsolved<>("the roots depend on the parameters in too many ways");
      }
      conditions.add(Signs.decide(call(Fn.NOT, broken.get())));
    }
    values.forEach(value -> conditions.addAll(Signs.nonZeroDivisors(value)));
    found.genericWhere().stream().filter(c -> c.freeOf(n)).forEach(conditions::add);
    if (values.stream().anyMatch(value -> value.has(n))) {
      conditions.add(call(Fn.EQ, n, call(Fn.FLOOR, n)));
    }
    return solved(Value.list(values), List.copyOf(conditions), "solve");
  }

  private static boolean holds(Root root, Sym n, ToDoubleFunction<Sym> parameters) {
    return root.conditions().stream().allMatch(c -> c.has(n) || RealValue.of(c, parameters) == 1);
  }

  /** The first of some seeded values of the parameters, ever more extreme, with the most roots. */
  private static ToDoubleFunction<Sym> witness(List<Root> roots, Sym n) {
    ToDoubleFunction<Sym> best = symbol -> 1;
    double most = -1;
    for (int draw = 0; draw < DRAWS && most < roots.size(); draw++) {
      int index = draw;
      ToDoubleFunction<Sym> values =
          symbol ->
              Domain.sample(
                  symbol,
                  1 + index / 100.0,
                  new SplittableRandom(1_000_003L * symbol.name().hashCode() + index));
      // On a tie, the earlier roots count for more.
      double count =
          IntStream.range(0, roots.size())
              .filter(i -> holds(roots.get(i), n, values))
              .mapToDouble(i -> 1 + Math.scalb(0.5, -i))
              .sum();
      best = count > most ? values : best;
      most = Math.max(most, count);
    }
    return best;
  }

  private static Outcome<Value> solved(Value value, List<Expr> conditions, String method) {
    return new Outcome.Solved<>(value, conditions, method, List.of());
  }
}
