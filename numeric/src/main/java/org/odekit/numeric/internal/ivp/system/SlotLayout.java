package org.odekit.numeric.internal.ivp.system;

/**
 * Where the numbers of one case lie in the array that every kernel reads: the clock, the states,
 * the parameters, the inputs' derivatives, the modes, and then what a step needs besides.
 *
 * <p>The time is an origin, at which the present smooth piece began, plus an offset. Steps move
 * only the offset, so their length is not limited by the digits of a late time.
 */
public final class SlotLayout {
  public static final int OFFSET = 0;
  public static final int ORIGIN = 1;
  public static final int STATES = 2;

  /** The number of states. */
  public final int size;

  public final int parameters;

  /** The inputs' values at the origin. */
  public final int levels;

  public final int slopes;

  /** The second derivatives, and then the third; no slots unless an input is a cubic. */
  public final int bends;

  public final int modes;

  /** The states' rates at the start of the step. */
  public final int rates;

  /** The states' absolute tolerances. */
  public final int floors;

  public final int stepSize;
  public final int relativeTolerance;

  /** The row of a timetable whose event is firing. */
  public final int row;

  public final int length;

  SlotLayout(int size, int parameterCount, int inputCount, boolean cubic, int modeCount) {
    this.size = size;
    parameters = STATES + size;
    levels = parameters + parameterCount;
    slopes = levels + inputCount;
    bends = slopes + inputCount;
    modes = bends + (cubic ? 2 * inputCount : 0);
    rates = modes + modeCount;
    floors = rates + size;
    stepSize = floors + size;
    relativeTolerance = stepSize + 1;
    row = relativeTolerance + 1;
    length = row + 1;
  }
}
