package org.odekit.numeric.internal.roots;

/** Newton's method on the unknowns in an array, which it changes in place. For one thread. */
public final class NewtonIteration {
  /** An exponential is descended by one unit of its argument in each step. */
  private static final int MOST_STEPS = 120;

  private static final int MOST_HALVINGS = 30;

  /** After a correction of this relative size, quadratic convergence leaves only rounding. */
  private static final double LAST_CORRECTION = 1e-9;

  /** In logarithms, an unknown changes by at most e to this power in a step. */
  private static final double LONGEST_LOG_STEP = 5;

  final NewtonKernel kernel;
  private final int size;
  private final double[] found;
  private final double[] trial;
  private final double[] base;

  public NewtonIteration(NewtonKernel kernel) {
    this.kernel = kernel;
    size = kernel.system.size();
    found = new double[4 * size + kernel.system.blockSizes().size()];
    trial = new double[size];
    base = new double[kernel.slots.length];
  }

  /** Works out the correction at a point, without making it. */
  public void look(double[] at) {
    kernel.step.evaluate(at, found);
  }

  /** The sign of a block's determinant at the last look. It changes only through a fold. */
  public double orientation(int block) {
    return found[4 * size + block];
  }

  /** Whether the last look asked no unknown to move by more than a part of its size or scale. */
  public boolean isWithin(double part, double[] at, double[] scales) {
    if (isExact()) {
      return true;
    }
    for (int k = 0; k < base.length; k++) {
      int slot = kernel.slots[k];
      double allowed = part * Math.max(Math.abs(at[slot]), scales[slot]) + noise(k);
      if (!(Math.abs(correction(k)) <= allowed && allowed < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  /** Takes full steps from a point close to a root; false if that does not settle nearby. */
  public boolean refine(double[] at, double[] scales, double farthest) {
    for (int turn = 0; turn < 6; turn++) {
      look(at);
      if (!isWithin(farthest, at, scales)) {
        return false;
      }
      if (isExact()) {
        return true;
      }
      boolean last = isWithin(LAST_CORRECTION, at, scales);
      for (int k = 0; k < base.length; k++) {
        at[kernel.slots[k]] -= Double.isFinite(correction(k)) ? correction(k) : 0;
      }
      if (last) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes damped steps from anywhere; false if they reach no root.
   *
   * @param keepsSigns whether to step in the unknowns' logarithms
   */
  public boolean converge(double[] at, boolean keepsSigns) {
    for (int turn = 0; turn < MOST_STEPS; turn++) {
      look(at);
      if (isExact()) {
        return true;
      }
      boolean last = isRounding(1e-6);
      double length = 1;
      for (int k = 0; k < base.length; k++) {
        base[k] = at[kernel.slots[k]];
        last &= Math.abs(correction(k)) <= LAST_CORRECTION * Math.abs(base[k]) + noise(k);
        if (!Double.isFinite(correction(k))) {
          return false;
        }
        if (keepsSigns) {
          length = Math.min(length, LONGEST_LOG_STEP * Math.abs(base[k] / correction(k)));
        }
      }
      if (last) {
        move(at, 1, false);
        return true;
      }
      if (!descend(at, length, keepsSigns)) {
        return false;
      }
    }
    return false;
  }

  /** Shortens the step until the residuals, each over the size of its terms, have shrunk. */
  private boolean descend(double[] at, double longest, boolean keepsSigns) {
    double before = misfit(found, size);
    double length = longest;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
      move(at, length, keepsSigns);
      if (kernel.linear) {
        return true;
      }
      kernel.residuals.evaluate(at, trial);
      if (misfit(trial, 0) < before * (1 - 1e-4 * length)) {
        return true;
      }
    }
    return false;
  }

  private void move(double[] at, double length, boolean keepsSigns) {
    for (int k = 0; k < base.length; k++) {
      double change = -length * correction(k);
      at[kernel.slots[k]] = keepsSigns ? base[k] * Math.exp(change / base[k]) : base[k] + change;
    }
  }

  private double misfit(double[] residuals, int first) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double terms = found[2 * size + i];
      double ratio = terms > 0 ? residuals[first + i] / terms : 0 * residuals[first + i];
      sum += ratio * ratio;
    }
    return sum;
  }

  /** Whether the equations held, but for rounding, at the last look. */
  public boolean isExact() {
    return isRounding(2e-15);
  }

  /** Whether every residual is within a part of the size of its terms. */
  private boolean isRounding(double part) {
    for (int i = 0; i < size; i++) {
      double residual = Math.abs(found[size + i]);
      double allowed = part * found[2 * size + i];
      if (residual != 0 && !(residual <= allowed && allowed < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  private double correction(int k) {
    return found[kernel.columns[k]];
  }

  /** How far rounding may move the k-th unknown, at the last look. */
  double noise(int k) {
    return found[3 * size + kernel.columns[k]];
  }

  /** The residuals at a point; the array holds until the next call. */
  double[] residuals(double[] at) {
    kernel.residuals.evaluate(at, trial);
    return trial;
  }
}
