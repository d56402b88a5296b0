package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.odekit.model.internal.regress.Rows;

/**
 * All that is kept of a run of cases. Tallies are merged in the cases' order, so threads cannot
 * change a digit.
 */
public final class Tally {
  private static final int MOST_REASONS = 5;

  final List<Moments> moments;
  final Picked forQuantiles;
  final Picked forCharts;
  final List<Rows> regressions;

  /** The first few reasons for which cases failed, each with the first such case. */
  final Map<String, Long> reasons = new LinkedHashMap<>();

  long failed;

  Tally(int answers, Picked forQuantiles, Picked forCharts, List<Rows> regressions) {
    this.moments = Stream.generate(Moments::new).limit(answers).toList();
    this.forQuantiles = forQuantiles;
    this.forCharts = forCharts;
    this.regressions = regressions;
  }

  void note(String reason, long index) {
    if (reasons.size() < MOST_REASONS) {
      reasons.putIfAbsent(reason, index);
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
    later.reasons.forEach(this::note);
    failed += later.failed;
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
    out.writeLong(failed);
    out.writeInt(reasons.size());
    for (Map.Entry<String, Long> reason : reasons.entrySet()) {
      out.writeUTF(reason.getKey());
      out.writeLong(reason.getValue());
    }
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
    failed = in.readLong();
    for (int left = in.readInt(); left > 0; left--) {
      reasons.put(in.readUTF(), in.readLong());
    }
  }
}
