package org.odekit.numeric.internal.ivp.loop;

/**
 * Chooses each step's size and method. Stiffness is found by experiment: now and then the other
 * method is tried with a longer step, and takes over if that step is good.
 */
final class StepController {
  private static final double FIRST_STEPS_IN_A_SPAN = 200;
  private static final double SAFETY = 0.85;
  private static final double GREATEST_GROWTH = 7;
  private static final double GREATEST_SHRINKAGE = 0.1;

  /** Each failed trial doubles the wait for the next, up to sixteen times this. */
  private static final int STEPS_BEFORE_TRIAL = 20;

  /**
   * No other method is tried if the rest of the way takes fewer steps: it would not repay its code.
   */
  private static final int FEW_STEPS = 150;

  /** How much longer a step must be for a change of method to pay. */
  private static final double STIFF_GAIN = 3;

  private static final double EXPLICIT_GAIN = 2;

  private double size;

  /** The size that the last accepted step could have had; infinity if that says nothing. */
  private double lastIdeal;

  private boolean stiff;
  private boolean trying;
  private boolean rejected;
  private int untilTrial;
  private int trialInterval;
  private int explicitSteps;
  private int stiffSteps;

  void reset(double span) {
    size = span / FIRST_STEPS_IN_A_SPAN;
    lastIdeal = 0;
    stiff = false;
    trying = false;
    rejected = false;
    trialInterval = STEPS_BEFORE_TRIAL;
    untilTrial = trialInterval;
    explicitSteps = 0;
    stiffSteps = 0;
  }

  /** The size that it would choose with room enough. */
  double size() {
    return size;
  }

  /** Starts again from no less than a size, as what made the steps short may be over. */
  void allow(double least) {
    size = size < least ? least : size;
  }

  /** Whether the step proposed last is to be taken by the stiff method. */
  boolean isStiff() {
    return stiff != trying;
  }

  boolean isTrying() {
    return trying;
  }

  /** Whether the method stays as it is for this step and the next. */
  boolean keepsMethod() {
    return !trying && untilTrial > 1;
  }

  int steps() {
    return explicitSteps + stiffSteps;
  }

  Effort effort(int restarts) {
    return new Effort(explicitSteps, stiffSteps, restarts);
  }

  /**
   * The size of the next step.
   *
   * @param room the time to the next pause
   * @param rest the time to the end of the run
   */
  double propose(double room, double rest) {
    if (untilTrial <= 0) {
      double longer = size * (stiff ? EXPLICIT_GAIN : STIFF_GAIN);
      trying = longer < room && size * FEW_STEPS < rest;
      untilTrial = trying || longer < room ? trialInterval : STEPS_BEFORE_TRIAL / 4;
      if (trying) {
        return longer;
      }
    }
    return size * 1.01 >= room ? room : size;
  }

  /** Notes a good step, which may have been cut short to arrive at a pause. */
  void accept(double taken, double leeway, boolean arrives) {
    if (trying) {
      stiff = !stiff;
      trying = false;
      trialInterval = STEPS_BEFORE_TRIAL;
      untilTrial = trialInterval;
      lastIdeal = 0;
    }
    untilTrial--;
    if (stiff) {
      stiffSteps++;
    } else {
      explicitSteps++;
    }
    double ideal = taken * (leeway < GREATEST_GROWTH ? leeway : GREATEST_GROWTH);
    double next = SAFETY * ideal;
    if (ideal < lastIdeal) {
      // Gustafsson's prediction: an ideal size that has been shrinking will go on doing so.
      next *= ideal < 0.3 * lastIdeal ? 0.3 : ideal / lastIdeal;
    }
    if (arrives) {
      size = leeway < GREATEST_GROWTH || next > size ? Math.max(SAFETY * ideal, taken) : size;
      lastIdeal = 0;
    } else {
      size = rejected && taken < next ? taken : next;
      lastIdeal = ideal;
    }
    rejected = false;
  }

  /**
   * Notes a step that failed, with its leeway: NaN if it has none, and over 1 if it is mistrusted.
   */
  void reject(double taken, double leeway) {
    if (trying) {
      trying = false;
      trialInterval = Math.min(2 * trialInterval, 16 * STEPS_BEFORE_TRIAL);
      untilTrial = trialInterval;
      return;
    }
    size =
        taken
            * (leeway > 1
                ? 0.5
                : leeway > GREATEST_SHRINKAGE ? SAFETY * leeway : GREATEST_SHRINKAGE);
    rejected = true;
  }

  /** Notes that the step proposed last has had to be shorter, so that it tries no other method. */
  void shorten(double allowed) {
    trying = false;
    size = allowed;
  }

  /** Gives up the stiff method, which cannot be had here. */
  void turnExplicit() {
    stiff = false;
  }
}
