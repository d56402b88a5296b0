package org.odekit.symbolic.internal.poly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.odekit.symbolic.internal.budget.Budget;

/** Finds the linear relations among rational functions, by sparse Gaussian elimination. */
public final class LinearRelations {
  /** A combination of the elements: its weights, and its coefficient for each numbered monomial. */
  private record Row(TreeMap<Integer, Fraction> weights, TreeMap<Integer, Fraction> entries) {}

  private final Field field;
  private final IntPredicate isConstant;
  private final Map<List<Integer>, Integer> monomials = new HashMap<>();

  private LinearRelations(Field field, IntPredicate isConstant) {
    this.field = field;
    this.isConstant = isConstant;
  }

  /**
   * A basis of the weights that make the elements sum to zero. The last non-zero weight of each is
   * 1, and comes later than that of the one before.
   *
   * @param isConstant the variables that the weights may hold
   */
  public static List<List<Fraction>> of(
      List<Fraction> elements, Field field, IntPredicate isConstant) {
    List<Fraction> normal = new ArrayList<>();
    Poly denominator = Poly.ONE;
    for (Fraction element : elements) {
      Fraction next = field.normal(element);
      normal.add(next);
      denominator = Gcd.lcm(denominator, next.denominator());
    }
    List<Poly> cleared = new ArrayList<>();
    for (Fraction element : normal) {
      cleared.add(element.numerator().multiply(denominator.divide(element.denominator())));
    }
    return new LinearRelations(field, isConstant).eliminate(cleared);
  }

  /** Weights for which the elements sum to the target, if there are any. */
  public static Optional<List<Fraction>> combination(
      Fraction target, List<Fraction> elements, Field field, IntPredicate isConstant) {
    List<Fraction> all = new ArrayList<>(elements);
    all.add(target.negate());
    return of(all, field, isConstant).stream()
        .filter(weights -> weights.get(elements.size()).isOne())
        .findFirst()
        .map(weights -> weights.subList(0, elements.size()));
  }

  private List<List<Fraction>> eliminate(List<Poly> elements) {
    List<List<Fraction>> relations = new ArrayList<>();
    Map<Integer, Row> pivots = new HashMap<>();
    for (int i = 0; i < elements.size(); i++) {
      Row row = new Row(new TreeMap<>(Map.of(i, Fraction.ONE)), entries(elements.get(i)));
      while (!row.entries.isEmpty()) {
        int last = row.entries.lastKey();
        Row pivot = pivots.putIfAbsent(last, row);
        if (pivot == null) {
          break;
        }
        Fraction factor =
            field
                .divide(row.entries.lastEntry().getValue(), pivot.entries.lastEntry().getValue())
                .negate();
        addMultiple(row.entries, factor, pivot.entries);
        addMultiple(row.weights, factor, pivot.weights);
      }
      if (row.entries.isEmpty()) {
        List<Fraction> weights =
            new ArrayList<>(Collections.nCopies(elements.size(), Fraction.ZERO));
        row.weights.forEach(weights::set);
        relations.add(weights);
      }
    }
    return relations;
  }

  private void addMultiple(
      Map<Integer, Fraction> sum, Fraction factor, Map<Integer, Fraction> other) {
    Budget.spend(3L * other.size());
    other.forEach(
        (key, value) -> {
          Fraction total = sum.getOrDefault(key, Fraction.ZERO).add(field.multiply(factor, value));
          if (total.isZero()) {
            sum.remove(key);
          } else {
            sum.put(key, total);
          }
        });
  }

  private TreeMap<Integer, Fraction> entries(Poly element) {
    TreeMap<Integer, Fraction> entries = new TreeMap<>();
    for (Term term : element.terms()) {
      List<Integer> monomial = new ArrayList<>();
      Poly coefficient = Poly.of(term.number());
      for (int variable = 0; variable <= element.mainVariable(); variable++) {
        int exponent = term.exponent(variable);
        if (exponent > 0 && isConstant.test(variable)) {
          coefficient = coefficient.multiply(Poly.power(variable, exponent));
        } else if (exponent > 0) {
          monomial.add(variable);
          monomial.add(exponent);
        }
      }
      entries.merge(
          monomials.computeIfAbsent(monomial, key -> monomials.size()),
          Fraction.of(coefficient),
          Fraction::add);
    }
    return entries;
  }
}
