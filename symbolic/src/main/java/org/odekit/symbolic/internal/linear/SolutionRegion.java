package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Where an equation is solved. The methods work in a positive variable, which is x or -x, so that
 * roots of its powers simplify; the results hold beyond that by analytic continuation.
 */
final class SolutionRegion {
  private SolutionRegion() {}

  /**
   * Solves the equation whose highest derivative has the coefficient 1.
   *
   * @param lower the other coefficients, from that of y upwards
   */
  static Outcome<List<Expr>> solve(
      List<Expr> lower,
      Sym x,
      Optional<Expr> start,
      BiFunction<List<Expr>, IndependentVariable, Optional<FundamentalSystem>> method) {
    if (lower.stream()
        .anyMatch(c -> c.any(n -> n instanceof Call f && f.fn().isPiecewise() && f.has(x)))) {
      return new Outcome.Unsolved<>("the coefficients are piecewise");
    }
    IndependentVariable given = IndependentVariable.of(x, start);
    int sign = given.near() < 0 ? -1 : 1;
    Sym t = sign < 0 ? Sym.fresh("t", Sym.Domain.POSITIVE, add(lower), x) : Sym.positive(x.name());
    List<Expr> inT =
        IntStream.range(0, lower.size())
            .mapToObj(
                k ->
                    mul(
                        (lower.size() - k) % 2 == 0 ? 1 : sign,
                        lower.get(k).substitute(x, mul(sign, t))))
            .toList();
    return Budget.flatIfDefined(
            () ->
                method
                    .apply(
                        inT, new IndependentVariable(t, sign * given.near(), sign * given.start()))
                    .map(
                        b ->
                            sign < 0
                                ? b.after(Step.equation("Change the variable to", t, neg(x)))
                                : b)
                    .map(b -> solved(b.map(y -> y.substitute(t, mul(sign, x))), given)))
        .orElseGet(() -> new Outcome.Unsolved<>("no method for variable coefficients fits"));
  }

  /** What must be positive for this node to stay off its branch cut. */
  private static Optional<Expr> positiveWhereReal(Expr node) {
    if (!(node instanceof Call call)) {
      return Optional.of(node.base()).filter(base -> !node.exponent().isInteger());
    }
    Expr last = call.arg(call.args().size() - 1);
    return switch (call.fn()) {
      case LN, BESSELY, BESSELK, HYPERU -> Optional.of(last);
      case GAMMA -> Optional.of(looksNegative(last) ? neg(last) : last);
      case HYP2F1 -> Optional.of(sub(ONE, last));
      default -> Optional.empty();
    };
  }

  /** The factors that decide the sign; a fractional power has a condition of its own. */
  private static Expr deciding(Expr value) {
    return mul(
        Algebra.factorTerms(value).factors().stream()
            .filter(factor -> factor.exponent().isInteger() && !Facts.isNonNegative(factor))
            .toList());
  }

  private static Outcome<List<Expr>> solved(FundamentalSystem basis, IndependentVariable variable) {
    Sym x = variable.symbol();
    Set<Expr> conditions = new LinkedHashSet<>(basis.conditions());
    for (Expr solution : basis.solutions()) {
      Signs.nonZeroDivisors(solution).stream().filter(c -> c.freeOf(x)).forEach(conditions::add);
      for (Expr node : solution.find(n -> n.has(x))) {
        positiveWhereReal(node)
            .map(SolutionRegion::deciding)
            .filter(part -> variable.valueOf(part) > 0 && !Signs.isPositive(part))
            .ifPresent(part -> conditions.add(call(Fn.GT, part, ZERO)));
      }
    }
    return new Outcome.Solved<>(
        basis.solutions(), Signs.strongest(conditions), basis.method(), basis.steps());
  }
}
