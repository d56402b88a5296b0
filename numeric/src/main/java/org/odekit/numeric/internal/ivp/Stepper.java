package org.odekit.numeric.internal.ivp;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.Integrators.Attempt;
import org.odekit.numeric.internal.stiff.Linearization;

/**
 * Takes one trustworthy step after another through a smooth field. It chooses the method and the
 * size, and refuses a step that skips a pulse or takes a state across a zero that holds it.
 *
 * <p>Stiffness is found by experiment: now and then the other method is tried with a longer step,
 * and takes over if that step is good.
 */
final class Stepper {
  private static final int STEPS_BETWEEN_TRIALS = 30;

  /** A run this short is not worth a Jacobian. */
  private static final int FEW_STEPS = 200;

  private static final double STIFF_GAIN = 4;
  private static final double EXPLICIT_GAIN = 1.5;

  /** How far one call of an integrator may shrink a step before the tolerances are renewed. */
  private static final double SHRINKAGE = 100;

  private static final int MOST_STEPS_IN_AN_INSTANT = 4000;

  /** A step, and the state at its end, which its polynomial gives only to rounding. */
  record Stride(Step step, double[] end) {}

  private final CompiledSystem system;
  private final Field field;
  private final ErrorScale scale;
  private final Integrators integrators;
  private final double span;
  private double size;
  private boolean stiff;
  private int sinceTrial;
  private int explicitSteps;
  private int stiffSteps;

  Stepper(CompiledSystem system, Field field, ErrorScale scale, double span) {
    this.system = system;
    this.field = field;
    this.scale = scale;
    this.span = span;
    integrators = new Integrators(field);
    size = span / 1000;
  }

  Effort effort(int restarts) {
    return new Effort(explicitSteps, stiffSteps, restarts);
  }

  /** The shortest step that still moves the time by enough to be measured. */
  double leastStep(double time) {
    return Math.max(16 * Math.ulp(time), 1e-40 * span);
  }

  /** The next step, not past the limit; empty if no step is short enough. */
  Optional<Stride> step(double time, double[] state, double limit, Step.Setting setting) {
    double least = leastStep(time);
    size = Math.max(size, 4 * least);
    while (size >= least) {
      double room = limit - time;
      Optional<Attempt> trial = tryOtherMethod(time, state, room);
      double wanted = size * 1.01 >= room ? room : (time + size) - time;
      Attempt attempt =
          trial
              .or(() -> attempt(time, state, wanted, wanted / SHRINKAGE, stiff, false))
              .or(() -> firstStep(time, state, wanted))
              .orElse(null);
      if (attempt == null) {
        size = wanted / SHRINKAGE;
        continue;
      }
      double end = attempt.size() == room ? limit : time + attempt.size();
      Stride stride = end > time ? checked(time, end, state, attempt, setting) : null;
      if (stride != null) {
        size = end == limit ? Math.max(size, attempt.nextSize()) : attempt.nextSize();
        sinceTrial++;
        explicitSteps += stiff ? 0 : 1;
        stiffSteps += stiff ? 1 : 0;
        return attempt.size() < least && end < limit ? Optional.empty() : Optional.of(stride);
      }
      size = attempt.size() / 2;
    }
    return Optional.empty();
  }

  /**
   * A state that leaves zero as a high power has the same relative error in any first step. So as a
   * last resort such states are excused, in a step that is very short and shows no instability.
   */
  private Optional<Attempt> firstStep(double time, double[] state, double wanted) {
    if (wanted > Math.max(1e-28 * span, 2 * SHRINKAGE * leastStep(time))) {
      return Optional.empty();
    }
    return attempt(time, state, wanted, wanted, stiff, true)
        .filter(
            taken -> {
              double[] end = taken.end();
              double[] rates = field.rates(time + wanted, end);
              return IntStream.range(0, end.length)
                  .noneMatch(i -> state[i] == 0 && end[i] != 0 && wanted * rates[i] / end[i] < -1);
            });
  }

  private Optional<Attempt> tryOtherMethod(double time, double[] state, double room) {
    double longer = (time + size * (stiff ? EXPLICIT_GAIN : STIFF_GAIN)) - time;
    boolean brief = explicitSteps < FEW_STEPS && size * FEW_STEPS > span;
    if (sinceTrial < STEPS_BETWEEN_TRIALS || longer > room || (brief && !stiff)) {
      return Optional.empty();
    }
    sinceTrial = 0;
    Optional<Attempt> attempt = attempt(time, state, longer, longer, !stiff, false);
    stiff ^= attempt.isPresent();
    return attempt;
  }

