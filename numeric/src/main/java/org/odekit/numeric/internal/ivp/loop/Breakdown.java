package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * Works out why no step can be taken from a field's present point, and whether there is a way on.
 */
public final class Breakdown {
  private static final double HUGE = 1e250;

  private final VectorField field;
  private final double offset;
  private final double[] state;
  private final double[] rates;

  /** The shortest step. */
  private final double grain;

  Breakdown(VectorField field, double grain) {
    this.field = field;
    this.grain = grain;
    offset = field.slots[SlotLayout.OFFSET];
    state = Arrays.copyOfRange(field.slots, SlotLayout.STATES, field.layout.parameters);
    rates = rates(0, state);
  }

  private double[] rates(double later, double[] at) {
    double[] found = new double[at.length];
    field.rates(offset + later, at, found);
    return found;
  }

  private static int firstUndefined(double[] values) {
    return VectorField.firstUndefined(values, 0, values.length);
  }

  boolean hasRates() {
    return firstUndefined(rates) < 0;
  }

  /**
   * How far past a singular point, such as the centre of a sphere, the solution can start with the
   * same state. NaN unless the rates are integrable up to the point.
   */
  double regularStart(double span) {
    double near = Math.max(1e-30 * span, 4 * grain);
    if (firstUndefined(rates(near, state)) >= 0) {
      near = Math.max(near, 64 * Math.ulp(field.time()));
    }
    double[] first = rates(near, state);
    double[] second = rates(1e6 * near, state);
    for (int i = 0; i < state.length; i++) {
      if (!(Math.abs(first[i]) <= 1e4 * Math.abs(second[i]))) {
        return Double.NaN;
      }
    }
    return firstUndefined(first) < 0 ? near : Double.NaN;
  }

  /** The state, with whatever is about to run out set to zero. */
  public double[] finalState() {
    double[] after = state.clone();
    Arrays.setAll(after, i -> runsOut(i) ? 0 : state[i]);
    return after;
  }

  private boolean runsOut(int i) {
    return Math.signum(state[i]) * rates[i] < 0 && Math.abs(state[i] / rates[i]) < 1e3 * grain;
  }

  /** Gives the field the {@link #finalState}, if something runs out and can rest there. */
  boolean exhaust() {
    double[] after = finalState();
    double[] then = rates(0, after);
    for (int i = 0; i < state.length; i++) {
      if (!Double.isFinite(then[i])
          || (after[i] != state[i] && Math.abs(then[i]) > Math.abs(rates[i]) / 2)) {
        return false;
      }
    }
    for (int i = 0; i < state.length; i++) {
      field.set(SlotLayout.STATES + i, after[i]);
    }
    return !Arrays.equals(after, state);
  }

  /** Whether the trouble comes from the state alone, and not from a singular time. */
  boolean isTimeless() {
    double[] later = rates(1e4 * grain, state);
    return IntStream.range(0, state.length)
        .allMatch(i -> Math.abs(later[i] - rates[i]) <= 1e-3 * Math.abs(rates[i]));
  }

  /** Whether a state or its rate is about to pass the largest number. */
  private boolean isHuge(int i) {
    return Math.abs(state[i]) > HUGE || (Math.abs(rates[i]) > HUGE && Double.isFinite(rates[i]));
  }

  /** Names the failure, given the state at earlier times since the start. */
  public Ending ending(double start, DoubleFunction<double[]> history) {
    double time = field.time();
    double least = Math.max(grain, 16 * Math.ulp(time));
    double unit = Math.min(Math.max(1e3 * least, 1e-9 * (time - start)), 1e-4 * (time - start));
    double[] near = history.apply(time - unit);
    double[] middle = history.apply(time - 30 * unit);
    double[] far = history.apply(time - 900 * unit);
    double[] farRates = rates(-900 * unit, far);
    for (int i = 0; i < state.length; i++) {
      if (runsOut(i) && Math.abs(rates[i]) > 3 * Math.abs(farRates[i])) {
        return new Ending(Ending.Kind.INFINITE_SLOPE, time, i);
      }
    }
    for (int i = 0; i < state.length; i++) {
      // A finite end is approached by ever smaller gains, a logarithm by equal ones.
      double gain = Math.abs(near[i]) - Math.abs(middle[i]);
      if (gain > 0.9 * Math.abs(middle[i] - far[i]) && gain > 1e-4 * Math.abs(near[i])) {
        return new Ending(Ending.Kind.UNBOUNDED, time, i);
      }
    }
    int largest = 0;
    int steepest = 0;
    double[] steepening = new double[state.length];
    for (int i = 0; i < state.length; i++) {
      steepening[i] = farRates[i] == 0 ? 0 : Math.abs(rates[i] / farRates[i]);
      largest = Math.abs(state[i]) > Math.abs(state[largest]) ? i : largest;
      steepest = steepening[i] > steepening[steepest] ? i : steepest;
    }
    if (IntStream.range(0, state.length).anyMatch(this::isHuge)) {
      return new Ending(Ending.Kind.OVERFLOW, time, largest);
    }
    if (steepening[steepest] > 3) {
      return new Ending(Ending.Kind.INFINITE_SLOPE, time, steepest);
    }
    int undefined = firstUndefined(rates);
    for (double ahead = grain; undefined < 0 && ahead < 1e6 * unit; ahead *= 10) {
      double distance = ahead;
      double[] moved = new double[state.length];
      Arrays.setAll(moved, i -> state[i] + distance * rates[i]);
      undefined = firstUndefined(rates(ahead, moved));
    }
    return undefined < 0
        ? new Ending(Ending.Kind.TOO_MANY_STEPS, time, -1)
        : new Ending(Ending.Kind.UNDEFINED, time, undefined);
  }
}
