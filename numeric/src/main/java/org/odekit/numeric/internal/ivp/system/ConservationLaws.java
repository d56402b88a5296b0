package org.odekit.numeric.internal.ivp.system;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.Rational;

/**
 * The sums of states, with rational weights, whose rates cancel term by term.
 *
 * <p>A step keeps such a sum only to the rounding of the largest values that it has met. Where the
 * states later fall by many orders of magnitude, that remnant would swamp them, so it is taken out.
 */
public final class ConservationLaws {
  /** About a tenth of a second. A system that takes longer is integrated without its laws. */
  private static final long STEPS = 1_500_000;

  private static final double ROUNDING = 4e-16;

  private final int[][] members;
  private final double[][] weights;

  /** A sum of rates: the weight of each term that is left in it, and of each state. */
  private record Row(Map<Expr, Rational> terms, Map<Integer, Rational> states) {
    void subtract(Row pivot, Expr term) {
      Rational own = Objects.requireNonNull(terms.get(term));
      Rational factor = own.divide(Objects.requireNonNull(pivot.terms.get(term))).negate();
      Budget.spend(pivot.terms.size() + pivot.states.size());
      pivot.terms.forEach((key, weight) -> gather(terms, key, weight.multiply(factor)));
      pivot.states.forEach((key, weight) -> gather(states, key, weight.multiply(factor)));
    }
  }

  private ConservationLaws(List<Map<Integer, Rational>> laws) {
    members = new int[laws.size()][];
    weights = new double[laws.size()][];
    for (int law = 0; law < members.length; law++) {
      members[law] = laws.get(law).keySet().stream().mapToInt(state -> state).toArray();
      weights[law] = laws.get(law).values().stream().mapToDouble(Rational::doubleValue).toArray();
    }
  }

  static ConservationLaws of(List<Expr> rates) {
    return new ConservationLaws(
        Budget.free(() -> Budget.within(STEPS, () -> cancelling(rates))).orElse(List.of()));
  }

  /** Gaussian elimination on the terms; a row that loses them all is a law. */
  private static List<Map<Integer, Rational>> cancelling(List<Expr> rates) {
    List<Row> rows = new ArrayList<>();
    Map<Expr, Integer> uses = new HashMap<>();
    for (Expr rate : rates) {
      Row row = new Row(new LinkedHashMap<>(), new TreeMap<>(Map.of(rows.size(), Rational.ONE)));
      addTerms(rate, ONE, row.terms());
      row.terms().keySet().forEach(term -> uses.merge(term, 1, Integer::sum));
      rows.add(row);
    }
    rows.removeIf(row -> row.terms().keySet().stream().anyMatch(t -> uses.getOrDefault(t, 0) == 1));
    List<Map<Integer, Rational>> laws = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      Row pivot = rows.get(k);
      if (pivot.terms().isEmpty()) {
        if (pivot.states().size() > 1) {
          laws.add(pivot.states());
        }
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
    return laws;
  }

  /** Multiplies out a product only where it holds a single sum, so that the work stays linear. */
  private static void addTerms(Expr formula, Expr factor, Map<Expr, Rational> terms) {
    for (Expr term : formula.terms()) {
      List<Expr> sums = term.factors().stream().filter(Add.class::isInstance).toList();
      if (sums.size() == 1) {
        addTerms(sums.get(0), mul(factor, div(term, sums.get(0))), terms);
      } else {
        Expr product = mul(factor, term);
        gather(terms, product.withoutCoefficient(), product.coefficient());
      }
    }
  }

  private static <K> void gather(Map<K, Rational> weights, K key, Rational more) {
    Rational sum = weights.getOrDefault(key, Rational.ZERO).add(more);
    if (sum.signum() == 0) {
      weights.remove(key);
    } else {
      weights.put(key, sum);
    }
  }

  public int count() {
    return members.length;
  }

  /** One law's sum, for states that lie in an array from a place on. */
  public double total(int law, double[] states, int first) {
    double sum = 0;
    for (int k = 0; k < members[law].length; k++) {
      sum += weights[law][k] * states[first + members[law][k]];
    }
    return sum;
  }

  /** Brings a sum back to its total by the least relative change, unless it is within rounding. */
  public void restore(int law, double total, double[] states, int first) {
    int[] member = members[law];
    double[] weight = weights[law];
    double excess = -total;
    double size = 0;
    for (int k = 0; k < member.length; k++) {
      double term = weight[k] * states[first + member[k]];
      excess += term;
      size += Math.abs(term);
    }
    if (!(Math.abs(excess) > ROUNDING * member.length * size && Math.abs(excess) < 1e-3 * size)) {
      return;
    }
    for (int k = 0; k < member.length; k++) {
      double share = Math.abs(states[first + member[k]]) / size;
      states[first + member[k]] -= Math.signum(weight[k]) * excess * share;
    }
  }
}
