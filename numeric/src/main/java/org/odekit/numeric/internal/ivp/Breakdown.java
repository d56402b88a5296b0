package org.odekit.numeric.internal.ivp;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Works out why no step can be taken from a point, and whether there is a way on. */
final class Breakdown {
  private static final double HUGE = 1e250;

  private final Field field;
  private final double time;
  private final double[] state;
  private final double[] rates;

  /** The shortest step. */
  private final double grain;

  Breakdown(Field field, double time, double[] state, double grain) {
    this.field = field;
    this.time = time;
    this.state = state;
    this.grain = grain;
    rates = field.rates(time, state);
  }

  /**
   * A time just after a singular point, such as the centre of a sphere, from which the solution can
   * start with the same state. Empty unless the rates are integrable up to the point.
   */
  OptionalDouble regularStart(double span) {
    double near = Math.max(1e-30 * span, 4 * grain);
    double[] first = field.rates(time + near, state);
    double[] second = field.rates(time + 1e6 * near, state);
    for (int i = 0; i < state.length; i++) {
      if (!(Math.abs(first[i]) <= 1e4 * Math.abs(second[i]))) {
        return OptionalDouble.empty();
      }
    }
    return Field.firstUndefined(first) < 0
        ? OptionalDouble.of(time + near)
        : OptionalDouble.empty();
  }

  /** The state, with whatever is about to run out set to zero. */
  double[] finalState() {
    double[] after = state.clone();
    Arrays.setAll(after, i -> runsOut(i) ? 0 : state[i]);
    return after;
  }

  private boolean runsOut(int i) {
    return Math.signum(state[i]) * rates[i] < 0 && Math.abs(state[i] / rates[i]) < 1e3 * grain;
  }

  /** The {@link #finalState}, if something runs out and the solution can rest there. */
  Optional<double[]> exhausted() {
    double[] after = finalState();
    double[] then = field.rates(time, after);
    for (int i = 0; i < state.length; i++) {
      if (!Double.isFinite(then[i])
          || (after[i] != state[i] && Math.abs(then[i]) > Math.abs(rates[i]) / 2)) {
        return Optional.empty();
      }
    }
    return Arrays.equals(after, state) ? Optional.empty() : Optional.of(after);
  }

  /** Whether the trouble comes from the state alone, and not from a singular time. */
  boolean isTimeless() {
    double[] later = field.rates(time + 1e4 * grain, state);
    double[] sizes = field.magnitudes(time, state);
    return IntStream.range(0, state.length)
        .allMatch(i -> Math.abs(later[i] - rates[i]) <= 1e-6 * sizes[i]);
  }

  /** The straight line on from here, for a distance too short to matter. */
  Step tangent(double distance, Step.Setting setting) {
    double[] start = state.clone();
    DoubleFunction<double[]> line =
        at -> {
          double[] moved = new double[start.length];
          Arrays.setAll(moved, i -> start[i] + (at - time) * rates[i]);
          return moved;
        };
    return new Step(time, time + distance, line, setting);
  }

  /** Names the failure, given the state at earlier times since the start. */
  Ending ending(double start, DoubleFunction<double[]> history) {
    double unit = Math.min(Math.max(1e3 * grain, 1e-9 * (time - start)), 1e-4 * (time - start));
    double[] near = history.apply(time - unit);
    double[] middle = history.apply(time - 30 * unit);
    double[] far = history.apply(time - 900 * unit);
    double[] farRates = field.rates(time - 900 * unit, far);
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
    if (Math.abs(state[largest]) > HUGE
        || Arrays.stream(rates).anyMatch(rate -> Math.abs(rate) > HUGE && Double.isFinite(rate))) {
      return new Ending(Ending.Kind.OVERFLOW, time, largest);
    }
    if (steepening[steepest] > 3) {
      return new Ending(Ending.Kind.INFINITE_SLOPE, time, steepest);
    }
    int undefined = Field.firstUndefined(rates);
    for (double ahead = grain; undefined < 0 && ahead < 1e6 * unit; ahead *= 10) {
      undefined =
          Field.firstUndefined(
              field.rates(time + ahead, tangent(ahead, field.setting()).state(time + ahead)));
    }
    return undefined < 0
        ? new Ending(Ending.Kind.TOO_MANY_STEPS, time, -1)
        : new Ending(Ending.Kind.UNDEFINED, time, undefined);
  }
}