  private Optional<Attempt> attempt(
      double time, double[] state, double wanted, double least, boolean implicit, boolean excused) {
    if (implicit && !field.isDifferentiable()) {
      stiff = false;
      return Optional.empty();
    }
    Linearization linear = implicit ? field.linearize(time, state, wanted) : null;
    double[] absolute = scale.absolute(state, field.magnitudes(time, state), linear, wanted);
    if (excused) {

      double[] rates = field.rates(time, state);
      for (int i = 0; i < state.length; i++) {
        absolute[i] = state[i] == 0 && rates[i] == 0 ? Double.MAX_VALUE : absolute[i];
      }
    }
    return integrators.step(time, state, wanted, least, absolute, scale.relative(implicit), linear);
  }

  /** Null if the step cannot be trusted. */
  private @Nullable Stride checked(
      double from, double to, double[] start, Attempt attempt, Step.Setting setting) {
    double[] end = flushed(attempt.end());
    for (int i = 0; i < end.length; i++) {
      boolean crosses = start[i] >= 0 ? end[i] < 0 : end[i] > 0;
      if (crosses
          && Math.abs(end[i]) <= 10 * scale.floor(i, stiff)
          && system.size > CompiledSystem.SMALL) {
        end[i] = start[i] >= 0 ? 0 : end[i];
      } else if (crosses && isHeldByZero(i, from, start, to, end)) {
        if (Math.abs(end[i]) > 10 * scale.floor(i, stiff) + 1e-16 * Math.abs(start[i])
            && start[i] != 0) {
          return null;
        }
        end[i] = 0;
      }
    }
    DoubleFunction<double[]> inside =
        part -> attempt.dense().getInterpolatedState(part * attempt.size()).getPrimaryState();
    StepPolynomial path = new StepPolynomial(from, to, start, end, attempt.degree(), inside);
    for (int i = 0; i < end.length; i++) {
      if (Math.max(Math.abs(start[i]), Math.abs(end[i])) <= 10 * scale.floor(i, stiff)) {
        path.straighten(i);
      }
    }
    boolean resolved =
        to - from <= 1e-30 * span + 1e-11 * Math.abs(to)
            || system.pulses.areResolved(from, to, time -> field.at(time, path.apply(time)));
    return resolved ? new Stride(new Step(from, to, path, setting), end) : null;
  }

  private static double[] flushed(double[] state) {
    for (int i = 0; i < state.length; i++) {
      state[i] = Math.abs(state[i]) < ErrorScale.UNDERFLOW ? 0 : state[i];
    }
    return state;
  }

  /** Whether, all through a step, a state's rate at zero would not take it across. */
  private boolean isHeldByZero(int index, double from, double[] start, double to, double[] end) {
    double side = start[index] >= 0 ? 1 : -1;
    for (double part = 0; part <= 1; part += 0.5) {
      double[] state = new double[start.length];
      for (int i = 0; i < state.length; i++) {
        state[i] = i == index ? 0 : start[i] + part * (end[i] - start[i]);
      }
      if (!(side * field.rates(from + part * (to - from), state)[index] >= 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Follows a change that is too quick for the time's digits to show, such as the jump of a
   * relaxation oscillator. Gives the state once it has slowed down; empty if it does not.
   */
  Optional<double[]> leap(double time, double[] start) {
    double[] state = start;
    double wanted = leastStep(time);
    for (int i = 0; i < MOST_STEPS_IN_AN_INSTANT && wanted > ErrorScale.UNDERFLOW; i++) {
      if (wanted > 64 * leastStep(time)) {
        size = wanted;
        return Optional.of(state);
      }
      stiff ^=
          i % STEPS_BETWEEN_TRIALS == 0
              && attempt(time, state, STIFF_GAIN * wanted, STIFF_GAIN * wanted, !stiff, false)
                  .isPresent();
      Optional<Attempt> attempt = attempt(time, state, wanted, wanted / SHRINKAGE, stiff, false);
      state = attempt.isPresent() ? flushed(attempt.get().end()) : state;
      wanted = attempt.isPresent() ? attempt.get().nextSize() : wanted / SHRINKAGE;
    }
    return Optional.empty();
  }
}
