package org.odekit.symbolic.internal.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The canonical form of a product: like bases, exponentials and roots of numbers are merged. */
final class Products {
  private final Map<Expr, Expr> byBase = new LinkedHashMap<>();
  private final List<Expr> exponentials = new ArrayList<>();
  private final List<Expr> radicals = new ArrayList<>();

  /** Results of merging, which may have taken another shape and so are collected again. */
  private final Deque<Expr> pending = new ArrayDeque<>();

  private Rational coefficient = Rational.ONE;

  private Products() {}

  static Expr of(Collection<? extends Expr> parts) {
    if (parts.size() == 1) {
      return parts.iterator().next();
    }
    Products product = new Products();
    product.pending.addAll(parts);
    do {
      while (!product.pending.isEmpty()) {
        product.pending.poll().factors().forEach(product::collect);
      }
      product.mergeExponentials();
      product.mergeProportionalSums();
    } while (!product.pending.isEmpty());
    return product.build();
  }

  static Expr scale(Rational factor, Expr value) {
    if (Exprs.isInfinite(value)) {
      return of(List.of(new Num(factor), value));
    }
    if (factor.isZero() || value.isZero()) {
      return Exprs.ZERO;
    }
    if (value instanceof Add sum) {
      return sum.scaled(factor);
    }
    return Mul.scaled(factor.multiply(value.coefficient()), value.withoutCoefficient());
  }

  private void collect(Expr factor) {
    Budget.spend(1);
    if (factor instanceof Num number) {
      coefficient = coefficient.multiply(number.value());
    } else if (factor.is(Fn.EXP)) {
      exponentials.add(factor);
    } else if (factor.base() instanceof Num && factor.exponent() instanceof Num) {
      radicals.add(factor);
    } else if (factor instanceof Add sum) {
      Rational content = sum.content();
      coefficient = coefficient.multiply(content);
      collectPower(sum.scaled(content.reciprocal()));
    } else {
      collectPower(factor);
    }
  }

  private void collectPower(Expr power) {
    Expr like = byBase.put(power.base(), power);
    if (like != null) {
      byBase.remove(power.base());
      pending.add(Powers.of(power.base(), Exprs.add(like.exponent(), power.exponent())));
    }
  }

  private void mergeExponentials() {
    if (exponentials.size() > 1) {
      List<Expr> arguments = new ArrayList<>();
      exponentials.forEach(exponential -> arguments.add(exponential.args().get(0)));
      exponentials.clear();
      pending.add(Exprs.exp(Sums.of(arguments)));
    }
  }

  /** Joins {@code (x - 1)*sqrt(1 - x)}, where only the whole power may give up its content. */
  private void mergeProportionalSums() {
    for (Expr power : byBase.values()) {
      if (power.base() instanceof Add sum && !power.exponent().isInteger()) {
        Expr whole = byBase.get(sum.primitive());
        if (whole != null && whole.exponent() instanceof Num n && n.isInteger()) {
          byBase.remove(sum);
          byBase.remove(whole.base());
          coefficient = coefficient.divide(sum.content().pow(n.value().numerator()));
          pending.add(Powers.of(sum, Exprs.add(power.exponent(), n)));
          return;
        }
      }
    }
  }

  private Expr build() {
    if (coefficient.isZero()) {
      if (byBase.containsKey(Exprs.INF)) {
        throw new UndefinedException("0*inf has no value");
      }
      return Exprs.ZERO;
    }
    List<Expr> factors = new ArrayList<>(byBase.values());
    factors.addAll(exponentials);
    for (Expr factor : radicals.size() < 2 ? radicals : Radicals.product(radicals).factors()) {
      if (factor instanceof Num number) {
        coefficient = coefficient.multiply(number.value());
      } else {
        factors.add(factor);
      }
    }
    if (byBase.containsKey(Exprs.INF)) {
      factors.removeIf(factor -> factor != Exprs.INF && Facts.isPositive(factor));
      coefficient = Rational.of(coefficient.signum());
    }
    if (factors.isEmpty()) {
      return new Num(coefficient);
    }
    if (factors.size() == 1 && factors.get(0) instanceof Add sum) {
      return sum.scaled(coefficient);
    }
    Collections.sort(factors);
    return Mul.of(coefficient, factors);
  }
}
