package org.odekit.symbolic.internal.linear;


import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.Signs;

/**
 * Where an equation is solved. The methods work in a positive variable, which is x or -x, so that
 * roots of its powers simplify; the results hold beyond that by analytic continuation.
 */
final class Region {
  /** Clear of the usual singular points 0, 1/2 and 1. */
  private static final double DEFAULT_POINT = 0.3125;

  private static final double JUST_BEYOND = 1e-9;

  private Region() {}

  /**
   * Solves the equation whose highest derivative has the coefficient 1.
   *
   * @param lower the other coefficients, from that of y upwards
   */
  static Outcome<List<Expr>> solve(
      List<Expr> lower,
      Sym x,
      Optional<Expr> start,
      BiFunction<List<Expr>, Variable, Optional<Basis>> method) {
    if (lower.stream()
        .anyMatch(c -> c.any(n -> n instanceof Call f && f.fn().isPiecewise() && f.has(x)))) {
      return new Outcome.Unsolved<>("the coefficients are piecewise");
    }
    double near =
        start
            .map(new Variable(x, DEFAULT_POINT)::valueOf)
            .filter(Double::isFinite)
            .map(at -> at + JUST_BEYOND * (at == 0 ? 1 : Math.abs(at)))
            .orElse(DEFAULT_POINT);
    int sign = near < 0 ? -1 : 1;
    Sym t = near < 0 ? Sym.fresh("t", Sym.Domain.POSITIVE, add(lower), x) : Sym.positive(x.name());
    List<Expr> inT =
        IntStream.range(0, lower.size())
            .mapToObj(
                k ->
                    mul(
                        (lower.size() - k) % 2 == 0 ? 1 : sign,
                        lower.get(k).substitute(x, mul(sign, t))))
            .toList();
    return Budget.attempt(
            Long.MAX_VALUE,
            () ->
                method
                    .apply(inT, new Variable(t, Math.abs(near)))
                    .map(
                        b ->
                            sign < 0
                                ? b.after(Step.equation("Change the variable to", t, neg(x)))
                                : b)
                    .map(
                        b ->
                            solved(
                                b.map(y -> y.substitute(t, mul(sign, x))), new Variable(x, near))))
        .orElseGet(() -> new Outcome.Unsolved<>("no method for variable coefficients fits"));
  }

  private static Outcome<List<Expr>> solved(Basis basis, Variable variable) {
    Sym x = variable.symbol();
    Set<Expr> conditions = new LinkedHashSet<>(basis.conditions());
    for (Expr solution : basis.solutions()) {
      Signs.nonZeroDivisors(solution).stream().filter(c -> c.freeOf(x)).forEach(conditions::add);
      for (Expr node :
          solution.find(n -> n.is(Fn.LN) || (n instanceof Pow && !n.exponent().isInteger()))) {
        Expr base = node.args().get(0);
        if (base.has(x) && !Facts.isNonNegative(base) && variable.valueOf(base) > 0) {
          conditions.add(call(Fn.GT, base, ZERO));
        }
      }
    }
    return new Outcome.Solved<>(
        basis.solutions(), Signs.strongest(conditions), basis.method(), basis.steps());
  }
}
