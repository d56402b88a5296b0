package org.odekit.scenarios.internal.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.study.TableRuns;
import org.odekit.scenarios.internal.study.fit.FitStudy;
import org.odekit.scenarios.internal.study.regression.RegressionStudy;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SweepResult;

/** The sweep, regress and fit sections, from their text to their results. */
class StudySectionsTest {
  private static final String MODEL =
      """
      equations: [T' = (room - T)/tau]
      conditions: [T(0) = 80 degC]
      parameters: {room: 20 degC, tau: 30 min}
      span: {to: 2 h}
      questions: {later: T(1 h) in degC}
      """;

  private static Run run(String sections, String table) {
    return TableRuns.of(MODEL + sections, table);
  }

  private static double later(double room, double minutes) {
    return room + (80 - room) * Math.exp(-60 / minutes);
  }

  @Test
  void casesKeepTheScenariosValueWhereTheyGiveNone() {
    Run run =
        run(
            "sweep: {cases: t.csv}",
            "Case;ROOM [degF];tau [h]\na;32;0,25\nb;;1\nSource: a guess\n");
    SweepResult sweep = run.study(SweepStudy.Result.class).orElseThrow().sweep();
    assertArrayEquals(
        new double[] {later(0, 15), later(20, 60), later(20, 30)}, sweep.column("later"), 1e-9);
    assertArrayEquals(
        new double[] {32, 68, 68},
        DoubleStream.of(sweep.column("room")).map(celsius -> 1.8 * celsius + 32).toArray(),
        1e-9);
    assertTrue(run.warnings().get(0).startsWith("t.csv:4:1: the last row sets no parameter"));
  }

  @Test
  void aDeviationInDegreesIsADifference() {
    Run run =
        run(
            """
        sweep: {over: {room: {normal: [20 degC, 2 degC]}}, samples: 256}
        regress: {law: {data: sweep, formula: later ~ room, predict: [{room: 122 degF}]}}
        """,
            "");
    assertEquals(
        2 * (1 - Math.exp(-2)),
        run.study(SweepStudy.Result.class).orElseThrow().sweep().summaries().get(0).sd(),
        0.03);
    assertEquals(
        later(50, 30),
        run.study(RegressionStudy.Result.class)
            .orElseThrow()
            .regressions()
            .get(0)
            .forecasts()
            .get(0)
            .value(),
        1e-9);
    assertTrue(run.warnings().get(0).contains("extrapolates"));
  }

  @Test
  void aFitToDatedReadingsFeedsTheSweep() {
    String readings =
        "Date,T [degC]\n2025-03-01 23:30,80\n2025-03-02 00:00,"
            + (10 + 70 * Math.exp(-0.6))
            + "\n2025-03-02 00:10,\n2025-03-02 01:10,"
            + (10 + 70 * Math.exp(-2));
    Run run =
        run("fit: {data: t.csv, estimate: [tau, room]}\nsweep: {over: {room: [0 degC]}}", readings);
    FitResult.Estimate tau =
        run.study(FitStudy.Result.class).orElseThrow().fit().estimates().get(0);
    assertEquals("min", tau.unit());
    assertEquals(50, tau.value(), 1e-7);
    assertEquals(
        later(0, 50),
        run.study(SweepStudy.Result.class).orElseThrow().sweep().summaries().get(0).mean(),
        1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      sweep: {over: {tua: [1 min]}}                                  | | s.yaml:6:16: 'tua' is not a parameter
      sweep: {over: {tau: [1 kg]}}                                   | | s.yaml:6:22:
      sweep: {over: {tau: {from: 0 s, to: 1 s, points: 3, scale: log}}} | | cross zero
      sweep: {over: {tau: {uniform: [2 s, 1 s]}}}                    | | must rise
      sweep: {over: {tau: [1 s]}, seed: 3}                           | | needs a distribution
      sweep: {over: {tau: [1 s]}, cases: [{tau: 2 s}]}               | | set both
      sweep: {over: {tau: {from: 1 s, to: 2 s, points: 1000000}, room: {from: 1 K, to: 2 K, points: 1000000}}} | | limit of
      sweep: {cases: t.csv}                        | tau/5           | A header gives its unit
      sweep: {cases: t.csv}                        | TAU [MIN]/5     | etter case
      sweep: {cases: t.csv}                        | TAU [H]/5       | etter case
      regress: {a: {data: sweep, formula: later ~ tau}} |            | no sweep
      fit: {data: t.csv, estimate: [tau]}          | t [h],T [K]/3,300 | t.csv:2:1: this measurement lies outside
      fit: {data: t.csv, estimate: [tau]}          | t [h],x/1,300   | no column of t.csv
      fit: {data: t.csv, estimate: [tau]}          | T [K]/300       | no column for t
      """)
  void faultsAreNamed(String section, @Nullable String table, String wanted) {
    String shown =
        assertThrows(
                InputException.class, () -> run(section, String.valueOf(table).replace('/', '\n')))
            .display();
    assertTrue(shown.contains(wanted), shown);
  }
}
