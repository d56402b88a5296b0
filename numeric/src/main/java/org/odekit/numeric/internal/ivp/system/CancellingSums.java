package org.odekit.numeric.internal.ivp.system;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;

/** Finds the weighted sums of rates that cancel term by term, by Gaussian elimination. */
public final class CancellingSums {
  /** About a tenth of a second. A system that takes longer is treated as having none. */
  private static final long STEPS = 2_500_000;

  private final Predicate<Expr> isWeight;

  /** A sum of rates: the weight of each term that is left in it, and of each state. */
  private record Row(Map<Expr, Expr> terms, Map<Integer, Expr> states) {
    void subtract(Row pivot, Expr term) {
      Expr own = Objects.requireNonNull(terms.get(term));
      Expr factor = neg(div(own, Objects.requireNonNull(pivot.terms.get(term))));
      pivot.terms.forEach((key, weight) -> gather(terms, key, mul(weight, factor)));
      pivot.states.forEach((key, weight) -> gather(states, key, mul(weight, factor)));
    }
  }

  private CancellingSums(Predicate<Expr> isWeight) {
    this.isWeight = isWeight;
  }

  /**
   * Independent sums, each as its weights by the rates' places.
   *
   * @param isWeight tells the factors that a weight may hold; numbers must be among them
   */
  public static List<Map<Integer, Expr>> of(List<Expr> rates, Predicate<Expr> isWeight) {
    return Budget.free(() -> Budget.within(STEPS, () -> new CancellingSums(isWeight).find(rates)))
        .orElse(List.of());
  }

  /** A row that loses all its terms is such a sum. */
  private List<Map<Integer, Expr>> find(List<Expr> rates) {
    List<Row> rows = new ArrayList<>();
    Map<Expr, Integer> uses = new HashMap<>();
    for (Expr rate : rates) {
      Row row = new Row(new LinkedHashMap<>(), new TreeMap<>(Map.of(rows.size(), ONE)));
      addTerms(rate, ONE, row.terms());
      row.terms().keySet().forEach(term -> uses.merge(term, 1, Integer::sum));
      rows.add(row);
    }
    rows.removeIf(row -> row.terms().keySet().stream().anyMatch(t -> uses.getOrDefault(t, 0) == 1));
    List<Map<Integer, Expr>> sums = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      Row pivot = rows.get(k);
      if (pivot.terms().isEmpty()) {
        sums.add(pivot.states());
        continue;
      }
      Expr rarest = Collections.min(pivot.terms().keySet(), Comparator.comparing(uses::get));
      Budget.spend((rows.size() - k) / 8);
      for (Row row : rows.subList(k + 1, rows.size())) {
        if (row.terms().containsKey(rarest)) {
          row.subtract(pivot, rarest);
        }
      }
    }
    return sums;
  }

  /** Multiplies out a product only where it holds a single sum, so that the work stays linear. */
  private void addTerms(Expr formula, Expr factor, Map<Expr, Expr> terms) {
    for (Expr term : formula.terms()) {
      List<Expr> sums =
          term.factors().stream()
              .filter(part -> part instanceof Add && !isWeight.test(part))
              .toList();
      if (sums.size() == 1) {
        addTerms(sums.get(0), mul(factor, div(term, sums.get(0))), terms);
      } else {
        Map<Boolean, List<Expr>> parts =
            mul(factor, term).factors().stream().collect(Collectors.partitioningBy(isWeight));
        gather(
            terms,
            mul(parts.getOrDefault(false, List.of())),
            mul(parts.getOrDefault(true, List.of())));
      }
    }
  }

  private static <K> void gather(Map<K, Expr> weights, K key, Expr more) {
    Expr sum = add(weights.getOrDefault(key, ZERO), more);
    sum = sum instanceof Add ? Algebra.cancel(sum) : sum;
    // Along a leaky chain the fractions grow with each row, and cost the square of their length.
    long words = sum.coefficient().denominator().bitLength() / 32;
    Budget.spend(words * words);
    if (sum.isZero()) {
      weights.remove(key);
    } else {
      weights.put(key, sum);
    }
  }
}
