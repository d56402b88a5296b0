package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.step.DenseOutput;
import org.odekit.numeric.internal.ivp.step.RegimeSteps;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.step.TrackWriter;
import org.odekit.numeric.internal.ivp.system.ConservationLaws;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * Looks at a step that has met the tolerance for what its error estimate cannot show: a pulse
 * skipped, a state taken across a zero that holds it, or a conserved sum that has drifted.
 */
final class StepGuard {
  private static final double NOISE = TrackWriter.NOISE;

  private final VectorField field;
  private final StepResult result;
  private final ErrorScale scale;
  private final SlotLayout layout;
  private final int ownStates;
  private final boolean[] held;
  private final double[] rates;

  /** The states as the last event left them, which fix the conserved sums. */
  private final double[] anchor;

  private double[] totals = {};
  private boolean totalsKnown;
  private @Nullable ConservationLaws laws;

  StepGuard(VectorField field, StepResult result, ErrorScale scale) {
    this.field = field;
    this.result = result;
    this.scale = scale;
    layout = field.layout;
    ownStates = field.system.constraints.first;
    held = new boolean[ownStates];
    rates = new double[layout.size];
    anchor = new double[ownStates];
  }

  boolean isDefined() {
    return VectorField.firstUndefined(result.values(), StepResult.STATES, 2 * layout.size) < 0;
  }

  /** Whether the dense output shows that the step has skipped no pulse. */
  boolean resolvesPulses() {
    double from = field.slots[SlotLayout.OFFSET];
    double size = field.slots[layout.stepSize];
    return field.system.pulses.areResolved(
        from, from + size, at -> result.slotsAt(field, (at - from) / size));
  }

  /** Tidies the states that are at or across zero; false if the step must be shorter instead. */
  boolean settleZeros(RegimeSteps steps) {
    double[] slots = field.slots;
    double[] values = result.values();
    if (findHeld() && !flushHeld()) {
      return false;
    }
    boolean moved = false;
    boolean tracksChange = false;
    for (int i = 0; i < layout.size; i++) {
      double start = slots[SlotLayout.STATES + i];
      double end = values[StepResult.STATES + i];
      double noise = NOISE * slots[layout.floors + i];
      boolean flushed =
          end != 0 && (Math.abs(end) < ErrorScale.UNDERFLOW || (i < ownStates && held[i]));
      if (flushed) {
        values[StepResult.STATES + i] = 0;
        moved = true;
      } else if (start * Math.signum(end) < 0 && Math.abs(end - start) > 1e-3 * scale.peaks[i]) {
        scale.noteSwing(i);
      }
      // What is within its tolerance has no shape to keep.
      boolean shapeless =
          Math.abs(end) <= noise && Math.abs(start) <= noise && (start != 0 || end != 0);
      if (shapeless && result.isDense()) {
        Arrays.fill(values, result.bulges(i), result.bulges(i) + DenseOutput.BULGES, 0);
      }
      tracksChange |= flushed || shapeless;
    }
    if (moved) {
      field.rates(result.slotsAt(field, 1), rates);
      System.arraycopy(rates, 0, values, result.rates, layout.size);
    }
    if (tracksChange && result.isDense() && steps.regime.trackCount() > 0) {
      steps.describeTracks(field, result);
    }
    return true;
  }

  /**
   * Finds the states that cross zero although, all through the step, their rates at zero would not
   * take them across. They are tested together, and again whenever one of them proves free.
   */
  private boolean findHeld() {
    int count = 0;
    for (int i = 0; i < ownStates; i++) {
      double end = result.values()[StepResult.STATES + i];
      held[i] = field.slots[SlotLayout.STATES + i] >= 0 ? end < 0 : end > 0;
      count += held[i] ? 1 : 0;
    }
    for (double part = 0; part <= 1 && count > 0; ) {
      int freed = freeAt(part);
      count -= freed;
      part = freed > 0 ? 0 : part + 0.5;
    }
    return count > 0;
  }

  private int freeAt(double part) {
    double[] slots = field.slots;
    double[] at = field.trialSlots(slots[SlotLayout.OFFSET] + part * slots[layout.stepSize]);
    for (int i = 0; i < ownStates; i++) {
      double start = slots[SlotLayout.STATES + i];
      double end = result.values()[StepResult.STATES + i];
      at[SlotLayout.STATES + i] = held[i] ? 0 : start + part * (end - start);
    }
    field.rates(at, rates);
    int freed = 0;
    for (int i = 0; i < ownStates; i++) {
      if (held[i] && !(slots[SlotLayout.STATES + i] >= 0 ? rates[i] >= 0 : rates[i] <= 0)) {
        held[i] = false;
        freed++;
      }
    }
    return freed;
  }

  /** Whether the held states are so little across that they may simply be put at zero. */
  private boolean flushHeld() {
    for (int i = 0; i < ownStates; i++) {
      double start = field.slots[SlotLayout.STATES + i];
      double allowed = NOISE * field.slots[layout.floors + i] + 1e-16 * Math.abs(start);
      if (held[i] && start != 0 && Math.abs(result.values()[StepResult.STATES + i]) > allowed) {
        return false;
      }
    }
    return true;
  }

  /** Takes the conserved sums from the present states. */
  void anchorTotals() {
    for (int i = 0; i < ownStates; i++) {
      anchor[i] = field.slots[SlotLayout.STATES + i];
    }
    totalsKnown = false;
  }

  /** Whether it is known that there is no sum to conserve. */
  boolean conservesNothing() {
    return laws != null && totals.length == 0;
  }

  /** Only the long steps of the stiff method gather enough rounding to need this. */
  void conserve() {
    ConservationLaws known = laws;
    if (known == null) {
      known = field.system.conservationLaws();
      laws = known;
      totals = new double[known.count()];
    }
    for (int law = 0; law < totals.length; law++) {
      totals[law] = totalsKnown ? totals[law] : known.total(law, anchor, 0);
      known.restore(law, totals[law], result.values(), StepResult.STATES);
    }
    totalsKnown = true;
  }
}
