package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.stiff.Linearization;
import org.odekit.numeric.internal.stiff.Sparsity;

/**
 * The rates that one run follows at present: a system with its parameters, its modes and the
 * current straight piece of each input.
 *
 * <p>Where the rates on both sides of a surface point at it, the solution slides along it. It then
 * follows Filippov's mixture of the two, in the shares that keep the gap at zero.
 */
final class Field {
  private static final int FIRST_STATE = CompiledSystem.FIRST_STATE;

  private final CompiledSystem system;
  private final double[] slots;
  private final double[] inputLevels;

  /** The surfaces slid along. Their modes are those of the lower side. */
  private final List<Integer> sliding = new ArrayList<>();

  private double inputTime;
  private @Nullable Sparsity full;

  Field(CompiledSystem system, double[] parameters) {
    this.system = system;
    slots = new double[system.slots.size()];
    inputLevels = new double[system.dynamics.inputs().size()];
    System.arraycopy(
        parameters, 0, slots, system.firstParameter, system.firstInput - system.firstParameter);
  }

  private Field(Field original) {
    system = original.system;
    slots = original.slots.clone();
    inputLevels = original.inputLevels.clone();
    inputTime = original.inputTime;
    sliding.addAll(original.sliding);
  }

  /** Takes the piece of each input that begins at or runs through a time. */
  void readInputs(double time) {
    inputTime = time;
    for (int i = 0; i < inputLevels.length; i++) {
      Input input = system.dynamics.inputs().get(i);
      inputLevels[i] = input.value(time);
      slots[system.firstInput + inputLevels.length + i] = input.slope(time);
    }
  }

  /** The slots at a point. They are this field's own, and hold until it is next used. */
  double[] at(double time, double[] state) {
    slots[0] = time;
    System.arraycopy(state, 0, slots, FIRST_STATE, system.size);
    for (int i = 0; i < inputLevels.length; i++) {
      double slope = slots[system.firstInput + inputLevels.length + i];
      slots[system.firstInput + i] = inputLevels[i] + slope * (time - inputTime);
    }
    return slots;
  }

  /** What holds at present, for steps to keep. */
  Step.Setting setting() {
    double[] parameters = Arrays.copyOfRange(slots, system.firstParameter, system.firstInput);
    if (sliding.isEmpty()) {
      return Step.Setting.of(parameters);
    }
    Field kept = new Field(this);
    return new Step.Setting(parameters, (time, state) -> new Field(kept).slides(time, state));
  }

  private List<Slide> slides(double time, double[] state) {
    double[] shares = shares(time, state);
    return IntStream.range(0, shares.length)
        .mapToObj(
            k -> new Slide(system.surfaces.get(sliding.get(k)), mode(sliding.get(k)), shares[k]))
        .toList();
  }

  double mode(int surface) {
    return slots[system.firstMode + surface];
  }

  void setMode(int surface, double mode) {
    sliding.remove(Integer.valueOf(surface));
    slots[system.firstMode + surface] = mode;
  }

  /** Slides between the region of the given mode and the one above it. */
  void slide(int surface, double lowerMode) {
    setMode(surface, lowerMode);
    sliding.add(surface);
    Collections.sort(sliding);
  }

  List<Integer> sliding() {
    return sliding;
  }

  double[] rates(double time, double[] state) {
    at(time, state);
    double[] rates = modeRates();
    if (sliding.isEmpty()) {
      return rates;
    }
    double[][] changes = changes(rates);
    DMatrixRMaj effects = effects(rates, changes);
    // The second round takes out the rounding of the first, which is that of the large jumps.
    for (int round = 0; round < 2; round++) {
      double[] shares = shares(rates, effects);
      for (int i = 0; i < rates.length; i++) {
        for (int k = 0; k < shares.length; k++) {
          rates[i] += shares[k] * changes[k][i];
        }
      }
    }
    // A state that is itself held at a level must not creep.
    for (int j : sliding) {
      if (system.heldStates[j] >= 0) {
        rates[system.heldStates[j]] = 0;
      }
    }
    return rates;
  }

  /** For each surface slid along, the share of its upper side; sliding lasts from 0 to 1. */
  double[] shares(double time, double[] state) {
    at(time, state);
    double[] rates = modeRates();
    return shares(rates, effects(rates, changes(rates)));
  }

  /** The shares to add to some rates, so that every gap slid along stands still. */
  private double[] shares(double[] rates, DMatrixRMaj effects) {
    double[] gapRates = gapRates(rates);
    DMatrixRMaj wanted = new DMatrixRMaj(sliding.size(), 1);
    Arrays.setAll(wanted.data, k -> -gapRates[sliding.get(k)]);
    DMatrixRMaj shares = wanted.createLike();
    if (!CommonOps_DDRM.solve(effects, wanted, shares)) {
      shares.fill(Double.NaN);
    }
    return shares.data;
  }

  /** What each change does to the rate of each gap slid along. */
  private DMatrixRMaj effects(double[] lower, double[][] changes) {
    int count = sliding.size();
    DMatrixRMaj effects = new DMatrixRMaj(count, count);
    double[] base = gapRates(lower);
    for (int k = 0; k < count; k++) {
      double[] upper = lower.clone();
      for (int i = 0; i < upper.length; i++) {
        upper[i] += changes[k][i];
      }
      double[] changed = gapRates(upper);
      for (int j = 0; j < count; j++) {
        effects.set(j, k, changed[sliding.get(j)] - base[sliding.get(j)]);
      }

      if (effects.get(k, k) == 0) {
        // Both sides agree, so any share will do.
        effects.set(k, k, -Double.MIN_NORMAL);
      }
    }
    return effects;
  }

