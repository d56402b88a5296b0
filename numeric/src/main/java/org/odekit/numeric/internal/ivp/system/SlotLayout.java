package org.odekit.numeric.internal.ivp.system;

/**
 * Where the numbers of one case lie in the array that every kernel reads: the clock, the states,
 * the parameters, the inputs' levels and slopes, the modes, and then what a step needs besides.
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
  public final int modes;

  /** The states' rates at the start of the step. */
  public final int rates;

  /** The states' absolute tolerances. */
  public final int floors;

  public final int stepSize;
  public final int relativeTolerance;
  public final int length;

  SlotLayout(int size, int parameterCount, int inputCount, int modeCount) {
    this.size = size;
    parameters = STATES + size;
    levels = parameters + parameterCount;
    slopes = levels + inputCount;
    modes = slopes + inputCount;
    rates = modes + modeCount;
    floors = rates + size;
    stepSize = floors + size;
    relativeTolerance = stepSize + 1;
    length = relativeTolerance + 1;
  }
}
