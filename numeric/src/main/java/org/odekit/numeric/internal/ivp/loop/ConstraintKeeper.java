package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.events.EventFirer;
import org.odekit.numeric.internal.ivp.events.ModeSelector;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.CompiledConstraints;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;
import org.odekit.numeric.internal.roots.NewtonIteration;
import org.odekit.numeric.internal.roots.RootChooser;

/**
 * Keeps one run on its constraints: it projects the end of each step onto them, solves them again
 * after a jump, and carries the algebraic states over a point where their slopes are infinite.
 */
final class ConstraintKeeper {
  /** So many bridges in a row that cover next to no time show that the root has ended. */
  private static final int MOST_BRIDGES = 12;

  /** A bridge moves an algebraic state by at most this part of its peak, as a fifth root would. */
  private static final double LONGEST_BRIDGE = 2e-2;

  /** An algebraic state below this part of its peak may be the square root of a rounding error. */
  private static final double FAINT = 1e-6;

  private final VectorField field;
  private final StepResult result;
  private final CompiledConstraints constraints;
  private final NewtonIteration[] invariants;
  private final NewtonIteration frozen;
  private final NewtonIteration free;
  private final @Nullable RootChooser[] choosers;

  /** Below this relative size, a correction is the integrator's own error. */
  private final double drift;

  /** By slot, each state's size in the last step. */
  private final double[] scales;

  /** The sign of each block's determinant on the branch that is being followed. */
  private final double[] branches;

  private final double[] peaks;

  private boolean begun;
  private int culprit;
  private int bridges;
  private double lastBridge;

  ConstraintKeeper(
      VectorField field,
      StepResult result,
      ErrorBounds bounds,
      ModeSelector modes,
      EventFirer events,
      double[] peaks) {
    this.peaks = peaks;
    this.field = field;
    this.result = result;
    constraints = field.system.constraints;
    invariants =
        constraints.invariants.stream().map(NewtonIteration::new).toArray(NewtonIteration[]::new);
    frozen = new NewtonIteration(constraints.frozen);
    free = new NewtonIteration(constraints.free);
    choosers = new RootChooser[constraints.freeBlocks.size()];
    branches = new double[choosers.length];
    scales = new double[field.layout.parameters];
    drift = Math.max(1e-7, 100 * bounds.stiff());
    events.restoreBy(
        () -> {
          Ending.Kind failure = restore(modes);
          if (failure != null) {
            events.fail(failure, failure == Ending.Kind.FOLD ? culprit : -1);
          }
        });
  }

  void reset() {
    Arrays.fill(scales, 0);
    Arrays.fill(branches, 0);
    begun = false;
    bridges = 0;
    culprit = constraints.first;
  }

  /** The algebraic state whose equation was the last to fail. */
  int culprit() {
    return culprit;
  }

  /** Moves the end of the step in the result onto the constraints; false if it must be shorter. */
  boolean project() {
    double[] at = result.slotsAt(field, 1);
    for (int slot = SlotLayout.STATES; slot < scales.length; slot++) {
      scales[slot] = Math.max(Math.abs(field.slots[slot]), Math.abs(at[slot]));
    }
    double farthest = Math.max(1e-3, drift);
    for (NewtonIteration level : invariants) {
      if (!level.refine(at, scales, farthest)) {
        return false;
      }
    }
    if (constraints.hasStates() && !(frozen.refine(at, scales, farthest) && keepsBranch(frozen))) {
      return false;
    }
    System.arraycopy(at, SlotLayout.STATES, result.values(), StepResult.STATES, constraints.end);
    return true;
  }

  private boolean keepsBranch(NewtonIteration looked) {
    for (int block = 0; block < branches.length; block++) {
      if (branches[block] * looked.orientation(block) < 0) {
        culprit = firstOf(block);
        return false;
      }
    }
    noteBranch(looked);
    return true;
  }

  private void noteBranch(NewtonIteration looked) {
    for (int block = 0; block < branches.length; block++) {
      double sign = looked.orientation(block);
      branches[block] = Math.abs(sign) == 1 ? sign : branches[block];
    }
  }

  private int firstOf(int block) {
    List<Integer> sizes = field.system.dynamics.constraints().blockSizes();
    return constraints.first + sizes.stream().limit(block).mapToInt(size -> size).sum();
  }

