package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * Finds a short equal form, valid for all the values that the symbols' domains allow, removable
 * singularities aside. It works from the leaves up; at each node it tries the rewritings that apply
 * and keeps the shortest by {@link Size}.
 */
public final class Simplify {
  private static final long STEPS_IN_ALL = 400_000;
  private static final long STEPS_FOR_A_CANDIDATE = 40_000;

  private final Map<Expr, Expr> known = new HashMap<>();
  private final long limit = Budget.spent() + STEPS_IN_ALL;

  private Simplify() {}

  /** The work is bounded: what it does not reach stays as it is. */
  public static Expr simplify(Expr value) {
    if (value.args().isEmpty()) {
      return value;
    }
    return Budget.attempt(2 * STEPS_IN_ALL, () -> Optional.of(new Simplify().walk(value)))
        .orElse(value);
  }

  private Expr walk(Expr value) {
    if (value.args().isEmpty() || Budget.spent() > limit) {
      return value;
    }
    Expr result = known.get(value);
    if (result == null) {
      Expr inner =
          value.is(Fn.ROOTSUM)
              ? call(
                  Fn.ROOTSUM, value.args().get(0), walk(value.args().get(1)), value.args().get(2))
              : value.map(this::walk);
      result =
          inner.has(INF)
              ? inner
              : Kernels.isArithmetic(inner) ? ofArithmetic(inner) : ofKernel(inner);
      known.put(value, result);
      known.putIfAbsent(result, result);
    }
    return result;
  }

  /** The candidate if it comes within its steps, and is shorter. */
  private Expr shorter(Expr best, Supplier<Expr> candidate) {
    return Size.shortest(best, bounded(best, candidate));
  }

  private Expr bounded(Expr fallback, Supplier<Expr> work) {
    return Budget.spent() > limit
        ? fallback
        : Budget.attempt(STEPS_FOR_A_CANDIDATE, () -> Optional.of(work.get())).orElse(fallback);
  }

  private Expr ofKernel(Expr kernel) {
    known.put(kernel, kernel);
    return shorter(
        kernel,
        () -> {
          Expr rewritten = Identities.ofKernel(kernel);
          return rewritten.equals(kernel) ? kernel : walk(rewritten);
        });
  }

  private Expr ofArithmetic(Expr value) {
    Expr best = rearranged(value);
    List<Expr> kernels = Kernels.outermost(best);
    if (kernels.isEmpty()) {
      return best;
    }
    for (Expr rewritten : Identities.rewritings(best, kernels)) {
      best = shorter(best, () -> rearranged(withSimpleKernels(rewritten)));
    }
    if (kernels.stream().anyMatch(kernel -> kernel.is(Fn.LN))) {
      Expr before = best;
      best = shorter(best, () -> withSimpleKernels(Logarithms.join(before)));
      best = shorter(best, () -> withLogarithmsOpened(before));
    }
    return best;
  }

  private Expr withLogarithmsOpened(Expr value) {
    Expr opened = Kernels.mapKernels(value, Logarithms::open);
    if (opened.equals(value)) {
      return value;
    }
    Expr arranged = rearranged(opened);
    return Size.shortest(arranged, withSimpleKernels(Logarithms.join(arranged)));
  }

  private Expr withSimpleKernels(Expr value) {
    return Kernels.mapKernels(value, this::walk);
  }

  private Expr rearranged(Expr value) {
    Expr tidy = Size.shortest(value, Monomials.tidy(value));
    if (!NormalForms.hasSum(tidy)) {
      return TrigForms.areAnglesRelated(tidy)
          ? shorter(tidy, () -> withSimpleKernels(TrigForms.shortest(tidy)))
          : tidy;
    }
    Expr grouped = bounded(tidy, () -> Grouping.byKernels(tidy));
    // On a tie, terms gathered by their functions read best.
    Expr best =
        Kernels.outermost(tidy).isEmpty()
            ? Size.shortest(tidy, grouped)
            : Size.shortest(grouped, tidy);
    Expr joined = bounded(best, () -> NormalForms.shortest(tidy));
    // Functions go over a common denominator only for a clear gain.
    boolean buries = best instanceof Add && Size.divides(joined) && Grouping.hasVaryingKernel(best);
    best = buries && 6 * Size.of(joined) > 5 * Size.of(best) ? best : Size.shortest(best, joined);
    best = shorter(best, () -> Grouping.sharedFactors(tidy));
    if (TrigForms.isNonlinear(tidy)) {
      best = shorter(best, () -> withSimpleKernels(TrigForms.byGroups(tidy)));
    }
    return isPlainPolynomial(tidy) && 4 * Size.of(best) > 3 * Size.of(tidy) ? tidy : best;
  }

  /** A multiplied-out polynomial is the familiar form, and gives way only to a much shorter one. */
  private static boolean isPlainPolynomial(Expr value) {
    for (Expr term : value.terms()) {
      for (Expr factor : term.withoutCoefficient().factors()) {
        if (!factor.base().args().isEmpty()
            || !factor.exponent().isInteger()
            || factor.exponent().coefficient().signum() < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
