package org.odekit.scenarios.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.run.Charts;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;

/** Whole studies with indices, and files as they are typed and saved. */
class TypedScenariosTest {
  private static final String STRING =
      """
      equations:
        - x[i]'' = w^2*(x[i+1] - 2x[i] + x[i-1]) for i = 1..n
      conditions:
        - x[i](0) = sin(pi*i/(n + 1))*1 cm
        - x[i]'(0) = 0
      parameters:
        n: 9
        w: 2 /s
      define:
        x[0]: 0
        x[n+1]: 0
      span: {to: 2 s}
      solver: {method: numeric}
      questions:
        middle: x[(n + 1)/2](1 s) in cm
      """;

  @TempDir Path folder;

  private Odekit run(String yaml, String... options) throws IOException {
    return Odekit.runText(
        folder,
        yaml,
        Stream.concat(Stream.of("--json"), Stream.of(options)).toArray(String[]::new));
  }

  private List<Figure> charts(String yaml) throws IOException {
    Path file = Files.writeString(folder.resolve("charts.yaml"), yaml);
    return Charts.of(
        Run.quietly(ScenarioSource.of(file).read(Overrides.NONE), 1), Assertions::fail);
  }

  @Test
  void aStringOfMassesKeepsItsModeInAnswersAndCharts() throws IOException {
    double frequency = 4 * Math.sin(Math.PI / 20);
    assertEquals(Math.cos(frequency), run(STRING).number("answers.middle.value"), 1e-7);
    List<Figure> figures = charts(STRING + "charts: [profile, map]");
    List<Layer> profiles = figures.get(0).panels().get(0).layers();
    Layer.Line last = (Layer.Line) profiles.get(profiles.size() - 1);
    assertEquals("t = 2 s", last.name());
    assertEquals(Math.sin(0.3 * Math.PI) * Math.cos(2 * frequency), last.y()[2], 1e-7);
    Layer.Cells map = (Layer.Cells) figures.get(1).panels().get(0).layers().get(0);
    assertEquals(
        Math.sin(Math.PI * map.y()[3] / 10) * Math.cos(map.x()[7] * frequency),
        map.values()[7][3],
        1e-7);
  }

  @Test
  void aPlaneIsMappedOverBothIndicesUnasked() throws IOException {
    Figure map =
        charts(
                """
                equations: ["u[p,q]' = 10*p + q for p = 1..3, q = 1..4"]
                conditions: ["u[p,q](0) = 0"]
                span: {to: 2}
                solver: {method: numeric}
                """)
            .stream()
            .filter(figure -> figure.name().equals("map-u"))
            .findFirst()
            .orElseThrow();
    assertEquals("Index, q", map.panels().get(0).y().name());
    assertEquals(48, ((Layer.Cells) map.panels().get(0).layers().get(0)).values()[1][3], 1e-9);
  }

  @Test
  void elementsAreFittedSetSweptAndSwitched() throws IOException {
    Files.writeString(folder.resolve("data.csv"), "t,v[1],v[2]\n0.25,0.5,0.75\n0.5,1,1.5\n");
    String model =
        """
        equations: ["v[i]' = k[i] for i = 1..2"]
        conditions: ["v[i](0) = 0"]
        parameters: {k: [1, 1], resets: 0}
        span: {to: 0.6}
        questions: {total: "sum(v[i](0.6), i = 1..2)"}
        """;
    assertEquals(
        3, run(model + "fit: {data: data.csv, estimate: k}").number("answers.total.value"), 1e-7);
    assertEquals(3.6, run(model, "--set", "k[2]=5").number("answers.total.value"), 1e-12);
    assertEquals(
        4.8,
        run(model + "sweep: {over: {'k[2]': [1, 7]}}").number("sweep.summary.total.max"),
        1e-9);
    Odekit reset =
        run(
            model.replace("{total", "{count: resets(0.6), total")
                + "events: [{when: 'v[i] = i/4 for i = 1..2', set: {'v[i]': 0, resets: resets + 1}}]",
            "--set",
            "k=[0.5, 1]");
    assertEquals(0.15, reset.number("answers.total.value"), 1e-9);
    assertEquals(2, reset.number("answers.count.value"));
  }

  @Test
  void anAmountSurvivesYamlsCommasAndAFormulaIsShownQuoted() throws IOException {
    String loan = "equations: [B' = -pay]\nconditions: [B(0) = $1,200,000]\nspan: {to: 9 yrs}\n";
    assertEquals(
        1_170_000,
        run(loan + "parameters: {pay: $2,500/month}\nquestions: {a: B(1 yr)}")
            .number("answers.a.value"),
        1e-6);
    String error = run(loan + "questions: {a: max(B, 2), b: c[1]}").err();
    assertTrue(error.contains("{a: \"max(B, 2)\", b: \"c[1]\"}"), error);
  }

  @Test
  void anotherCodePageIsNamedInAWarningOrBesideTheFaultThatItCauses() throws IOException {
    Files.writeString(
        folder.resolve("data.csv"),
        "x,y,расход\n1,2,1\n2,4,1\n3,7,2\n",
        Charset.forName("windows-1251"));
    assertTrue(
        run("regress: {r: {data: data.csv, formula: y ~ x}}").json("warnings.0").contains("UTF-8"));
    assertTrue(run("regress: {r: {data: data.csv, formula: y ~ расход}}").err().contains("UTF-8"));
  }
}
