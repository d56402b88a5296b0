package org.odekit.symbolic.internal.ode.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.odekit.symbolic.internal.ode.OdeSystem;

/** Splits a system into the smallest blocks that can be solved one after another. */
public final class SystemBlocks {
  private SystemBlocks() {}

  /** Each block holds its own unknowns, and may mention those of earlier blocks. */
  public static List<OdeSystem> of(OdeSystem system) {
    int n = system.unknowns().size();
    List<List<Integer>> mentioned =
        system.equations().stream()
            .map(e -> system.unknownsIn(e).stream().map(system.unknowns()::indexOf).toList())
            .toList();
    int[] equationOf = new int[n];
    Arrays.fill(equationOf, -1);
    for (int equation = 0; equation < n; equation++) {
      if (!assign(equation, mentioned, equationOf, new BitSet())) {
        return List.of(system);
      }
    }
    return components(n, (i, j) -> mentioned.get(equationOf[i]).contains(j)).stream()
        .map(
            block ->
                new OdeSystem(
                    system.x(),
                    block.stream().map(system.unknowns()::get).toList(),
                    block.stream()
                        .map(i -> equationOf[i])
                        .sorted()
                        .map(system.equations()::get)
                        .toList()))
        .toList();
  }

  /** Matches an equation to an unknown of its own, by an augmenting path. */
  private static boolean assign(
      int equation, List<List<Integer>> mentioned, int[] equationOf, BitSet visited) {
    for (int unknown : mentioned.get(equation)) {
      if (!visited.get(unknown)) {
        visited.set(unknown);
        if (equationOf[unknown] < 0
            || assign(equationOf[unknown], mentioned, equationOf, visited)) {
          equationOf[unknown] = equation;
          return true;
        }
      }
    }
    return false;
  }

  /** The strongly connected components of 0 to n - 1, each after those on which it depends. */
  static List<List<Integer>> components(int n, BiPredicate<Integer, Integer> dependsOn) {
    List<BitSet> reached = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      BitSet row = new BitSet();
      for (int j = 0; j < n; j++) {
        row.set(j, i == j || dependsOn.test(i, j));
      }
      reached.add(row);
    }
    for (int via = 0; via < n; via++) {
      for (BitSet row : reached) {
        if (row.get(via)) {
          row.or(reached.get(via));
        }
      }
    }
    return reached.stream()
        .distinct()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .map(row -> row.stream().filter(i -> reached.get(i).equals(row)).boxed().toList())
        .toList();
  }
}
