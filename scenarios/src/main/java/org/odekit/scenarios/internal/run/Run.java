package org.odekit.scenarios.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.regress.Rows;
import org.odekit.scenarios.internal.scenario.RegressionPlan;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.scenarios.internal.sweep.SweepRunner;

/** Everything that a scenario gave. */
public record Run(
    Scenario scenario,
    Optional<Solved> solved,
    Optional<SweepResult> sweep,
    List<Regressed> regressions,
    List<String> warnings) {
  /** Runs a sweep somewhere: on threads, with or without files, or on a cluster. */
  public interface Sweeper {
    SweepResult run(SweepJob job) throws IOException;
  }

  /** Runs a scenario without writing any file. */
  public static Run quietly(Scenario scenario, int threads) {
    try {
      return of(scenario, job -> SweepRunner.run(job, threads));
    } catch (IOException impossibleWithoutFiles) {
      throw new UncheckedIOException(impossibleWithoutFiles);
    }
  }

  public static Run of(Scenario scenario, Sweeper sweeper) throws IOException {
    Optional<Solved> solved = Solved.of(scenario);
    Optional<SweepResult> sweep =
        scenario.sweep().isEmpty()
            ? Optional.empty()
            : Optional.of(sweeper.run(solved.orElseThrow().sweepJob(scenario)));
    List<Regressed> regressions = new ArrayList<>();
    int overSweep = 0;
    for (RegressionPlan plan : scenario.regressions()) {
      if (plan.data().isPresent()) {
        Rows rows = new Rows(plan.design(), plan.design().compile());
        rows.addAll(plan.data().get(), plan.data().get()[0].length);
        regressions.add(Regressed.of(plan, rows, plan.data().get()));
      } else {
        SweepResult result = sweep.orElseThrow();
        regressions.add(
            Regressed.of(
                plan,
                result.regression(overSweep++),
                plan.design().columns().stream().map(result::column).toArray(double[][]::new)));
      }
    }
    List<String> warnings = new ArrayList<>(scenario.warnings());
    solved.flatMap(Solved::fit).ifPresent(fit -> warnings.addAll(fit.warnings()));
    solved.ifPresent(model -> warnings.addAll(model.findings().warnings()));
    sweep.ifPresent(result -> warnings.addAll(result.warnings()));
    regressions.stream().flatMap(Regressed::warnings).forEach(warnings::add);
    return new Run(scenario, solved, sweep, List.copyOf(regressions), List.copyOf(warnings));
  }

  public Run withWarnings(List<String> more) {
    return new Run(
        scenario,
        solved,
        sweep,
        regressions,
        Stream.concat(warnings.stream(), more.stream()).toList());
  }
}
