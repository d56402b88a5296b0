package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.regress.Rows;

/**
 * All that is kept of a run of cases. Tallies are merged in the cases' order, so threads cannot
 * change a digit.
 */
public final class Tally {

  final List<Moments> moments;
  final Picked forQuantiles;
  final Picked forCharts;
  final List<Rows> regressions;

  /** By answer, and then by sampled parameter. */
  final List<VarianceShares> shares;

  final Failures failures = new Failures();

  Tally(int answers, int ranked, Picked forQuantiles, Picked forCharts, List<Rows> regressions) {
    this.moments = Stream.generate(Moments::new).limit(answers).toList();
    this.forQuantiles = forQuantiles;
    this.forCharts = forCharts;
    this.regressions = regressions;
    this.shares = Stream.generate(VarianceShares::new).limit((long) answers * ranked).toList();
  }

  /** Takes in a block of cases: their parameters in SI units, then their answers in their own. */
  void addAll(long first, int count, double[][] block, @Nullable String[] reasons) {
    boolean mayHaveFailed = true;
    for (int k = 0; k < moments.size(); k++) {
      mayHaveFailed &=
          moments.get(k).addAll(first, block[block.length - moments.size() + k], count) < count;
    }
    forQuantiles.addAll(first, count, block);
    forCharts.addAll(first, count, block);
    for (int row = 0; mayHaveFailed && row < count; row++) {
      String reason = reasons[row];
      if (reason != null) {
        failures.add(reason, first + row);
      }
    }
  }

  /** Takes in the cases that come next. */
  public void merge(Tally later) {
    for (int k = 0; k < moments.size(); k++) {
      moments.get(k).merge(later.moments.get(k));
    }
    forQuantiles.merge(later.forQuantiles);
    forCharts.merge(later.forCharts);
    for (int k = 0; k < regressions.size(); k++) {
      regressions.get(k).merge(later.regressions.get(k));
    }
    for (int k = 0; k < shares.size(); k++) {
      shares.get(k).merge(later.shares.get(k));
    }
    failures.merge(later.failures);
  }

  public void write(DataOutput out) throws IOException {
    for (Moments each : moments) {
      each.write(out);
    }
    forQuantiles.write(out);
    forCharts.write(out);
    for (Rows rows : regressions) {
      rows.write(out);
    }
    for (VarianceShares each : shares) {
      each.write(out);
    }
    failures.write(out);
  }

  /** Fills an empty tally of the same sweep with what {@link #write} saved. */
  public void read(DataInput in) throws IOException {
    for (Moments each : moments) {
      each.read(in);
    }
    forQuantiles.read(in);
    forCharts.read(in);
    for (Rows rows : regressions) {
      rows.read(in);
    }
    for (VarianceShares each : shares) {
      each.read(in);
    }
    failures.read(in);
  }
}
