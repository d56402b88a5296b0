package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * Keeps the tolerances of one run, where the user gives none.
 *
 * <p>The error is relative to a state's present size, so that it keeps its digits in any unit and
 * after any decay, for as long as that is cheap. Following every state through hundreds of decades
 * is not, so a costly run gives each state a floor far below its own largest size. A state that a
 * question reads keeps its digits all the same.
 */
final class ErrorScale {
  /** A state below this is zero. */
  static final double UNDERFLOW = 1e-290;

  /** A run is costly from this many steps times states on: some hundredths of a second. */
  private static final int COSTLY_WORK = 20_000;

  /** A state then has all its digits down to this part of its peak. */
  private static final double DEPTH = 1e-12;

  /** A run is very costly from this many times that work on: some tenths of a second. */
  private static final int VERY_COSTLY = 8;

  private static final double VERY_COSTLY_DEPTH = 1e-6;

  /** The digits of a state that swings about zero count from its amplitude. */
  private static final double DEPTH_OF_A_SWING = 1e-3;

  /** A state that has never reached this part of the largest of all has no scale of its own yet. */
  private static final double UNBORN = 1e-30;

  /** A state that leaves zero has all its digits from this part of where it was seen heading. */
  private static final double NEWBORN = 1e-9;

  final double[] peaks;
  private final CompiledSystem system;
  private final ErrorBounds bounds;
  private final double[] slots;
  private final int first;
  private final boolean[] observed;
  private final int[] swings;

  /** For each state at zero, the power of the time as which the last failed step had it grow. */
  private final double[] exponents;

  private final double[] birthFloors;
  private double birthsEnd;
  private int stepsToCostly;

  /** The value of {@link #stepsToCostly} below which the run is very costly. */
  private final int veryCostly;

  ErrorScale(VectorField field, ErrorBounds bounds) {
    this.system = field.system;
    this.bounds = bounds;
    slots = field.slots;
    first = field.layout.floors;
    int size = field.layout.size;
    peaks = new double[size];
    observed = new boolean[size];
    for (int i = 0; i < size; i++) {
      observed[i] = system.isObserved(i);
    }
    swings = new int[size];
    exponents = new double[size];
    birthFloors = new double[size];
    veryCostly = -(VERY_COSTLY - 1) * Math.max(100, COSTLY_WORK / size);
  }

  void reset() {
    for (int i = 0; i < peaks.length; i++) {
      peaks[i] = 0;
      swings[i] = 0;
      exponents[i] = Double.NaN;
      birthFloors[i] = 0;
      slots[first + i] = Math.max(UNDERFLOW, bounds.absolute());
    }
    birthsEnd = Double.NaN;
    stepsToCostly = bounds.absolute() > 0 ? Integer.MAX_VALUE : COSTLY_WORK / peaks.length;
  }

  double relative(boolean stiff) {
    return !stiff
        ? bounds.explicit()
        : stepsToCostly < veryCostly ? bounds.costlyStiff() : bounds.stiff();
  }

  void notePeaks() {
    for (int i = 0; i < peaks.length; i++) {
      double size = Math.abs(slots[SlotLayout.STATES + i]);
      peaks[i] = size > peaks[i] ? size : peaks[i];
    }
  }

  /** Notes that a state has changed its sign by more than noise. */
  void noteSwing(int state) {
    swings[state]++;
  }

  /** Whether the next step leaves the floors as they are. */
  boolean isSteady() {
    return stepsToCostly > 0 && Double.isNaN(birthsEnd);
  }

  /** Renews the floors after a step, which has brought the run so far from its start. */
  void afterStep(double elapsed) {
    if (--stepsToCostly < 0 || elapsed >= birthsEnd) {
      if (elapsed >= birthsEnd) {
        Arrays.fill(birthFloors, 0);
        birthsEnd = Double.NaN;
      }
      renew();
    }
  }

  private void renew() {
    double depth = stepsToCostly < veryCostly ? VERY_COSTLY_DEPTH : DEPTH;
    double highest = 0;
    for (int i = 0; stepsToCostly < 0 && i < peaks.length; i++) {
      highest = Math.max(highest, peaks[i]);
    }
    for (int i = 0; i < peaks.length; i++) {
      double scale = peaks[i] < UNBORN * highest ? UNBORN * highest : 0;
      if (stepsToCostly < 0 && !observed[i]) {
        scale = Math.max(scale, (swings[i] > 2 ? DEPTH_OF_A_SWING : depth) * peaks[i]);
      }
      slots[first + i] = UNDERFLOW + relative(true) * Math.max(scale, birthFloors[i]);
    }
  }

  /**
   * A state that leaves zero as a high power of the time has the same relative error in any first
   * step. Two failed steps that show the same power also show a size that it is sure to reach.
   */
  void afterFailure(StepResult result, double elapsed) {
    if (bounds.absolute() > 0) {
      return;
    }
    double size = slots[system.layout.stepSize];
    boolean changed = false;
    for (int i = 0; i < peaks.length; i++) {
      if (slots[SlotLayout.STATES + i] == 0) {
        double end = result.values()[StepResult.STATES + i];
        double exponent = size * result.values()[result.rates + i] / end;
        boolean steady = Math.abs(exponent - exponents[i]) <= 0.1 * Math.abs(exponent);
        exponents[i] = exponent;
        if (steady == (birthFloors[i] == 0)) {
          birthFloors[i] = steady && Double.isFinite(end) ? NEWBORN * Math.abs(end) : 0;
          birthsEnd = steady && !(birthsEnd > elapsed + size) ? elapsed + size : birthsEnd;
          changed = true;
        }
      }
    }
    if (changed) {
      renew();
    }
  }
}
