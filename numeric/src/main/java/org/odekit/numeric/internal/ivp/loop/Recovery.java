package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.events.CrossingDetector;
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

  /** A way on. The two that take a step leave it in the result. */
  enum Way {
    /** A step past a singular point; a restart follows it. */
    PAST_POINT,
    /** A step along the present rates, which crosses a surface. */
    TO_SURFACE,
    /** A new piece from the field's present point. */
    RESTART,
    /** None, since an algebraic state has no root to go on with. */
    ROOT_ENDS,
    NONE
  }

  private final VectorField field;
  private final StepResult result;
  private final CrossingDetector crossings;
  private final StepSource source;
  private final @Nullable ConstraintKeeper keeper;

  /** The field where the present leap began, and the shortest step there. */
  private @Nullable VectorField takeOff;

  private double takeOffGrain;
  private int leaps;
  private int leapSteps;
  private @Nullable Breakdown breakdown;

  Recovery(
      VectorField field,
      StepResult result,
      CrossingDetector crossings,
      StepSource source,
      @Nullable ConstraintKeeper keeper) {
    this.keeper = keeper;
    this.crossings = crossings;
    this.source = source;
    this.field = field;
    this.result = result;
  }

  void reset() {
    takeOff = null;
    breakdown = null;
  }

  /**
   * Looks for a way on.
   *
   * @param grain the shortest step
   * @param room the time to the next pause
   * @param stalled whether steps were taken, but got nowhere
   */
  Way find(double grain, double room, double elapsed, double span, boolean stalled) {
    Breakdown here = new Breakdown(field, grain);
    if (!here.hasRates()) {
      double distance = isLeaping() ? Double.NaN : here.regularStart(span);
      if (distance > 0) {
        straightStep(Math.min(room, distance), false);
        return Way.PAST_POINT;
      }
      Way over = bridge(Math.min(room, Math.max(1e3 * grain, 1e-12 * span)), elapsed);
      if (over != Way.NONE) {
        return over;
      }
    } else if (!(stalled && isLeaping())) {
      // The trouble may lie on a surface that is about to be reached, such as an empty tank's.
      straightStep(Math.min(room, Math.max(1e3 * grain, 1e-10 * elapsed)), true);
      if (crossings.find(elapsed, false)) {
        return Way.TO_SURFACE;
      }
      Way over = here.exhaust() ? Way.RESTART : bridge(field.slots[field.layout.stepSize], elapsed);
      if (over != Way.NONE) {
        return over;
      }
      if (here.isTimeless() && leap(grain)) {
        return Way.RESTART;
      }
    }
    // A run that was leaping ends where that began.
    breakdown = takeOff != null ? new Breakdown(takeOff, takeOffGrain) : here;
    return Way.NONE;
  }

  /** None unless the algebraic states are what stalls the run. */
  private Way bridge(double distance, double elapsed) {
    if (keeper == null || !field.system.constraints.hasStates() || isLeaping()) {
      return Way.NONE;
    }
    straightStep(distance, true);
    Way way = keeper.bridge(elapsed);
    source.steps().describeTracks(field, result);
    return way;
  }

  /** Puts a step into the result that follows the present rates, or else stands still. */
  private void straightStep(double distance, boolean alongRates) {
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
    source.steps().describeTracks(field, result);
  }

  boolean isLeaping() {
    return takeOff != null;
  }

  /** Begins a leap, or another stage of one; false if it has had too many. */
  private boolean leap(double grain) {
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

  Optional<Breakdown> breakdown() {
    return Optional.ofNullable(breakdown);
  }
}
