package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The steps of a solution, in order and without gaps. */
final class SolvedSteps {
  private final List<SolvedStep> steps;
  private final double[] mesh;
  private final int size;

  /** Where the last search ended, since the next mostly ends there too. Threads may race on it. */
  private int hint;

  /** Each step has so many states. */
  SolvedSteps(List<SolvedStep> steps, int size) {
    this.steps = steps;
    this.size = size;
    mesh = new double[steps.size() + 1];
    for (int i = 0; i < steps.size(); i++) {
      mesh[i] = steps.get(i).from();
    }
    mesh[steps.size()] = steps.get(steps.size() - 1).to();
  }

  /** Where each step begins, and where the last one ends. */
  double[] mesh() {
    return mesh;
  }

  /** The last step that begins at or before a time; the first if none does. */
  SolvedStep at(double time) {
    return steps.get(indexAt(time));
  }

  private int indexAt(double time) {
    int low = hint;
    if (mesh[low] <= time && time < mesh[low + 1]) {
      return low;
    }
    low = 0;
    int high = steps.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      low = mesh[middle] <= time ? middle : low;
      high = mesh[middle] <= time ? high : middle - 1;
    }
    hint = low;
    return low;
  }

  double[] state(double time) {
    SolvedStep step = at(time);
    double[] state = new double[size];
    Arrays.setAll(state, i -> step.state(i, time));
    return state;
  }

  /** Only the part up to a time. */
  SolvedSteps until(double time) {
    List<SolvedStep> kept = new ArrayList<>(steps.subList(0, indexAt(time)));
    kept.add(at(time).until(time));
    return new SolvedSteps(kept, size);
  }

  /** This after a solution in negated time, which ran backwards from the same start. */
  SolvedSteps after(SolvedSteps backward) {
    List<SolvedStep> joined =
        new ArrayList<>(backward.steps.stream().map(SolvedStep::mirrored).toList());
    Collections.reverse(joined);
    joined.addAll(steps);
    return new SolvedSteps(joined, size);
  }
}
