package org.odekit.scenarios.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.ScenarioReader;
import org.odekit.scenarios.internal.study.regression.RegressionPlan;
import org.odekit.symbolic.internal.expr.Sym;

class SweepRunnerTest {
  private static final Problem PROBLEM =
      ScenarioReader.read(
              new FileBytes(
                  "s.yaml",
                  """
      equations: [y' = b/a]
      conditions: [y(0) = 0]
      parameters: {a: 1 min, b: 1 m}
      span: {to: 1 min}
      questions: {q: y(1 min) in cm}
      """
                      .getBytes(StandardCharsets.UTF_8)),
              "s",
              Folder.beside(Path.of("s.yaml")),
              Overrides.NONE)
          .model()
          .orElseThrow()
          .problem();

  @TempDir Path folder;

  /** Answers a*b, and fails where b is negative. */
  private static SweepJob job(Factor... factors) {
    SweepPlan plan = new SweepPlan(List.of(factors));
    Design design =
        RegressionPlan.overSweep(
                "law",
                Source.labelled("formula", "q ~ a*b - 1"),
                Optional.empty(),
                SweepJob.headings(plan, PROBLEM))
            .design();
    return new SweepJob(
        plan,
        PROBLEM,
        () ->
            (parameters, count, answers, failures) -> {
              for (int i = 0; i < count; i++) {
                boolean fails = parameters[1][i] < 0;
                answers[0][i] = fails ? Double.NaN : parameters[0][i] * parameters[1][i];
                failures[i] = fails ? "b is " + parameters[1][i] : null;
              }
            },
        List.of(design));
  }

  private static SweepJob grid(int side, double lowestB) {
    return job(
        Factor.Range.of(Sym.real("a"), 60, 120, side, false),
        Factor.Range.of(Sym.real("b"), lowestB, 1, side, false));
  }

  private record Run(
      List<SweepResult.Summary> summaries,
      List<String> warnings,
      List<LinearFit.Term> terms,
      String rows) {}

  private Run run(SweepJob job, int threads, String fingerprint, LongConsumer progress)
      throws IOException {
    try (Journal journal = new Journal(folder, fingerprint, Duration.ZERO)) {
      SweepResult result = SweepRunner.run(job, threads, Optional.of(journal), progress);
      Design design =
          RegressionPlan.overSweep(
                  "law",
                  Source.labelled("formula", "q ~ a*b - 1"),
                  Optional.empty(),
                  job.headings())
              .design();
      return new Run(
          result.summaries(),
          result.warnings(),
          new LinearFit(design, result.regression(0)).terms(),
          Files.readString(journal.finish()));
    }
  }

  @Test
  void rowsAreCrossedInOrderWithUnitsLabelsAndReasons() throws IOException {
    Factor cases =
        new Factor.Cases(
            List.of(Sym.real("a")), List.of("=1+1", "slow"), List.of(new double[] {60, 90}));
    Run run =
        run(
            job(cases, new Factor.Listed(Sym.real("b"), new double[] {1, -2, -3.5}, false)),
            1,
            "",
            done -> {});
    assertEquals(
        """
        case,a [min],b [m],q [cm],failure
        '=1+1,1,1,6000,
        '=1+1,1,-2,,b is -2.0
        '=1+1,1,-3.5,,b is -3.5
        slow,1.5,1,9000,
        slow,1.5,-2,,b is -2.0
        slow,1.5,-3.5,,b is -3.5
        """,
        run.rows());
    assertEquals(
        List.of("4 of 6 cases could not be solved. The first is case 2 (=1+1): b is -2.0."),
        run.warnings());
    assertEquals(
        new SweepResult.Summary(
            "q",
            "cm",
            2,
            6000,
            9000,
            7500,
            Math.sqrt(4.5e6),
            6150,
            7500,
            8850,
            Optional.of(new SweepResult.Case(1, "=1+1", List.of(1.0, 1.0))),
            Optional.of(new SweepResult.Case(4, "slow", List.of(1.5, 1.0)))),
        run.summaries().get(0));
    assertEquals(6000, run.terms().get(0).estimate(), 1e-9);
  }

  @Test
  void threadsAndInterruptionsChangeNoDigit() throws IOException {
    SweepJob job = grid(37, -0.1);
    Run whole = run(job, 1, "same", done -> {});
    assertEquals(whole, run(job, 3, "same", done -> {}));
    assertThrows(
        CancellationException.class,
        () ->
            run(
                job,
                2,
                "same",
                done -> {
                  if (done > 500) {
                    throw new CancellationException();
                  }
                }));
    Files.writeString(folder.resolve(".odekit-sweep-rows"), "half a ro", StandardOpenOption.APPEND);
    assertTrue(
        assertThrows(InputException.class, () -> run(job, 1, "other", done -> {}))
            .getMessage()
            .contains("has changed"));
    assertEquals(whole, run(job, 1, "same", done -> assertTrue(done > 500)));
  }

  @Test
  void quantilesOfALargeSweepAreEstimatedClosely() {
    SweepResult result =
        SweepRunner.run(
            job(
                new Factor.Listed(Sym.real("a"), new double[] {1, 1, 1}, false),
                Factor.Range.of(Sym.real("b"), 0, 1, 400_000, false)),
            2);
    SweepResult.Summary summary = result.summaries().get(0);
    assertFalse(result.hasExactQuantiles());
    assertEquals(50, summary.mean(), 1e-10);
    assertArrayEquals(
        new double[] {0, 5, 50, 95, 100},
        new double[] {summary.min(), summary.p05(), summary.p50(), summary.p95(), summary.max()},
        0.01);
    assertEquals(10_000, result.column("a").length);
    assertEquals(1.0 / 60, result.column("a")[0], 1e-15);
  }
}
