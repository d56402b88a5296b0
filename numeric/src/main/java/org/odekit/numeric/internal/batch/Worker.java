package org.odekit.numeric.internal.batch;

/**
 * Solves blocks of cases for one thread. In a long sweep it keeps many cases in progress and takes
 * their explicit steps together, in vector instructions, which give the same bits as single steps.
 */
public final class Worker {
  private static final int LANES = 256;

  /** For fewer cases than this, starting the vector loops costs more than they save. */
  private static final int FEWEST_TOGETHER = 32;

  private final BatchSolver solver;
  private final Lane[] lanes = new Lane[LANES];

  /** The case in each lane. */
  private final int[] cases = new int[LANES];

  private final double[][] in;
  private final double[][] out;
  private long stepsBeforeColumns;

  /** Takes so many steps singly first: a short sweep does not repay compiling the vector loops. */
  Worker(BatchSolver solver, long stepsBeforeColumns) {
    this.solver = solver;
    this.stepsBeforeColumns = stepsBeforeColumns;
    lanes[0] = new Lane(solver);
    in = new double[lanes[0].in.length][LANES];
    out = new double[lanes[0].out.length][LANES];
  }

  /**
   * Fills in a column of answers for each reading. Every array is indexed last by the case.
   *
   * @param solved says which cases are wanted, and is cleared for those that must take the general
   *     path instead
   */
  public void solve(
      int count,
      double[] from,
      double[][] states,
      double[][] parameters,
      double[][] answers,
      boolean[] solved) {
    int next = 0;
    int active = 0;
    while (next < count || active > 0) {
      for (int width = stepsBeforeColumns > 0 ? 1 : LANES; next < count && active < width; next++) {
        if (solved[next]) {
          lanes[active] = lanes[active] == null ? new Lane(solver) : lanes[active];
          if (lanes[active].begin(next, from, states, parameters)) {
            cases[active++] = next;
          } else {
            solved[next] = lanes[active].collect(next, answers);
          }
        }
      }
      active = step(active, answers, solved);
    }
  }

  /** Moves every case in progress on, and gives how many are left; they keep the first lanes. */
  private int step(int active, double[][] answers, boolean[] solved) {
    boolean together = active >= FEWEST_TOGETHER;
    if (together) {
      gather(active);
      solver.explicitColumns().evaluate(in, out, active);
    }
    int left = 0;
    for (int i = 0; i < active; i++) {
      Lane lane = lanes[i];
      if (!together) {
        finishAlone(lane);
      }
      if (together && resume(lane, i)) {
        if (left < i) {
          lanes[i] = lanes[left];
          lanes[left] = lane;
          cases[left] = cases[i];
        }
        left++;
      } else {
        solved[cases[i]] = lane.collect(cases[i], answers);
      }
    }
    return left;
  }

  private void gather(int active) {
    for (int i = 0; i < active; i++) {
      double[] own = lanes[i].in;
      for (int k = 0; k < own.length; k++) {
        in[k][i] = own[k];
      }
    }
  }

  private boolean resume(Lane lane, int index) {
    for (int k = 0; k < out.length; k++) {
      lane.out[k] = out[k][index];
    }
    return lane.resume();
  }

  private void finishAlone(Lane lane) {
    do {
      solver.explicit.evaluate(lane.in, lane.out);
      stepsBeforeColumns--;
    } while (lane.resume());
  }
}
