package org.odekit.scenarios.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.regress.Rows;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Plural;

/**
 * What a sweep found: a summary of each answer, and a table of its cases or of an even share of
 * them.
 */
public final class SweepResult {
  /** One answer over the cases that had one, in its own unit. */
  public record Summary(
      String name,
      String unit,
      long count,
      double min,
      double max,
      double mean,
      double sd,
      double p05,
      double p50,
      double p95,
      Optional<Case> leastAt,
      Optional<Case> greatestAt) {}

  /**
   * One case, with each swept parameter's value in its own unit.
   *
   * @param number its row in sweep.csv, from 1
   */
  public record Case(long number, String label, List<Double> values) {}

  /** With a larger standard error, an index says little about a parameter's rank. */
  private static final double ROUGH = 0.1;

  private final SweepJob job;
  private final Tally tally;
  private final List<Summary> summaries;

  public SweepResult(SweepJob job, Tally tally) {
    this.job = job;
    this.tally = tally;
    this.summaries = IntStream.range(0, tally.moments.size()).mapToObj(this::summary).toList();
  }

  private Summary summary(int answer) {
    SweepJob.Heading heading = job.headings().get(job.swept() + answer);
    Moments moments = tally.moments.get(answer);
    double none = moments.count == 0 ? Double.NaN : 0;
    double[] quantiles = Quantiles.of(tally.forQuantiles.column(answer), 0.05, 0.5, 0.95);
    return new Summary(
        heading.name(),
        heading.unit().text(),
        moments.count,
        moments.lowest + none,
        moments.highest + none,
        moments.mean + none,
        moments.sd(),
        quantiles[0],
        quantiles[1],
        quantiles[2],
        Optional.of(moments).filter(any -> any.count > 0).map(any -> caseAt(any.lowestCase)),
        Optional.of(moments).filter(any -> any.count > 0).map(any -> caseAt(any.highestCase)));
  }

  private Case caseAt(long index) {
    double[][] columns = new double[job.swept()][1];
    job.plan.fill(index, 1, columns);
    IntStream.range(0, columns.length).forEach(k -> job.toShownUnit(k, columns[k], 1));
    return new Case(
        index + 1, job.plan.label(index), Stream.of(columns).map(column -> column[0]).toList());
  }

  /** For each answer, those of each sampled parameter; empty unless they were asked for. */
  public Map<String, List<SobolIndex>> sobolIndices() {
    List<Sym> ranked = job.plan.ranked();
    Map<String, List<SobolIndex>> byAnswer = new LinkedHashMap<>();
    for (int i = 0; i < tally.shares.size(); i++) {
      byAnswer
          .computeIfAbsent(summaries.get(i / ranked.size()).name(), answer -> new ArrayList<>())
          .add(tally.shares.get(i).index(ranked.get(i % ranked.size()).name()));
    }
    return byAnswer;
  }

  private Stream<String> sobolWarning(int answer) {
    int ranked = job.plan.ranked().size();
    List<VarianceShares> shares = tally.shares.subList(answer * ranked, (answer + 1) * ranked);
    long fewest = shares.stream().mapToLong(VarianceShares::count).min().orElse(cases());
    double error =
        shares.stream()
            .map(each -> each.index(""))
            .mapToDouble(index -> Math.max(index.first().error(), index.total().error()))
            .max()
            .orElse(0);
    String name = summaries.get(answer).name();
    if (Double.isNaN(error)) {
      return Stream.of(
          name
              + " has no Sobol indices, as it "
              + (fewest < 2 ? "has too few answers." : "does not vary."));
    }
    return Stream.concat(
        Stream.of(
                "the Sobol indices of "
                    + name
                    + " rest on the "
                    + fewest
                    + " of "
                    + cases()
                    + " samples in which it has every answer needed, which may bias them.")
            .filter(warning -> fewest < cases()),
        Stream.of(
                "the Sobol indices of "
                    + name
                    + " are rough, with errors of up to "
                    + Digits.of(error, 2)
                    + "; take more samples.")
            .filter(warning -> error > ROUGH));
  }

  public SweepJob job() {
    return job;
  }

  public long cases() {
    return job.plan.size();
  }

  public long failed() {
    return tally.failures.total();
  }

  public List<Summary> summaries() {
    return summaries;
  }

  public boolean hasExactQuantiles() {
    return job.quantileStride() == 1;
  }

  /** Whether {@link #column} holds every case. */
  public boolean isWhole() {
    return job.chartStride() == 1;
  }

  /** A parameter's or answer's values in its own unit, for the cases that were kept. */
  public double[] column(String name) {
    int k = job.column(name);
    double[] values = tally.forCharts.column(k);
    if (k < job.swept()) {
      job.toShownUnit(k, values, values.length);
    }
    return values;
  }

  /** The rows gathered for the n-th of the job's regressions. */
  public Rows regression(int index) {
    return tally.regressions.get(index);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Failures.Kind kind : tally.failures.kinds()) {
      String label = job.plan.label(kind.first());
      warnings.add(
          kind.count()
              + " of "
              + cases()
              + " cases could not be solved"
              + (kind.count() == 1 ? ". It is case " : ". The first is case ")
              + (kind.first() + 1)
              + (label.isEmpty() ? "" : " (" + label + ")")
              + ": "
              + kind.reason()
              + ".");
    }
    long others = failed() - tally.failures.kinds().stream().mapToLong(Failures.Kind::count).sum();
    if (others > 0) {
      warnings.add(
          Plural.count(others, "more case")
              + " could not be solved; sweep.csv gives each one's reason.");
    }
    for (Summary summary : summaries) {
      long without = cases() - failed() - summary.count();
      if (without > 0) {
        warnings.add(
            summary.name()
                + " has no answer in "
                + without
                + " of "
                + cases()
                + " cases; its summary covers only the others.");
      }
    }
    IntStream.range(0, summaries.size()).boxed().flatMap(this::sobolWarning).forEach(warnings::add);
    return warnings;
  }
}
