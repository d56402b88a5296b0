package org.odekit.scenarios.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Factors that are crossed; the last varies fastest.
 *
 * @param sobolIndices whether to find those of the sampled parameters, which takes further runs
 */
public record SweepPlan(List<Factor> factors, boolean sobolIndices) {
  public static final long MAX_CASES = 100_000_000_000L;

  public SweepPlan(List<Factor> factors) {
    this(factors, false);
  }

  public long size() {
    long size = 1;
    for (Factor factor : factors) {
      size = Math.multiplyExact(size, factor.size());
    }
    return size;
  }

  public List<Sym> parameters() {
    return factors.stream().flatMap(factor -> factor.parameters().stream()).toList();
  }

  public boolean hasLabels() {
    return factors.get(0) instanceof Factor.Cases;
  }

  public boolean isSampled() {
    return sample().isPresent();
  }

  Optional<Sample> sample() {
    return factors.get(factors.size() - 1) instanceof Sample sample
        ? Optional.of(sample)
        : Optional.empty();
  }

  /** The parameters whose Sobol indices are wanted. */
  List<Sym> ranked() {
    return sobolIndices ? sample().orElseThrow().parameters() : List.of();
  }

  /** The label of a case; empty if there are none. */
  public String label(long index) {
    return factors.get(0) instanceof Factor.Cases cases
        ? cases.labels().get((int) (index / (size() / cases.size())))
        : "";
  }

  /** Writes consecutive cases into one column for each of the {@link #parameters}. */
  public void fill(long first, int count, double[][] columns) {
    long stride = size();
    int column = 0;
    for (Factor factor : factors) {
      stride /= factor.size();
      double[][] own = Arrays.copyOfRange(columns, column, column + factor.parameters().size());
      column += own.length;
      for (int done = 0; done < count; ) {
        long index = first + done;
        long level = index / stride % factor.size();
        int run =
            (int)
                Math.min(
                    count - done, stride == 1 ? factor.size() - level : stride - index % stride);
        factor.fill(level, stride == 1 ? run : 1, own, done);
        for (int k = 0; stride > 1 && k < own.length; k++) {
          Arrays.fill(own[k], done, done + run, own[k][done]);
        }
        done += run;
      }
    }
  }

  /**
   * The same sweep with the gaps in its cases filled by the scenario's own values, so that the rows
   * show them. A gap stays where that value follows another swept parameter.
   */
  public SweepPlan filledFrom(Problem problem, Values own) {
    if (!(factors.get(0) instanceof Factor.Cases cases)) {
      return this;
    }
    Set<Sym> following = new HashSet<>();
    for (Problem.Parameter parameter : problem.parameters()) {
      if (parameter.value().symbols().stream()
          .anyMatch(used -> following.contains(used) || parameters().contains(used))) {
        following.add(parameter.symbol());
      }
    }
    List<double[]> columns = new ArrayList<>();
    for (Sym parameter : cases.parameters()) {
      double usual = following.contains(parameter) ? Double.NaN : own.get(parameter);
      columns.add(
          DoubleStream.of(cases.values().get(columns.size()))
              .map(value -> Double.isNaN(value) ? usual : value)
              .toArray());
    }
    List<Factor> filled = new ArrayList<>(factors);
    filled.set(0, new Factor.Cases(cases.parameters(), cases.labels(), List.copyOf(columns)));
    return new SweepPlan(List.copyOf(filled), sobolIndices);
  }

  /** The same sweep with no list or range longer than this, for drawing. */
  public SweepPlan thinned(int most) {
    return new SweepPlan(factors.stream().map(factor -> thinned(factor, most)).toList());
  }

  private static Factor thinned(Factor factor, int most) {
    if (factor instanceof Factor.Listed list && list.size() > most) {
      double[] kept =
          IntStream.range(0, most)
              .mapToDouble(i -> list.values()[(int) (i * (list.size() - 1) / (most - 1))])
              .toArray();
      return new Factor.Listed(list.parameter(), kept, list.log());
    }
    return factor instanceof Factor.Range range ? range.thinned(most) : factor;
  }
}