  /**
   * Makes the states and the modes agree with the constraints, and with each other, at a restart.
   * Gives the reason if that cannot be done.
   */
  private Ending.@Nullable Kind restore(ModeSelector modes) {
    boolean mayJump = constraints.mayJump || !begun;
    begun = true;
    for (int pass = 0; pass < 8 + branches.length; pass++) {
      double[] at = field.trialSlots(field.slots[SlotLayout.OFFSET]);
      boolean moved = false;
      for (NewtonIteration level : invariants) {
        if (!holds(level, at)) {
          if (!mayJump || !level.converge(at, false)) {
            return Ending.Kind.BROKEN_CONSTRAINT;
          }
          moved = true;
        }
      }
      if (constraints.hasStates()) {
        if (!holds(free, at)) {
          if (!solveBlocks(at)) {
            return Ending.Kind.FOLD;
          }
          moved = true;
        }
        noteBranch(free);
        moved |= comeToRest(at);
      }
      if (!moved) {
        return null;
      }
      for (int slot = SlotLayout.STATES; slot < SlotLayout.STATES + constraints.end; slot++) {
        field.set(slot, at[slot]);
      }
      SlotLayout layout = field.layout;
      double[] before = Arrays.copyOfRange(field.slots, layout.modes, layout.rates);
      modes.forgetDeparture();
      modes.choose();
      if (Arrays.equals(before, 0, before.length, field.slots, layout.modes, layout.rates)) {
        return null;
      }
    }
    return Ending.Kind.CHATTER;
  }

  /**
   * Flows through valves die out in a finite time, and then go as the root of the heads' rounding
   * errors. They are put to zero if the equations allow it, and nothing drives them on from there.
   */
  private boolean comeToRest(double[] at) {
    double[] rest = null;
    for (int i = constraints.first; i < constraints.end; i++) {
      double size = Math.abs(at[SlotLayout.STATES + i]);
      if (size > 0 && size < FAINT * peaks[i]) {
        rest = rest == null ? at.clone() : rest;
        rest[SlotLayout.STATES + i] = 0;
      }
    }
    if (rest == null) {
      return false;
    }
    free.look(rest);
    double[] rates = new double[field.layout.size];
    field.rates(rest, rates);
    boolean rests = free.isExact() && VectorField.firstUndefined(rates, 0, rates.length) < 0;
    if (rests) {
      System.arraycopy(rest, 0, at, 0, at.length);
    }
    return rests;
  }

  private boolean holds(NewtonIteration equations, double[] at) {
    equations.look(at);
    return equations.isWithin(drift, at, scales);
  }

  private boolean solveBlocks(double[] at) {
    for (int block = 0; block < choosers.length; block++) {
      RootChooser chooser = choosers[block];
      if (chooser == null) {
        chooser = new RootChooser(constraints.freeBlocks.get(block));
        choosers[block] = chooser;
      }
      if (!chooser.choose(at, branches[block], false)) {
        culprit = firstOf(block);
        return false;
      }
    }
    free.look(at);
    return true;
  }

  /**
   * Gives the straight step in the result the algebraic states that belong to its end. That passes
   * a point such as z = 0 of z^3 = x, but not a fold, beyond which any root is far away.
   */
  Recovery.Way bridge(double elapsed) {
    double[] values = result.values();
    double[] at = result.slotsAt(field, 1);
    for (int i = 0; i < field.layout.size; i++) {
      double start = field.slots[SlotLayout.STATES + i];
      if (constraints.isAlgebraic(i)) {
        at[SlotLayout.STATES + i] = start;
      } else if (!(Math.abs(at[SlotLayout.STATES + i] - start) <= 1e-6 * peaks[i])
          && !(peaks[i] == 0 && Double.isFinite(values[result.rates + i]))) {
        return Recovery.Way.NONE;
      }
    }
    bridges = elapsed - lastBridge > 1e-6 * elapsed ? 1 : bridges + 1;
    lastBridge = elapsed;
    if (bridges > MOST_BRIDGES || !solveBlocks(at) || !keepsBranch(free)) {
      return Recovery.Way.ROOT_ENDS;
    }
    for (int i = constraints.first; i < constraints.end; i++) {
      double change = at[SlotLayout.STATES + i] - field.slots[SlotLayout.STATES + i];
      if (Math.abs(change) > LONGEST_BRIDGE * peaks[i] && peaks[i] > 0 && elapsed > 0) {
        culprit = i;
        return Recovery.Way.ROOT_ENDS;
      }
      values[StepResult.STATES + i] = at[SlotLayout.STATES + i];
    }
    return Recovery.Way.PAST_POINT;
  }
}
