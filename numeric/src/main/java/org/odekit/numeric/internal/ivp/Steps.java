package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The steps of a solution, in order and without gaps. */
final class Steps {
  private final List<Step> steps;
  private final double[] mesh;

  Steps(List<Step> steps) {
    this.steps = steps;
    mesh = new double[steps.size() + 1];
    for (int i = 0; i < steps.size(); i++) {
      mesh[i] = steps.get(i).from();
    }
    mesh[steps.size()] = steps.get(steps.size() - 1).to();
  }

  List<Step> list() {
    return steps;
  }

  /** Where each step begins, and where the last one ends. */
  double[] mesh() {
    return mesh;
  }

  /** The last step that begins at or before a time; the first if none does. */
  Step at(double time) {
    int low = 0;
    int high = steps.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      low = mesh[middle] <= time ? middle : low;
      high = mesh[middle] <= time ? high : middle - 1;
    }
    return steps.get(low);
  }

  double[] state(double time) {
    return at(time).state(time);
  }

  /** Only the part up to a time. */
  Steps until(double time) {
    List<Step> kept = new ArrayList<>(steps.subList(0, steps.indexOf(at(time))));
    kept.add(at(time).until(time));
    return new Steps(kept);
  }

  /** This after a solution in negated time, which ran backwards from the same start. */
  Steps after(Steps backward) {
    List<Step> joined = new ArrayList<>(backward.steps.stream().map(Step::mirrored).toList());
    Collections.reverse(joined);
    joined.addAll(steps);
    return new Steps(joined);
  }
}
