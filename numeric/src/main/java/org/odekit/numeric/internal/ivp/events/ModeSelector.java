package org.odekit.numeric.internal.ivp.events;

import java.util.Arrays;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/** Sets each mode at a restart: by its gap's sign or, on its surface, by where the rates lead. */
public final class ModeSelector {
  /** Modes that depend on each other settle in a pass or two, unless they never do. */
  private static final int MOST_PASSES = 8;

  /** A state is moved onto a surface by no more than this part of its largest size so far. */
  private static final double LARGEST_LANDING = 1e-9;

  /** A crossing is placed to within about this many units in the last place of its time. */
  private static final int MOST_NUDGES = 4;

  private final CompiledEvents compiled;
  private final SwitchingSurface[] surfaces;
  private final VectorField field;
  private final CrossingDetector crossings;
  private final double[] gradient;

  /** Whether the solution is known to be on each surface, and how far from it it then is. */
  private final boolean[] arrived;

  private final double[] allowances;

  /** The surfaces that the solution is on, each with the mode right on it. */
  private final int[] touched;

  private final double[] touchedModes;
  private int touchedCount;
  private final boolean[] isTouched;

  /** The surface that the solution is leaving after resting on it. */
  private int departed = -1;

  /** The surface along which sliding has just ended; right there its rates may say either. */
  private int released = -1;

  public ModeSelector(CompiledEvents compiled, VectorField field, CrossingDetector crossings) {
    this.compiled = compiled;
    this.surfaces = compiled.surfaces;
    this.field = field;
    this.crossings = crossings;
    gradient = new double[surfaces.length == 0 ? 0 : 1 + field.layout.size];
    arrived = new boolean[surfaces.length];
    allowances = new double[surfaces.length];
    touched = new int[surfaces.length];
    isTouched = new boolean[surfaces.length];
    touchedModes = new double[surfaces.length];
  }

  /**
   * Puts the state exactly on the surface just reached, if moving one part by a trifle does that.
   */
  public void land(double[] peaks, double elapsed) {
    int j = crossings.surface();
    crossings.asymptotes().reset(j, elapsed);
    arrived[j] = true;
    departed = !surfaces[j].staircase() && field.mode(j) == 0 ? j : -1;
    released = field.slidesAlong(j) ? j : -1;
    int[] states = compiled.gapStates[j];
    if (states.length > 0) {
      compiled.gradients[j].evaluate(field.slots, gradient);
    }
    for (int k = 0; k < states.length; k++) {
      double shift = surfaces[j].offset(gradient[0]) / gradient[1 + k];
      if (Math.abs(shift) <= LARGEST_LANDING * peaks[states[k]]) {
        int slot = SlotLayout.STATES + states[k];
        field.set(slot, field.slots[slot] - shift);
        return;
      }
    }
    passSurface(j);
  }

  /** A gap that rounding has left just short would give its formulas the signs of the old side. */
  private void passSurface(int j) {
    double grain = Math.ulp(field.time());
    for (int tries = 0; tries < MOST_NUDGES && released != j && field.feelsMode(j); tries++) {
      field.survey();
      if (!(crossings.departure() * surfaces[j].offset(field.gap(j)) < 0)) {
        return;
      }
      field.setClock(field.slots[SlotLayout.ORIGIN], field.slots[SlotLayout.OFFSET] + grain);
    }
  }

  /** The solution is on the surfaces that it reached or slid along, however it has drifted. */
  public void beginInstant() {
    field.survey();
    for (int j = 0; j < surfaces.length; j++) {
      boolean on = arrived[j] || field.slidesAlong(j);
      allowances[j] = on ? 2 * Math.abs(surfaces[j].offset(field.gap(j))) : 0;
      arrived[j] = false;
    }
  }

  /** An event may have taken away whatever made the solution leave a surface. */
  public void forgetDeparture() {
    departed = -1;
    released = -1;
  }

