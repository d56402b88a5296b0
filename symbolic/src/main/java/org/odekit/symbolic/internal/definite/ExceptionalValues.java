package org.odekit.symbolic.internal.definite;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.interval.CriticalPoints;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The isolated values of the parameters at which a closed form has no value, or jumps. */
final class ExceptionalValues {
  private static final long STEPS = 200_000;

  /** How many members of a periodic family are tried, on each side of the first. */
  private static final int TURNS = 12;

  private ExceptionalValues() {}

  /** The conditions that exclude those that the given ones allow. */
  static List<Expr> excluded(Expr value, List<Expr> given) {
    List<Expr> conditions = new ArrayList<>(Signs.nonZeroDivisors(value));
    for (Expr node : value.find(part -> !part.isConstant() && !part.has(Fn.ROOTSUM))) {
      gaps(node, value).forEach(gap -> conditions.add(Signs.decide(call(Fn.NE, gap, ZERO))));
    }
    return conditions.stream()
        .distinct()
        .filter(c -> c.is(Fn.NE) && value.symbols().containsAll(c.symbols()))
        .filter(
            c ->
                Budget.attempt(
                        STEPS,
                        () -> Optional.of(canVanish(sub(c.args().get(0), c.args().get(1)), given)))
                    .orElse(true))
        .toList();
  }

  private static List<Expr> gaps(Expr node, Expr value) {
    if (node instanceof Pow) {
      return node.exponent().isConstant() || Facts.isPositive(node.exponent())
          ? List.of()
          : List.of(node.base());
    }
    boolean singular =
        node instanceof Call call
            && (call.fn().isTrigonometric()
                || call.fn().isHyperbolic()
                || call.is(Fn.SIGN)
                || call.is(Fn.LN)
                || (call.fn().isSpecial()
                    && !call.fn().is(SpecialFunction.Trait.FINITE)
                    && !value.has(pow(call, -1))));
    return singular ? CriticalPoints.ofNode(node) : List.of();
  }

  /** True unless the conditions are seen to fail at each zero. */
  private static boolean canVanish(Expr gap, List<Expr> given) {
    if (!gap.any(node -> node instanceof Call || !node.exponent().isInteger())) {
      return true;
    }
    Sym parameter = gap.symbols().first();
    Sym n = Sym.fresh("n", Sym.Domain.REAL, gap);
    RealRoots zeros = Solver.general(gap, parameter, n);
    return !zeros.complete()
        || zeros.roots().stream()
            .anyMatch(
                zero ->
                    IntStream.rangeClosed(-TURNS, TURNS)
                        .mapToObj(Exprs::num)
                        .anyMatch(
                            turn ->
                                zero.conditions().stream()
                                        .noneMatch(c -> Domain.at(c, n, turn).equals(FALSE))
                                    && given.stream()
                                        .noneMatch(
                                            c ->
                                                Domain.at(
                                                        c,
                                                        parameter,
                                                        zero.value().substitute(n, turn))
                                                    .equals(FALSE))));
  }
}
