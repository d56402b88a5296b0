package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;

/**
 * Tells, without integrating, how far formulas of the variable stay smooth. A formula can only stop
 * being the solution where some part of it, or of the equations along it, has a pole or a branch
 * point. Each such part must therefore keep its sign, and one that is monotonic does so if it has
 * the same sign at both ends.
 */
public final class Regularity {
  private static final long STEPS = 200_000;
  private static final Set<Fn> SMOOTH =
      EnumSet.of(Fn.EXP, Fn.SIN, Fn.COS, Fn.SINH, Fn.COSH, Fn.TANH, Fn.SECH, Fn.ATAN, Fn.ASINH);
  private static final Set<Fn> SINGULAR_AT_ZERO =
      EnumSet.of(Fn.LN, Fn.ABS, Fn.SIGN, Fn.COTH, Fn.CSCH, Fn.EI, Fn.CI, Fn.CHI, Fn.LAMBERTW);

  private final Sym variable;
  private final Formulas formulas;
  private final Memo<List<Expr>, Optional<Expr>> conditions = new Memo<>();

  Regularity(Sym variable, Formulas formulas) {
    this.variable = variable;
    this.formulas = formulas;
  }

  /** Whether this is a logarithm, or a power that is not defined for every base. */
  static boolean isRestricted(Expr node) {
    return node.is(Fn.LN)
        || (node instanceof Pow
            && !(node.exponent().isInteger() && node.exponent().coefficient().signum() > 0));
  }

  /**
   * A condition on the constants under which a formula is smooth between two points, of which the
   * second may be infinite. Empty if none is found.
   *
   * @param writeOut turns a part of the formula into a formula of the variable alone
   */
  public Optional<Expr> between(Expr formula, UnaryOperator<Expr> writeOut, Expr from, Expr to) {
    List<Expr> all = new ArrayList<>();
    for (Expr node : formula.find(n -> n instanceof Call || isRestricted(n))) {
      Optional<Expr> condition = Budget.attempt(STEPS, () -> smooth(node, writeOut, from, to));
      if (condition.isEmpty()) {
        return Optional.empty();
      }
      all.add(condition.get());
    }
    return Optional.of(RelationParts.all(all));
  }

  private Optional<Expr> smooth(Expr node, UnaryOperator<Expr> writeOut, Expr from, Expr to) {
    if (node instanceof Call call && !SINGULAR_AT_ZERO.contains(call.fn())) {
      return SMOOTH.contains(call.fn())
              || (call.args().size() == 1 && call.fn().is(SpecialFunction.Trait.ENTIRE))
              || call.args().stream().allMatch(arg -> writeOut.apply(arg).freeOf(variable))
          ? Optional.of(TRUE)
          : Optional.empty();
    }
    Expr part = writeOut.apply(node.args().get(0));
    if (node.is(Fn.LAMBERTW) && !Facts.isPositive(part)) {
      return Optional.empty();
    }
    return conditions.get(
        List.of(part, from, to),
        () -> Budget.free(() -> Budget.attempt(STEPS, () -> nonZero(part, from, to))));
  }

  private Optional<Expr> nonZero(Expr part, Expr from, Expr to) {
    if (neverVanishes(part)) {
      return Optional.of(TRUE);
    }
    if (part instanceof Pow || part instanceof Mul || part.is(Fn.ABS)) {
      List<Expr> all = new ArrayList<>();
      for (Expr factor : part instanceof Mul ? part.factors() : part.args().subList(0, 1)) {
        Optional<Expr> condition = nonZero(factor, from, to);
        if (condition.isEmpty()) {
          return condition;
        }
        all.add(condition.get());
      }
      return Optional.of(RelationParts.all(all));
    }
    if (!neverVanishes(Algebra.factor(Derivative.of(part, variable)))) {
      Expr factored = Algebra.factor(part);
      boolean split = factored instanceof Mul || factored instanceof Pow;
      return split ? nonZero(factored, from, to) : Optional.empty();
    }
    Expr start = part.substitute(variable, from);
    if (!isInfinite(to)) {
      return Optional.of(call(Fn.GT, mul(start, part.substitute(variable, to)), ZERO));
    }
    Expr leaves =
        call(Fn.GT, mul(start, Derivative.of(part, variable).substitute(variable, from)), ZERO);
    if (formulas.limit(part, variable) instanceof Outcome.Solved<Expr> end
        && !end.value().any(Exprs::isInfinite)) {
      Expr staysShort = call(Fn.GT, mul(start, end.value()), ZERO);
      return Optional.of(
          call(Fn.OR, leaves, call(Fn.AND, staysShort, RelationParts.all(end.conditions()))));
    }
    return Optional.of(leaves);
  }

  /** Whether no factor that holds the variable can be zero. */
  private boolean neverVanishes(Expr product) {
    return product.factors().stream()
        .allMatch(
            f ->
                f.freeOf(variable)
                    || Facts.isNonZero(f)
                    || f.exponent().coefficient().signum() < 0 && f.exponent() instanceof Num);
  }
}