  public void choose() {
    boolean changed = surfaces.length > 0;
    for (int pass = 0; changed && pass < MOST_PASSES + surfaces.length / 8; pass++) {
      changed = sortSurfaces();
      for (int k = 0; k < touchedCount; k++) {
        int j = touched[k];
        double mode = field.mode(j);
        boolean slid = field.slidesAlong(j);
        chooseSide(j, touchedModes[k]);
        changed |= field.feelsMode(j) && (mode != field.mode(j) || slid != field.slidesAlong(j));
      }
    }
  }

  /** Lists the surfaces that are touched, and gives the others their gaps' signs. */
  private boolean sortSurfaces() {
    boolean changed = false;
    touchedCount = 0;
    field.survey();
    for (int j = 0; j < surfaces.length; j++) {
      double gap = field.gap(j);
      double offset = surfaces[j].offset(gap);
      double distance = Math.abs(offset);
      isTouched[j] = false;
      if (crossings.asymptotes().stillCreeps(j, distance, field.gapMagnitude(j))) {
        continue;
      }
      if (distance <= allowances[j] + CrossingDetector.ROUNDING * field.gapMagnitude(j)
          && Double.isFinite(distance)) {
        isTouched[j] = true;
        touched[touchedCount] = j;
        touchedModes[touchedCount++] = surfaces[j].regionOfJump(gap);
      } else {
        double region = surfaces[j].region(gap);
        if (Double.compare(region, field.mode(j)) != 0 || field.slidesAlong(j)) {
          field.setMode(j, region, false);
          changed |= field.feelsMode(j);
        }
      }
    }
    return changed;
  }

  private void chooseSide(int j, double on) {
    double upper = surfaces[j].staircase() ? on : 1;
    double lower = on - 1;
    if (j == released) {
      field.setMode(j, crossings.departure() > 0 ? upper : lower, false);
      return;
    }
    double above = gapRate(j, upper);
    double below = field.feelsMode(j) ? gapRate(j, lower) : above;
    double lead = (above > 0 ? below > 0 : above < 0 && below < 0) ? above : gapRate(j, on);
    // With one side at rest, the solution is held even if the rates on the surface lead off it.
    boolean heldByRest = lead > 0 ? above == 0 && below > 0 : lead < 0 && below == 0 && above < 0;
    if (heldByRest || (above < 0 && below > 0)) {
      field.setMode(j, lower, true);
      return;
    }
    if (lead == 0 || Double.isNaN(lead)) {
      lead = j == departed ? crossings.departure() : 0;
    }
    field.setMode(j, lead > 0 ? upper : lead < 0 ? lower : on, false);
  }

  private double gapRate(int j, double mode) {
    if (field.feelsMode(j)) {
      field.setMode(j, mode, false);
    }
    field.survey();
    return field.gapRate(j);
  }

  boolean touchesOneOf(int[] some) {
    for (int k = 0; k < touchedCount; k++) {
      if (Arrays.binarySearch(some, touched[k]) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether the solution slides along a surface or, if that counts, just touches it. */
  boolean isOn(int surface, boolean crossed) {
    return isTouched[surface] && (crossed || field.slidesAlong(surface));
  }

  int touchedCount() {
    return touchedCount;
  }

  /** A surface that is touched, the only one if there is just one. */
  int firstTouched() {
    return touchedCount == 0 ? -1 : touched[0];
  }

  /** The slots with the modes of this very instant; they hold until the field's next trial. */
  public double[] slotsNow() {
    return slotsOn(true, false);
  }

  /**
   * The slots with the modes right on some of the surfaces that are touched.
   *
   * @param crossed whether to include those that are only being crossed or left
   * @param slid whether to include those slid along
   */
  double[] slotsOn(boolean crossed, boolean slid) {
    double[] at = field.slots;
    for (int k = 0; k < touchedCount; k++) {
      if (field.slidesAlong(touched[k]) ? slid : crossed) {
        at = at == field.slots ? field.trialSlots(at[SlotLayout.OFFSET]) : at;
        at[field.layout.modes + touched[k]] = touchedModes[k];
      }
    }
    return at;
  }
}
