package org.odekit.scenarios.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.model.internal.answer.Findings;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.study.Studies;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.scenarios.internal.sweep.SweepRunner;

/** Everything that a scenario gave. */
public record Run(
    Scenario scenario, Optional<Solved> solved, List<StudyResult> studies, List<String> warnings) {
  /** Runs a scenario without writing any file. */
  public static Run quietly(Scenario scenario, int threads) {
    return quietly(scenario, job -> SweepRunner.run(job, threads));
  }

  public static Run quietly(Scenario scenario, Function<SweepJob, SweepResult> sweeper) {
    try {
      return of(scenario, sweeper::apply);
    } catch (IOException impossibleWithoutFiles) {
      throw new UncheckedIOException(impossibleWithoutFiles);
    }
  }

  /** Runs the studies that choose values, then asks the questions, then runs the other studies. */
  public static Run of(Scenario scenario, StudyContext.Sweeper sweeper) throws IOException {
    List<StudyResult> studies = new ArrayList<>();
    StudyContext context = chooseValues(scenario, sweeper, studies);
    List<String> warnings = new ArrayList<>(scenario.warnings());
    studies.forEach(study -> warnings.addAll(study.warnings()));
    Optional<Solved> solved = scenario.model().map(model -> context.solved());
    solved.ifPresent(model -> warnings.addAll(model.findings().warnings()));
    for (StudyPlan plan : scenario.studies()) {
      if (!plan.choosesValues()) {
        StudyResult result = plan.run(context, List.copyOf(studies));
        studies.add(result);
        warnings.addAll(result.warnings());
      }
    }
    return new Run(scenario, solved, List.copyOf(studies), List.copyOf(warnings));
  }

  /**
   * Asks the questions at the file's own values, of a problem that may have been prepared before.
   */
  public static Run withoutStudies(Scenario scenario, PreparedProblem prepared) {
    Checked model = scenario.model().orElseThrow();
    Findings findings = Questions.answer(prepared, Values.of(model.problem()));
    Optional<Solved> solved = Optional.of(new Solved(model, prepared, Map.of(), findings));
    return new Run(scenario, solved, List.of(), scenario.warnings())
        .withWarnings(findings.warnings());
  }

  /** The scenario's sweep, ready to run in pieces elsewhere. */
  public static SweepJob sweepJob(Scenario scenario) {
    return scenario.study(SweepStudy.class).orElseThrow().job(withChosenValues(scenario));
  }

  /** The model after the studies that choose values, with nothing asked of it yet. */
  public static StudyContext withChosenValues(Scenario scenario) {
    try {
      return chooseValues(scenario, job -> SweepRunner.run(job, 1), new ArrayList<>());
    } catch (IOException impossibleWithoutFiles) {
      throw new UncheckedIOException(impossibleWithoutFiles);
    }
  }

  private static StudyContext chooseValues(
      Scenario scenario, StudyContext.Sweeper sweeper, List<StudyResult> results)
      throws IOException {
    StudyContext context =
        StudyContext.of(scenario.model(), scenario.nomenclature(), scenario.studies(), sweeper);
    for (StudyPlan plan : scenario.studies()) {
      if (plan.choosesValues()) {
        StudyResult result = plan.run(context, List.copyOf(results));
        results.add(result);
        context = result.chosen().orElse(context);
      }
    }
    return context;
  }

  public <T extends StudyResult> Optional<T> study(Class<T> kind) {
    return Studies.find(studies, kind);
  }

  public Run withWarnings(List<String> more) {
    return new Run(
        scenario, solved, studies, Stream.concat(warnings.stream(), more.stream()).toList());
  }
}
