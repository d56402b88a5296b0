package org.odekit.numeric.internal.compile;

import java.util.ArrayList;
import java.util.List;

/** A finished program, in which every operation leads to an output. */
record Listing(List<Operation> operations, List<Integer> outputs) {

  /** Keeps only the operations that the outputs need. */
  static Listing of(List<Operation> all, List<Integer> outputs) {
    boolean[] needed = new boolean[all.size()];
    for (int output : outputs) {
      needed[output] = true;
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      for (int operand : all.get(i).operands()) {
        needed[operand] |= needed[i];
      }
    }
    int[] moved = new int[all.size()];
    List<Operation> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (needed[i]) {
        Operation old = all.get(i);
        moved[i] = kept.size();
        List<Integer> operands = renumbered(old.operands(), moved);
        kept.add(new Operation(old.kind(), operands, old.number(), old.function(), old.formula()));
      }
    }
    return new Listing(kept, renumbered(outputs, moved));
  }

  private static List<Integer> renumbered(List<Integer> places, int[] moved) {
    List<Integer> result = new ArrayList<>(places.size());
    for (int place : places) {
      result.add(moved[place]);
    }
    return result;
  }

  /** For each operation, the last one that uses it; itself if none does. */
  int[] lastUses() {
    int[] last = new int[operations.size()];
    for (int i = 0; i < last.length; i++) {
      last[i] = i;
      for (int operand : operations.get(i).operands()) {
        last[operand] = i;
      }
    }
    return last;
  }

  /** For each operation, the outputs that it gives. */
  List<List<Integer>> destinations() {
    List<List<Integer>> destinations = new ArrayList<>();
    for (int i = 0; i < operations.size(); i++) {
      destinations.add(new ArrayList<>(0));
    }
    for (int j = 0; j < outputs.size(); j++) {
      destinations.get(outputs.get(j)).add(j);
    }
    return destinations;
  }
}
