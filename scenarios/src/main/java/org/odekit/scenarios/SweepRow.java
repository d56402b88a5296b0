package org.odekit.scenarios;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepRunner;

/** One case of a sweep: a line of sweep.csv. Immutable. */
public final class SweepRow {
  private final SweepJob job;
  private final List<String> names;
  private final long index;
  private final double[] values;
  private final String failure;

  private SweepRow(SweepJob job, List<String> names, long index, double[] values, String failure) {
    this.job = job;
    this.names = names;
    this.index = index;
    this.values = values;
    this.failure = failure;
  }

  static SweepRunner.RowMaker<SweepRow> maker(SweepJob job) {
    List<String> names = job.headings().stream().map(SweepJob.Heading::name).toList();
    return (index, values, failure) -> new SweepRow(job, names, index, values, failure);
  }

  /** Its place in the sweep, from 1. */
  public long number() {
    return index + 1;
  }

  /** Its label; empty unless the sweep has cases. */
  public String label() {
    return job.plan().label(index);
  }

  /** The swept parameters, then the questions. */
  public List<String> names() {
    return names;
  }

  /** A parameter's or an answer's value in its {@link #unit}; NaN where there is none. */
  public double value(String name) {
    return values[column(name)];
  }

  /** The unit of a parameter or an answer, the same in every row. */
  public String unit(String name) {
    return job.headings().get(column(name)).unit().text();
  }

  /** Why the case could not be solved at all, if it could not. */
  public Optional<String> failure() {
    return Optional.of(failure).filter(reason -> !reason.isEmpty());
  }

  @Override
  public String toString() {
    return names.stream()
        .map(name -> (name + " = " + value(name) + " " + unit(name)).strip())
        .collect(Collectors.joining(", ", number() + ": ", ""));
  }

  private int column(String name) {
    int column = names.indexOf(name);
    if (column < 0) {
      throw Results.missing(name, "column of the sweep", names);
    }
    return column;
  }
}
