package org.odekit.symbolic.internal.integrate.search;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * What a method found, not yet checked.
 *
 * @param signs the signs assumed of constants
 * @param method the name of the first method that did more than split a sum
 */
public record Antiderivative(Expr value, List<Expr> signs, String method, List<PendingStep> steps) {
  public static final Antiderivative NOTHING = new Antiderivative(ZERO, List.of(), "", List.of());

  /** The integral of f, found in one step. */
  public static Antiderivative of(String method, String how, Expr f, Sym x, Expr value) {
    return new Antiderivative(
        value,
        List.of(),
        method,
        List.of(PendingStep.equation(how, call(Fn.INTEGRAL, f, x), value)));
  }

  public Antiderivative map(UnaryOperator<Expr> change) {
    return new Antiderivative(change.apply(value), signs, method, steps);
  }

  /** With a change of variable undone, in the conditions too. */
  public Antiderivative undoing(UnaryOperator<Expr> back) {
    return new Antiderivative(back.apply(value), List.of(), method, steps)
        .assuming(signs.stream().map(back).toList());
  }

  public Antiderivative times(Expr constant) {
    return constant.isOne()
        ? this
        : map(sum -> add(sum.terms().stream().map(term -> mul(constant, term)).toList()));
  }

  public Antiderivative plus(Antiderivative other) {
    return new Antiderivative(
        add(value, other.value),
        joined(signs, other.signs),
        method.isEmpty() ? other.method : method,
        joined(steps, other.steps));
  }

  /** Keeps the inequalities among the conditions. */
  public Antiderivative assuming(List<Expr> conditions) {
    return new Antiderivative(
        value,
        joined(signs, conditions.stream().filter(c -> !c.is(Fn.NE) && c != TRUE).toList()),
        method,
        steps);
  }

  /** As the outcome of a step that came before. */
  public Antiderivative after(String firstMethod, PendingStep step) {
    return new Antiderivative(value, signs, firstMethod, joined(List.of(step), steps));
  }

  /** As the outcome of a last step. */
  public Antiderivative ending(String wholeMethod, PendingStep step) {
    return new Antiderivative(value, signs, wholeMethod, joined(steps, List.of(step)));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    Set<T> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
