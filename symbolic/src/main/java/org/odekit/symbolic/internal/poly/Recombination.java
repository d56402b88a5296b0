package org.odekit.symbolic.internal.poly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.odekit.symbolic.internal.budget.Budget;

/** Finds the true factors of a polynomial among the products of its image's factors. */
final class Recombination {
  private Recombination() {}

  /**
   * Tries the smaller subsets first.
   *
   * @param lift the factor of what is left of the polynomial that a subset stands for, if any
   */
  static List<Poly> of(
      Poly poly, List<Poly> pieces, BiFunction<Poly, List<Poly>, Optional<Poly>> lift) {
    List<Poly> factors = new ArrayList<>();
    List<Poly> left = new ArrayList<>(pieces);
    Poly rest = poly;
    int size = 1;
    while (2 * size <= left.size()) {
      List<Poly> chosen = new ArrayList<>();
      Poly current = rest;
      Optional<Poly> found = search(left, size, chosen, subset -> lift.apply(current, subset));
      if (found.isPresent()) {
        factors.add(found.get());
        rest = rest.divide(found.get());
        left.removeAll(chosen);
      } else {
        size++;
      }
    }
    factors.add(rest);
    return factors;
  }

  /** On success the subset is left in {@code chosen}. */
  private static Optional<Poly> search(
      List<Poly> pieces, int wanted, List<Poly> chosen, Function<List<Poly>, Optional<Poly>> lift) {
    Budget.spend(1);
    if (wanted == 0) {
      return lift.apply(chosen);
    }
    for (int i = 0; i + wanted <= pieces.size(); i++) {
      chosen.add(pieces.get(i));
      Optional<Poly> found = search(pieces.subList(i + 1, pieces.size()), wanted - 1, chosen, lift);
      if (found.isPresent()) {
        return found;
      }
      chosen.remove(chosen.size() - 1);
    }
    return Optional.empty();
  }
}
