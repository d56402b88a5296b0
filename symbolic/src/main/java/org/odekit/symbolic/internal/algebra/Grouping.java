package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/** Gathers the terms of a sum by the functions and roots that they hold. */
final class Grouping {
  private static final int MOST_TERMS_COMPARED = 40;

  private Grouping() {}

  static boolean hasVaryingKernel(Expr value) {
    return holds(value, kernel -> true);
  }

  private static boolean holds(Expr value, Predicate<Expr> counts) {
    if (value.isConstant() || value instanceof Sym) {
      return false;
    }
    if (!Kernels.isArithmetic(value)) {
      return counts.test(value);
    }
    for (Expr arg : value.args()) {
      if (holds(arg, counts)) {
        return true;
      }
    }
    return false;
  }

  /** Each product of kernels once, times its shortest coefficient; then shared factors come out. */
  static Expr byKernels(Expr value) {
    List<Expr> groups = split(value, kernel -> true);
    return groups.size() == 1 ? groups.get(0) : joined(groups);
  }

  /** As {@link #byKernels}, for a factor of a normal form, which must not be factored again. */
  static Expr ofIrreducible(Expr sum) {
    List<Expr> groups = split(sum, kernel -> true);
    return groups.size() == 1
            || groups.stream()
                .anyMatch(group -> group instanceof Add && group.any(Grouping::isRootOfSum))
        ? sharedFactors(sum)
        : joined(groups);
  }

  private static boolean isRootOfSum(Expr node) {
    return node.base() instanceof Add && !node.exponent().isInteger();
  }

  private static Expr joined(List<Expr> groups) {
    List<Expr> terms = new ArrayList<>();
    for (Expr group : groups) {
      terms.add(
          NormalForms.hasSum(group)
              ? Size.shortest(group, NormalForms.shortest(group), CommonFactors.all(group))
              : group);
    }
    return sharedFactors(add(terms));
  }

  /** The sums of the terms that are alike in the kernels that count. */
  static List<Expr> split(Expr value, Predicate<Expr> counts) {
    Map<Expr, List<Expr>> groups = new LinkedHashMap<>();
    for (Expr term : opened(value, counts)) {
      List<Expr> shape = new ArrayList<>();
      for (Expr factor : term.factors()) {
        if (holds(factor, counts)) {
          shape.add(
              factor.exponent() instanceof Num n && !n.isInteger()
                  ? pow(factor.base(), n.value().fractionalPart())
                  : factor);
        }
      }
      groups.computeIfAbsent(mul(shape), key -> new ArrayList<>()).add(term);
    }
    List<Expr> sums = new ArrayList<>();
    groups.values().forEach(terms -> sums.add(add(terms)));
    return sums;
  }

  /** The terms, once the sums that hold kernels are multiplied out. */
  private static List<Expr> opened(Expr value, Predicate<Expr> counts) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : value.terms()) {
      Optional<Expr> sum =
          term.factors().stream()
              .filter(factor -> factor instanceof Add && holds(factor, counts))
              .findFirst();
      if (sum.isEmpty()) {
        terms.add(term);
        continue;
      }
      List<Expr> others = new ArrayList<>(term.factors());
      others.remove(sum.get());
      Expr rest = mul(others);
      for (Expr inner : sum.get().terms()) {
        terms.addAll(opened(mul(rest, inner), counts));
      }
    }
    return terms;
  }

  /**
   * Takes factors out of all the terms, or of those sharing a kernel or a sum, while that shortens.
   */
  static Expr sharedFactors(Expr sum) {
    if (!(sum instanceof Add) || sum.terms().size() > MOST_TERMS_COMPARED) {
      return sum;
    }
    Map<Expr, List<Expr>> sharers = new LinkedHashMap<>();
    for (Expr term : sum.terms()) {
      for (Expr factor : term.factors()) {
        if (factor.base() instanceof Add || hasVaryingKernel(factor)) {
          sharers
              .computeIfAbsent(
                  factor.base() instanceof Call ? factor : factor.base(), key -> new ArrayList<>())
              .add(term);
        }
      }
    }
    Expr whole = CommonFactors.shared(sum);
    Expr bestPart = sum;
    Expr bestForm = whole;
    int bestSaving = Size.of(sum) - Size.of(whole);
    for (List<Expr> terms : sharers.values()) {
      if (terms.size() > 1 && terms.size() < sum.terms().size()) {
        Expr part = add(terms);
        Expr form = CommonFactors.shared(part);
        if (Size.of(part) - Size.of(form) > bestSaving) {
          bestSaving = Size.of(part) - Size.of(form);
          bestPart = part;
          bestForm = form;
        }
      }
    }
    if (bestSaving <= 0) {
      return sum;
    }
    Expr inner = bestForm instanceof Mul ? bestForm.map(Grouping::sharedFactors) : bestForm;
    return add(inner, sharedFactors(sub(sum, bestPart)));
  }
}
