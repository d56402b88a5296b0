package org.odekit.scenarios.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies with lookups, cycles, timetables and impulses, from their files. */
class TablesAndSchedulesTest {
  private static final String PUMP =
      """
      equations: [Q' = (H - 5 m - r*Q^2)/inertia]
      conditions: [Q(0) = 0 L/s]
      parameters:
        r: 42500 s^2/m^5
        inertia: 2000 s^2/m^2
        H: {data: pump.csv, x: Q}
      span: {to: 60 s}
      questions:
        flow: limit(Q) in L/s
        head: H(15 L/s) in m
      """;

  private static final String DOSES =
      """
      equations: [A' = -k*A]
      conditions: [A(0) = 0 mg]
      parameters: {k: 0.25 1/h}
      events:
        - at: {data: doses.csv}
          set: {A: A + dose}
      span: {to: 48 h}
      questions:
        left: A(16 h) in mg
        exposure: integral(A, 0, inf) in mg*h
      """;

  @TempDir Path folder;

  private Odekit run(String yaml, String table, String rows) throws IOException {
    Files.writeString(folder.resolve(table), rows);
    return Odekit.runText(folder, yaml, "--json");
  }

  private Odekit pump(String yaml) throws IOException {
    return run(yaml, "pump.csv", "Q [L/s],H [m]\n30,10\n20,22\n10,28\n10,29\n0,30\n");
  }

  private static void assertRefused(Odekit run, String words) {
    assertEquals(2, run.status());
    assertTrue(run.err().contains(words), run.err());
  }

  @Test
  void aPumpCurveIsReadAlongTheFlowThoughItsRowsFall() throws IOException {
    Odekit run = pump(PUMP + "  after_jump: H(10 L/s) in m\n");
    assertEquals("", run.err());
    assertEquals(20, run.number("answers.flow.value"), 1e-7);
    assertEquals(25, run.number("answers.head.value"), 1e-12);
    assertEquals(28, run.number("answers.after_jump.value"), 1e-12);
  }

  @Test
  void leavingATableDrawsAWarningButAStopDoesNot() throws IOException {
    String fast = PUMP.replace("42500", "1000");
    assertTrue(pump(fast).err().contains("Q lies above the last row of the table for 'H'"));
    String stopped = fast.replace("limit(Q)", "max(Q)") + "events: {when: Q > 25 L/s, stop: true}";
    assertEquals("", pump(stopped).err());
  }

  @Test
  void aLookupNamesWhatItLacks() throws IOException {
    assertRefused(pump(PUMP.replace("15 L/s", "15 m")), "the column Q is in m^3/s");
    assertRefused(pump(PUMP.replace(", x: Q", "")), "add 'x: COLUMN'");
    assertRefused(
        run(PUMP.replace("x: Q", "x: q"), "pump.csv", "q [L/s],H [m]\n0,30\n30,10\n"),
        "'H' is a table along q, but the model has no such name");
    assertRefused(
        run(PUMP, "pump.csv", "Q [L/s],H [m]\n0,30\n30,10\n0,20\n"), "A jump is two rows");
  }

  @Test
  void aCycleWarnsOfAnUnusedRowAndHasALimit() throws IOException {
    String yaml =
        """
        equations: [cost' = price]
        conditions: [cost(0) = 0]
        parameters: {price: {data: tariff.csv, interpolation: step, repeat: true}}
        span: {to: 48}
        questions: {total: cost(48)}
        """;
    Odekit closed = run(yaml, "tariff.csv", "t,price\n0,1\n6,3\n24,1\n");
    assertEquals("", closed.err());
    assertEquals(120, closed.number("answers.total.value"), 1e-9);
    assertTrue(run(yaml, "tariff.csv", "t,price\n0,1\n6,3\n22,2\n").err().contains("never used"));
    assertRefused(run(yaml, "tariff.csv", "t,price\n0,1\n1e-5,1\n"), "limit of 1,000,000 rows");
  }

  @Test
  void dosesComeInAnyOrderAndKeepTheirUnitsInTheFormula() throws IOException {
    Odekit run = run(DOSES, "doses.csv", "Time [h],Dose [g],note\n12,0.2,late\n0,0.5,\n12,0.1,\n");
    assertEquals(500 * Math.exp(-4) + 300 * Math.exp(-1), run.number("answers.left.value"), 1e-9);
    assertTrue(run.json("answers.left.formula").contains("0.5 g"), run.out());
  }

  @Test
  void aThousandDosesAreAllGiven() throws IOException {
    String rows =
        IntStream.range(0, 1000)
            .mapToObj(i -> i + "," + i % 2 + "\n")
            .collect(Collectors.joining());
    Odekit run = run(DOSES, "doses.csv", "t [h],dose [mg]\n" + rows);
    assertEquals(2000, run.number("answers.exposure.value"), 1e-5);
  }

  @Test
  void aScheduleNamesWhatItLacks() throws IOException {
    assertRefused(run(DOSES, "doses.csv", "t [h],dose\n0,5\n"), "the table's column 'dose'");
    assertRefused(run(DOSES, "doses.csv", "t,dose [mg]\n0,5\n"), "the table's times");
    assertRefused(run(DOSES, "doses.csv", "t [h],dose [mg]\n0,5\n4,\n"), "this row has no dose");
    String plain = DOSES.replace("dose}", "1 mg}");
    Map.of(
            "{at: [], ", "this list of times is empty",
            "{at: 1 h, until: 2 h, ", "'until' belongs to an event with 'every'",
            "{every: 1 h, from: 5 h, until: 2 h, ", "'until' comes before 'from'")
        .forEach(
            (keys, words) ->
                assertRefused(
                    runQuietly(
                        plain.replace(
                            "at: {data: doses.csv}\n    set: {A: A + 1 mg}", keys + "stop: true}")),
                    words));
  }

  private Odekit runQuietly(String yaml) {
    return Assertions.assertDoesNotThrow(() -> Odekit.runText(folder, yaml, "--json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "y'' = dirac(y - 1)   | y'(0) = 1  | y(2)        | 2 | an impulse acts at one fixed value",
        "y'' = y'*dirac(t - 1)| y'(0) = 1  | y(2)        | 2 | multiplied by something that jumps",
        "y'' = F              | y'(0) = 1  | integral(F) | 2 | 'F' holds an impulse",
        "y'' = dirac(t + 1)   | y'(0) = 1  | y(2)        | 2 | between the conditions and the start",
        "y'' = -3*y' - 2*y    | y(inf) = 0 | y(2)        | 1 | infinitely many solutions"
      })
  void whatHasNoOneMeaningIsRefused(
      String equation, String condition, String question, int status, String words) {
    Odekit run =
        runQuietly(
            String.join(
                "\n",
                "equations: [" + equation + "]",
                "conditions: [y(0) = 1, " + condition + "]",
                "define: {F: dirac(t - 1)}",
                "span: {from: -2, to: 3}",
                "questions: {asked: " + question + "}"));
    assertEquals(status, run.status());
    assertTrue(run.err().contains(words), run.err());
  }
}
