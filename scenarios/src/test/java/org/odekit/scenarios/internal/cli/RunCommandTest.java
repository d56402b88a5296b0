package org.odekit.scenarios.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.scenario.Bundled;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.ScenarioReader;

class RunCommandTest {
  private static final String DECAY =
      "equations: [y' = -k*y]\nconditions: [y(0) = 8 g]\nparameters: {k: 2 1/h}\nspan: {to: 3 h}\nquestions:\n  late: y(1 h)\n";

  @TempDir Path folder;

  @Test
  void anErrorGivesThePlaceTheLineACaretAndTheFix() throws IOException {
    Odekit run = Odekit.runText(folder, DECAY.replace("-k*y", "-kk*y"), "--json");
    assertEquals(2, run.status());
    assertEquals(
        folder.resolve("test.yaml")
            + ":1:19: unknown name 'kk'\n  equations: [y' = -kk*y]\n"
            + " ".repeat(20)
            + "^\nIt is read as one name. Did you mean k*k?\n",
        run.err());
    assertEquals("19", run.json("error.column"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "span | spam | Did you mean 'span'", "span: {to: 3 h} | format: 2 | only format 1",
            "k: 2 1/h | k: 1,500 | '1,500' is ambiguous",
        "k: 2 1/h | k: max(1, 2) | split this formula", "k: 2 1/h | k: 2 1/h, k: 3 | given twice",
            "{to: 3 h} | {to: 3 h | not valid YAML",
        "{to: 3 h} | 3 h | span: {to: 3 h}", "k: 2 1/h | k: {data: none.csv} | no such file",
            "k: 2 1/h | k: 9^9^9 | 20,000 digits",
        "k: 2 1/h | k: &a [*a] | alias",
            "span: | charts: [{kind: curves, y: z}]~span: | 'z' cannot be",
            "span: | charts: [heat-map]~span: | needs",
        "span: | charts: [{kind: curves, name: ../up}]~span: | only letters",
            "k: 2 1/h | k: !!java.io.File x | unknown name 'x'"
      })
  void badInputIsRefusedWithItsCause(String part, String replacement, String words)
      throws IOException {
    Odekit run =
        Odekit.runText(folder, DECAY.replace(part, replacement.replace('~', '\n')), "--json");
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().contains(words), run.err());
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    String aliases =
        IntStream.range(1, 30)
            .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
            .collect(Collectors.joining("", "a0: &a0 x\n", ""));
    for (String text :
        List.of(
            aliases,
            "a: " + "[".repeat(5000),
            "title: " + "x".repeat(5 << 20),
            DECAY.replace("-k*y", "y" + " + y".repeat(30_000)))) {
      Odekit run = Odekit.runText(folder, text, "--json");
      assertTrue(
          run.status() == 2 && run.err().contains("limit") && run.err().length() < 1000, run.err());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void anyEncodingAndLineEndingReadsAlike(String encoding) throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      Path file =
          Files.write(
              folder.resolve("saved.yaml"),
              ("title: Café\n" + DECAY.replace("8 g", "8 µg"))
                  .replace("\n", ending)
                  .getBytes(encoding));
      Odekit run = Odekit.run("run", file.toString(), "--json");
      assertEquals("Café µg", run.json("title") + " " + run.json("answers.late.unit"));
      assertEquals(8 * Math.exp(-2), run.number("answers.late.value"), 1e-13);
    }
  }

  @Test
  void optionsChangeTheValuesAndTheMethod() throws IOException {
    Odekit run =
        Odekit.runText(folder, DECAY, "--json", "--set", "k=1 1/min", "--method", "numeric");
    assertEquals("numeric", run.json("solution.kind"));
    assertEquals(1, run.number("answers.late.value") / (8 * Math.exp(-60)), 1e-6);
    assertTrue(Odekit.runText(folder, DECAY, "--set", "K=1").err().contains("Did you mean 'k'?"));
  }

  @Test
  void usersTextStaysTextInEveryFile() throws IOException {
    Path out = folder.resolve("out");
    String yaml =
        "title: \"<b>bold</b> & [x](y)\"\n"
            + DECAY
            + "sweep: {cases: [{case: '=1+1', k: 1 1/h}, {case: <i>, k: 3 1/h}]}\n";
    assertEquals(0, Odekit.runText(folder, yaml, "--out", out.toString()).status());
    String html = Files.readString(out.resolve("report.html"));
    assertTrue(
        html.contains("<h1>&lt;b&gt;bold&lt;/b&gt; &amp; [x](y)</h1>") && !html.contains("<i>"));
    assertTrue(
        Files.readString(out.resolve("report.md"))
            .startsWith("# \\<b\\>bold\\</b\\> \\& \\[x\\](y)\n"));
    assertTrue(Files.readAllLines(out.resolve("sweep.csv")).get(1).startsWith("'=1+1,1,"));
    assertEquals(
        List.of("t [h],y [g]", "0,8"), Files.readAllLines(out.resolve("series.csv")).subList(0, 2));
    assertEquals(0, Odekit.runText(folder, DECAY + "charts: []", "--out", out.toString()).status());
    assertFalse(
        Files.exists(out.resolve("sweep.csv")) || Files.exists(out.resolve("charts/solution.png")));
  }

  @Test
  void aDamagedFileGivesAnAnswerOrAClearFault() {
    Random random = new Random(4);
    List<String> pieces =
        List.of(
            ":", "-", "{", "}", "[", "]", ",", "'", "\"", "\n", "  ", "0", "-1", "t", "(", ")", "*",
            "&", "inf", " in ", "1e400", "=", "#", "\t", "|", "?");
    for (int i = 0; i < 1500; i++) {
      String name = Bundled.names().get(random.nextInt(Bundled.names().size()));
      StringBuilder text = new StringBuilder(Bundled.scenario(name).text().replaceAll("#.*", ""));
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(6), pieces.get(random.nextInt(pieces.size())));
      try {
        assertFalse(
            ScenarioReader.read(
                    new FileBytes(name, text.toString().getBytes(StandardCharsets.UTF_8)),
                    name,
                    Bundled.FOLDER,
                    Overrides.NONE)
                .title()
                .isEmpty());
      } catch (InputException fault) {
        assertFalse(fault.display().contains("Exception"), fault.display());
      } catch (RuntimeException crash) {
        throw new AssertionError(text.toString(), crash);
      }
    }
  }

  @Test
  void theProgressBarShowsTheTimeLeft() {
    StringWriter screen = new StringWriter();
    long[] nanos = {0};
    ProgressBar bar = new ProgressBar(new PrintWriter(screen), () -> nanos[0]);
    Progress.begin("solving the equations");
    Progress.reached(0.5);
    bar.redraw();
    assertEquals("", screen.toString());
    nanos[0] = 2_000_000_000L;
    bar.redraw();
    assertEquals("\r0:00:02 solving the equations, 50% of the span", screen.toString());
    Progress.counted(100, 1000);
    bar.redraw();
    screen.getBuffer().setLength(0);
    nanos[0] += 30_000_000_000L;
    Progress.counted(250, 1000);
    bar.redraw();
    assertEquals(
        "\r[######------------------] 25% of 1,000 cases, 0:02:30 left", screen.toString());
  }

  @Test
  void dsolveDrawsADirectionField() throws IOException {
    Path chart = folder.resolve("field.svg");
    assertEquals(
        0, Odekit.run("dsolve", "y' = x - y", "y(0) = 1", "--chart", chart.toString()).status());
    assertTrue(Files.readString(chart).contains("through the given point"));
    assertEquals(2, Odekit.run("dsolve", "y' = -k*y", "--chart", chart.toString()).status());
  }
}
