package org.odekit.model.internal.batch;

import java.io.Reader;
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
public final class Evaluator {
  private final Cases cases;
  private final @Nullable Clearance clearance;
  private final double[] row;
  private final int questions;
  private final boolean[] pending = new boolean[Cases.BLOCK];
  private final @Nullable String[] noFailures = new String[Cases.BLOCK];
  private final double[] margins = new double[Cases.BLOCK];

  /** The caller's columns of answers, and then the margins. */
  private final double[][] direct;

  /** Columns for later tries, which must leave earlier answers alone; and then the margins. */
  private final double[][] spare;

  private final Map<Plan, Runner> runners = new IdentityHashMap<>();

  /** A plan's input columns and integrator. */
  private static final class Runner {
    private final double[][] inputs;
    private final Integrated.@Nullable Reader reader;

    Runner(Plan plan, int varying) {
      int readings = plan.integrated().map(found -> found.columns().size()).orElse(0);
      inputs = new double[varying + readings][Cases.BLOCK];
      reader = plan.integrated().map(found -> found.new Reader()).orElse(null);
    }
  }

  Evaluator(Cases cases, List<Sym> varying, int questions) {
    this.clearance =
        cases
            .first()
            .filter(plan -> plan.integrated().isEmpty() && !varying.isEmpty())
            .map(plan -> new Clearance(plan.margins(), varying))
            .orElse(null);
    this.cases = cases;
    this.row = new double[varying.size()];
    this.questions = questions;
    this.direct = new double[questions + 1][];
    this.spare = new double[questions + 1][Cases.BLOCK];
    direct[questions] = margins;
    spare[questions] = margins;
  }

  /**
   * Answers up to {@link Cases#BLOCK} cases, all in SI units.
   *
   * @param columns the values of each varying parameter; NaN keeps a parameter's own formula
   * @param answers receives a column for each question, with NaN where there is no answer
   * @param failures receives for each case why it could not be solved at all, else null
   */
  public void evaluate(
      double[][] columns, int count, double[][] answers, @Nullable String[] failures) {
    System.arraycopy(noFailures, 0, failures, 0, count);
    Plan first = cases.first().orElse(null);
    if (first != null && clearance != null && clearance.covers(columns, count)) {
      first.bare().get().evaluate(columns, answers, count);
    } else {
      guarded(first, columns, count, answers, failures);
    }
  }

  private void guarded(
      @Nullable Plan first,
      double[][] columns,
      int count,
      double[][] answers,
      @Nullable String[] failures) {
    Arrays.fill(pending, 0, count, true);
    if (first != null) {
      double[][] inputs = inputs(first, columns, count);
      System.arraycopy(answers, 0, direct, 0, questions);
      first.usual().get().evaluate(inputs, direct, count);
      if (allPositive(count)) {
        return;
      }
      for (int i = 0; i < count; i++) {
        pending[i] = !(margins[i] > 0);
      }
      retry(first.thorough().get(), inputs, count, answers);
    }
    Set<Plan> tried = Collections.newSetFromMap(new IdentityHashMap<>());
    tried.add(first);
    for (int i = 0; i < count; i++) {
      if (pending[i]) {
        try {
          settle(i, columns, count, answers, tried);
        } catch (UnsolvableException failure) {
          failures[i] = failure.getMessage();
          for (int q = 0; q < questions; q++) {
            answers[q][i] = Double.NaN;
          }
        }
        pending[i] = false;
      }
    }
  }

  /** Tries the plan of the case's own regime, on its neighbours too, and then the slow ways. */
  private void settle(
      int index, double[][] columns, int count, double[][] answers, Set<Plan> tried) {
    Arrays.setAll(row, k -> columns[k][index]);
    Values values = cases.values(row);
    boolean complete = Arrays.stream(row).noneMatch(Double::isNaN);
    Optional<Plan> plan = complete ? cases.plan(values) : Optional.empty();
    if (plan.isPresent() && tried.add(plan.get())) {
      retry(plan.get().thorough().get(), inputs(plan.get(), columns, count), count, answers);
    }
    if (pending[index]) {
      double[] found = cases.answers(plan, values);
      for (int q = 0; q < questions; q++) {
        answers[q][index] = found[q];
      }
    }
  }

  private void retry(ColumnKernel kernel, double[][] inputs, int count, double[][] answers) {
    kernel.evaluate(inputs, spare, count);
    for (int i = 0; i < count; i++) {
      if (pending[i] && margins[i] > 0) {
        pending[i] = false;
        for (int q = 0; q < questions; q++) {
          answers[q][i] = spare[q][i];
        }
      }
    }
  }

  private double[][] inputs(Plan plan, double[][] columns, int count) {
    Runner runner = runners.get(plan);
    if (runner == null) {
      runner = new Runner(plan, row.length);
      runners.put(plan, runner);
    }
    System.arraycopy(columns, 0, runner.inputs, 0, row.length);
    if (runner.reader != null) {
      runner.reader.read(runner.inputs, count, pending);
    }
    return runner.inputs;
  }

  private boolean allPositive(int count) {
    for (int i = 0; i < count; i++) {
      if (!(margins[i] > 0)) {
        return false;
      }
    }
    return true;
  }
}