  /** What going over to the upper side of each surface slid along adds to the rates. */
  private double[][] changes(double[] lower) {
    double[][] changes = new double[sliding.size()][];
    for (int k = 0; k < changes.length; k++) {
      changes[k] = upperRates(sliding.subList(k, k + 1));
      for (int i = 0; i < lower.length; i++) {
        changes[k][i] -= lower[i];
      }
    }
    return changes;
  }

  private double[] upperRates(List<Integer> surfaces) {
    surfaces.forEach(surface -> slots[system.firstMode + surface] += modeStride(surface));
    double[] rates = modeRates();
    surfaces.forEach(surface -> slots[system.firstMode + surface] -= modeStride(surface));
    return rates;
  }

  private int modeStride(int surface) {
    return Slide.stride(system.surfaces.get(surface));
  }

  /** Whether sliding is well defined: on several surfaces at once, their effects must add up. */
  boolean isDetermined(double time, double[] state) {
    if (sliding.size() < 2) {
      return true;
    }
    at(time, state);
    double[] lower = modeRates();
    double[][] changes = changes(lower);
    double[] upper = upperRates(sliding);
    for (int i = 0; i < lower.length; i++) {
      double sum = lower[i];
      double size = Math.abs(sum);
      for (double[] change : changes) {
        sum += change[i];
        size += Math.abs(change[i]);
      }
      if (Math.abs(upper[i] - sum) > 1e-9 * size) {
        return false;
      }
    }
    return true;
  }

  /** A branch may be undefined just past its surface, where the other branch then stands in. */
  private double[] modeRates() {
    double[] rates = new double[system.size];
    system.rates.evaluate(slots, rates);
    if (!system.surfaces.isEmpty() && firstUndefined(rates) >= 0) {
      double[] own = slots.clone();
      double[] gaps = new double[2 * system.surfaces.size()];
      for (int j = 0; j < system.surfaces.size(); j++) {
        system.gaps.evaluate(own, gaps);
        own[system.firstMode + j] = system.surfaces.get(j).region(gaps[j]);
      }
      system.rates.evaluate(own, rates);
    }
    return rates;
  }

  /** The index of the first value that is not finite, or -1. */
  static int firstUndefined(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return -1;
  }

  /** Each surface's gap, and then each gap's magnitude. */
  double[] gaps(double time, double[] state) {
    double[] gaps = new double[2 * system.surfaces.size()];
    system.gaps.evaluate(at(time, state), gaps);
    return gaps;
  }

  /** How fast each gap changes at the point last visited, if the states have these rates. */
  double[] gapRates(double[] rates) {
    System.arraycopy(rates, 0, slots, system.firstRate, rates.length);
    double[] gapRates = new double[system.surfaces.size()];
    system.gapRates.evaluate(slots, gapRates);
    return gapRates;
  }

  double[] magnitudes(double time, double[] state) {
    double[] magnitudes = new double[system.size];
    system.magnitudes.evaluate(at(time, state), magnitudes);
    return finite(magnitudes);
  }

  /** Whether {@link #linearize} is affordable. */
  boolean isDifferentiable() {
    return system.size <= 4 * CompiledSystem.SMALL
        || (sliding.isEmpty() && system.derivatives().isPresent());
  }

  /** Exact, or by differences while sliding. An infinite slope, as of a root at 0, is left out. */
  Linearization linearize(double time, double[] state, double step) {
    CompiledSystem.Derivatives exact = system.derivatives().orElse(null);
    if (exact == null || !sliding.isEmpty()) {
      return byDifferences(time, state, step);
    }
    int entries = exact.sparsity().entries();
    double[] values = new double[entries + system.size];
    exact.kernel().evaluate(at(time, state), values);
    finite(values);
    return new Linearization(
        exact.sparsity(),
        Arrays.copyOf(values, entries),
        Arrays.copyOfRange(values, entries, values.length));
  }

  private Linearization byDifferences(double time, double[] state, double step) {
    int size = system.size;
    full = full == null ? Sparsity.full(size) : full;
    double[] jacobian = new double[size * size];
    for (int j = 0; j < size; j++) {
      double[] above = state.clone();
      double[] below = state.clone();
      above[j] += 1e-5 * state[j];
      below[j] -= 1e-5 * state[j];
      double[] column = slope(rates(time, below), rates(time, above), above[j] - below[j]);
      System.arraycopy(column, 0, jacobian, j * size, size);
    }
    double before = time - 1e-4 * step;
    double after = time + 1e-4 * step;
    return new Linearization(
        full, jacobian, slope(rates(before, state), rates(after, state), after - before));
  }

  private static double[] slope(double[] below, double[] above, double distance) {
    Arrays.setAll(above, i -> (above[i] - below[i]) / distance);
    return finite(above);
  }

  private static double[] finite(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.isFinite(values[i]) ? values[i] : 0;
    }
    return values;
  }
}
