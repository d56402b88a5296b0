package org.odekit.model.internal.batch;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.symbolic.internal.expr.Sym;

/** Answers blocks of cases for one thread. A case that passes its guards allocates nothing. */
public final class BlockEvaluator {
  private static final int BLOCK = CaseFunction.BLOCK;

  private final CaseFunction function;
  private final @Nullable BoxProver prover;
  private final double[] row;
  private final int queries;
  private final boolean[] pending = new boolean[BLOCK];
  private final @Nullable String[] noFailures = new String[BLOCK];
  private final @Nullable String[] ignoredFailures = new String[BLOCK];
  private final double[] margins = new double[BLOCK];

  /** The caller's columns of answers, and then the margins. */
  private final double[][] direct;

  /** Columns for later tries, which must leave earlier answers alone; and then the margins. */
  private final double[][] spare;

  private final Map<CompiledAnswers, Inputs> inputs = new IdentityHashMap<>();
  private long casesSolvedAlone;

  /** The columns that a plan's kernels read, and what fills in those of its open probes. */
  private record Inputs(double[][] columns, Optional<ProbePass.Worker> worker) {}

  BlockEvaluator(CaseFunction function) {
    this.function = function;
    List<Sym> varying = function.varying();
    prover =
        function
            .first()
            .filter(plan -> plan.open().isEmpty() && !varying.isEmpty())
            .map(plan -> new BoxProver(plan.margins(), varying))
            .orElse(null);
    row = new double[varying.size()];
    queries = function.queries().size();
    direct = new double[queries + 1][];
    spare = new double[queries + 1][BLOCK];
    direct[queries] = margins;
    spare[queries] = margins;
  }

  /**
   * Answers up to {@link CaseFunction#BLOCK} cases, all in SI units.
   *
   * @param columns the values of each varying parameter; NaN keeps a parameter's own formula
   * @param answers receives a column for each query, with NaN where there is no answer
   * @param failures receives for each case why it could not be solved at all, else null
   */
  public void evaluate(
      double[][] columns, int count, double[][] answers, @Nullable String[] failures) {
    System.arraycopy(noFailures, 0, failures, 0, count);
    if (!byFirstPlan(columns, count, answers)) {
      settleRest(columns, count, answers, failures, true);
    }
  }

  /** The same without any single run. A case that would need one is doubtful, and gets NaN. */
  void evaluateCompiled(double[][] columns, int count, double[][] answers, boolean[] doubtful) {
    if (byFirstPlan(columns, count, answers)) {
      Arrays.fill(doubtful, 0, count, false);
    } else {
      settleRest(columns, count, answers, ignoredFailures, false);
      System.arraycopy(pending, 0, doubtful, 0, count);
    }
  }

  /** How many cases have left the compiled path for a single run. */
  public long casesSolvedAlone() {
    return casesSolvedAlone;
  }

  /** True if that answers every case; otherwise the others are left pending. */
  private boolean byFirstPlan(double[][] columns, int count, double[][] answers) {
    CompiledAnswers first = function.first().orElse(null);
    if (first != null && prover != null && prover.covers(columns, count)) {
      first.bare().get().evaluate(columns, answers, count);
      return true;
    }
    Arrays.fill(pending, 0, count, true);
    if (first == null) {
      return false;
    }
    double[][] read = inputs(first, columns, count);
    System.arraycopy(answers, 0, direct, 0, queries);
    first.usual().get().evaluate(read, direct, count);
    boolean all = true;
    for (int i = 0; i < count; i++) {
      pending[i] = !(margins[i] > 0);
      all &= !pending[i];
    }
    if (!all) {
      retry(first.thorough().get(), read, count, answers);
    }
    return all;
  }

  private void settleRest(
      double[][] columns,
      int count,
      double[][] answers,
      @Nullable String[] failures,
      boolean mayRun) {
    Set<CompiledAnswers> tried = Collections.newSetFromMap(new IdentityHashMap<>());
    function.first().ifPresent(tried::add);
    boolean[] doubtful = new boolean[count];
    for (int i = 0; i < count; i++) {
      if (!pending[i]) {
        continue;
      }
      Optional<double[]> found = Optional.empty();
      try {
        int index = i;
        Arrays.setAll(row, k -> columns[k][index]);
        Values values = function.values(row);
        boolean complete = Arrays.stream(row).noneMatch(Double::isNaN);
        Optional<CompiledAnswers> plan = complete ? function.plan(values) : Optional.empty();
        // The plan of the case's own regime is tried on its neighbours too.
        if (plan.isPresent() && tried.add(plan.get())) {
          retry(plan.get().thorough().get(), inputs(plan.get(), columns, count), count, answers);
        }
        Optional<CompiledAnswers> fallback =
            plan.filter(own -> pending[index]).flatMap(own -> function.fallback(own, values));
        if (fallback.isPresent() && tried.add(fallback.get())) {
          retry(
              fallback.get().thorough().get(),
              inputs(fallback.get(), columns, count),
              count,
              answers);
        }
        if (!pending[i]) {
          continue;
        }
        found = plan.flatMap(own -> CaseFunction.precisely(own.formulas(), values));
        if (found.isEmpty() && mayRun) {
          casesSolvedAlone++;
          found = Optional.of(function.solveAlone(values));
        }
        doubtful[i] = found.isEmpty();
      } catch (UnsolvableException failure) {
        failures[i] = failure.getMessage();
      }
      for (int q = 0; q < queries; q++) {
        answers[q][i] = found.isPresent() ? found.get()[q] : Double.NaN;
      }
      pending[i] = false;
    }
    System.arraycopy(doubtful, 0, pending, 0, count);
  }

  private void retry(ColumnKernel kernel, double[][] read, int count, double[][] answers) {
    kernel.evaluate(read, spare, count);
    for (int i = 0; i < count; i++) {
      if (pending[i] && margins[i] > 0) {
        pending[i] = false;
        for (int q = 0; q < queries; q++) {
          answers[q][i] = spare[q][i];
        }
      }
    }
  }

  private double[][] inputs(CompiledAnswers plan, double[][] columns, int count) {
    Inputs own =
        inputs.computeIfAbsent(
            plan,
            key ->
                new Inputs(
                    new double[plan.open().map(open -> open.columns().size()).orElse(row.length)]
                        [BLOCK],
                    plan.open().map(OpenProbes::worker)));
    System.arraycopy(columns, 0, own.columns(), 0, row.length);
    if (own.worker().isPresent()) {
      own.worker().get().fill(own.columns(), count, pending);
    }
    return own.columns();
  }
}
