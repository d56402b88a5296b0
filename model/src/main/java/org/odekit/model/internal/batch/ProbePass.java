package org.odekit.model.internal.batch;

/**
 * Works out some open probes for blocks of cases. Safe for many threads.
 *
 * <p>The columns of a block hold the varying parameters, then each open probe's result and whether
 * it was found, and lastly whether the case can still be trusted. A pass reads the columns of the
 * passes before it, and fills in its own.
 */
interface ProbePass {
  /** One thread's buffers. */
  interface Worker {
    /**
     * Skips the cases that are not trusted, and clears the flag of any that it cannot vouch for.
     */
    void fill(double[][] columns, int count, boolean[] trusted);
  }

  Worker worker();

  /** Puts a result, which is NaN if there is none, into a probe's two columns. */
  static void store(double[][] columns, int first, int row, double result) {
    columns[first][row] = result;
    columns[first + 1][row] = Double.isNaN(result) ? -1 : 1;
  }
}
