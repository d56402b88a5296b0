package org.odekit.symbolic.internal.expr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The canonical form of a sum. */
final class Sums {
  private Sums() {}

  static Expr of(Collection<? extends Expr> parts) {
    if (parts.size() == 1) {
      return parts.iterator().next();
    }
    Map<Expr, Expr> byRest = new HashMap<>();
    int infinity = 0;
    for (Expr part : parts) {
      List<Expr> terms = part.terms();
      Budget.spend(terms.size());
      for (Expr term : terms) {
        Expr rest = term.withoutCoefficient();
        if (rest == Exprs.INF) {
          if (infinity == -term.coefficient().signum()) {
            throw new UndefinedException("inf - inf has no value");
          }
          infinity = term.coefficient().signum();
        } else if (!term.isZero()) {
          collect(byRest, rest, term);
        }
      }
    }
    if (infinity != 0) {
      return infinity > 0 ? Exprs.INF : Exprs.MINUS_INF;
    }
    List<Expr> terms = new ArrayList<>(byRest.values());
    if (terms.size() < 2) {
      return terms.isEmpty() ? Exprs.ZERO : terms.get(0);
    }
    terms.sort((a, b) -> a.withoutCoefficient().compareTo(b.withoutCoefficient()));
    return new Add(List.copyOf(terms));
  }

  private static void collect(Map<Expr, Expr> byRest, Expr rest, Expr term) {
    Expr like = byRest.put(rest, term);
    if (like != null) {
      Rational total = like.coefficient().add(term.coefficient());
      if (total.isZero()) {
        byRest.remove(rest);
      } else {
        byRest.put(rest, Mul.scaled(total, rest));
      }
    }
  }
}
