package org.odekit.numeric.internal.ivp.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.odekit.numeric.internal.roots.Sparsity;

/**
 * Where the LU factors of {@code shift I - J} are not zero, when the pivots are the diagonal in
 * minimum-degree order. With no search for pivots the pattern is found once. A poor pivot spoils
 * its step, which the defect check then refuses; a shorter step has a larger shift.
 */
final class EliminationPattern {
  /** For each unknown, its turn in the elimination. Rows and columns below are in that order. */
  final int[] ranks;

  /** Each row's entries lie from its start to the next row's, with their columns rising. */
  final int[] rowStarts;

  final int[] columns;
  final int[] diagonal;

  /** The place of each entry of the Jacobian. */
  final int[] places;

  EliminationPattern(Sparsity sparsity) {
    int size = sparsity.size();
    ranks = sparsity.eliminationRanks();
    List<List<Integer>> given = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    for (int k = 0; k < sparsity.entries(); k++) {
      given.get(ranks[sparsity.row(k)]).add(ranks[sparsity.column(k)]);
    }
    rowStarts = new int[size + 1];
    diagonal = new int[size];
    int[] found = new int[size];
    BitSet row = new BitSet(size);
    for (int i = 0; i < size; i++) {
      row.set(i);
      given.get(i).forEach(row::set);
      int next = rowStarts[i];
      for (int j = row.nextSetBit(0); j >= 0; j = row.nextSetBit(j + 1)) {
        for (int k = diagonal[j] + 1; j < i && k < rowStarts[j + 1]; k++) {
          row.set(found[k]);
        }
        found = next < found.length ? found : Arrays.copyOf(found, 2 * next);
        diagonal[i] = j == i ? next : diagonal[i];
        found[next++] = j;
      }
      rowStarts[i + 1] = next;
      row.clear();
    }
    columns = Arrays.copyOf(found, rowStarts[size]);
    places = new int[sparsity.entries()];
    for (int k = 0; k < places.length; k++) {
      int i = ranks[sparsity.row(k)];
      places[k] =
          Arrays.binarySearch(columns, rowStarts[i], rowStarts[i + 1], ranks[sparsity.column(k)]);
    }
  }
}
