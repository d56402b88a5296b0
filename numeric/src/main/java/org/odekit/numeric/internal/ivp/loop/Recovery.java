package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.step.RegimeSteps;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * The ways past a point from which no step can be taken: a straight line too short to matter, or a
 * leap. A leap follows a change that is too quick for the digits of the offset, such as the jump of
 * a relaxation oscillator, by beginning a new piece in the midst of it.
 */
final class Recovery {
  /** A blow-up also passes for a leap, and is told by never slowing down within these bounds. */
  private static final int MOST_LEAPS = 3;

  private static final int MOST_STEPS_IN_A_LEAP = 4000;

  private final VectorField field;
  private final StepResult result;

  /** The field where the present leap began, and the shortest step there. */
  private @Nullable VectorField takeOff;

  private double takeOffGrain;
  private int leaps;
  private int leapSteps;
  private @Nullable Breakdown breakdown;

  Recovery(VectorField field, StepResult result) {
    this.field = field;
    this.result = result;
  }

  void reset() {
    takeOff = null;
    breakdown = null;
  }

  /** Puts a step into the result that follows the present rates, or else stands still. */
  void straightStep(double distance, boolean alongRates, RegimeSteps steps) {
    SlotLayout layout = field.layout;
    double[] slots = field.slots;
    double[] values = result.values();
    result.filled(true);
    Arrays.fill(values, 0);
    slots[layout.stepSize] = distance;
    for (int i = 0; i < layout.size; i++) {
      double rate = alongRates ? slots[layout.rates + i] : 0;
      values[StepResult.STATES + i] = slots[SlotLayout.STATES + i] + distance * rate;
      values[result.rates + i] = rate;
    }
    steps.describeTracks(field, result);
  }

  boolean isLeaping() {
    return takeOff != null;
  }

  /** Begins a leap, or another stage of one; false if it has had too many. */
  boolean leap(double grain) {
    if (takeOff == null) {
      takeOff = field.copy();
      takeOffGrain = grain;
      leaps = 0;
      leapSteps = 0;
    }
    field.setClock(field.time(), 0);
    return ++leaps <= MOST_LEAPS;
  }

  /**
   * Notes a step within a leap, which is over once steps are long again; false if it has failed.
   */
  boolean goesOn(double nextSize) {
    if (nextSize > 64 * takeOffGrain) {
      takeOff = null;
    }
    return ++leapSteps <= MOST_STEPS_IN_A_LEAP;
  }

  /** Notes that the run ends here or, if it was leaping, where that began. */
  void giveUp(double grain) {
    breakdown =
        takeOff != null ? new Breakdown(takeOff, takeOffGrain) : new Breakdown(field, grain);
  }

  Optional<Breakdown> breakdown() {
    return Optional.ofNullable(breakdown);
  }
}
