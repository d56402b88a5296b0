package org.odekit.scenarios.internal.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.scenarios.internal.cli.Odekit;
import org.odekit.scenarios.internal.explore.view.ChartReadout;
import org.odekit.scenarios.internal.explore.view.ChartView;
import org.odekit.scenarios.internal.scenario.Bundled;

class ExplorerTest {
  private static final String DECAY =
      """
      equations: [y' = -k*y]
      conditions: [y(0) = 8]
      parameters: {k: 1}
      span: {to: 4}
      questions: {half: when(y = 4)}
      """;

  private final OpenScenario file = new OpenScenario("mortgage");
  private final Explorer explorer = new Explorer(file);

  @AfterEach
  void close() {
    explorer.close();
  }

  private static String last(LatestRun.Job job) throws InterruptedException {
    LatestRun.Message message;
    do {
      message = job.messages().take();
    } while (!message.isLast());
    return message.json().line();
  }

  private static String at(String path, String json) throws IOException {
    return new Odekit(0, json, "").json(path);
  }

  private PreparedProblem prepared(String text) {
    return explorer.prepared(file.read(text).model().orElseThrow().problem());
  }

  @ParameterizedTest
  @CsvSource({
    "mixing-tank,3 gal,4 gal",
    "battery,20 mohm,30 mohm",
    "lake-flood,4 mg,5 mg",
    "pump-and-pipe,125 mm,110 mm",
    "monthly-mortgage,3.6%,4%",
    "dead-time-loop,12 s,9 s"
  })
  void anotherValueReusesThePreparedProblem(String name, String from, String to) {
    String text = Bundled.scenario(name).text();
    assertTrue(text.contains(from));
    assertSame(prepared(text), prepared(text.replace(from, to)));
  }

  @Test
  void anythingElseIsPreparedAfresh() {
    assertNotSame(prepared(DECAY), prepared(DECAY.replace("-k*y", "-2*k*y")));
    assertNotSame(prepared(DECAY), prepared(DECAY.replace("y = 4", "y = 3")));
    String flood = Bundled.scenario("lake-flood").text();
    assertNotSame(
        prepared(flood), prepared(flood.replace("discharge}", "discharge, interpolation: step}")));
    String ends =
        "equations: [y'' = -y]\nconditions: [y(0) = 0, y'(a) = 1]\nparameters: {a: 0}\nspan: {to: 1}";
    assertNotSame(prepared(ends), prepared(ends.replace("a: 0", "a: 1")));
  }

  @Test
  void aReusedProblemGivesWhatAFreshOneGives() throws InterruptedException {
    String critical =
        Bundled.scenario("spring-damper").text().replace("damping: 1500", "damping: 6000");
    last(explorer.solve(Bundled.scenario("spring-damper").text(), false, ChartView.USUAL));
    try (Explorer fresh = new Explorer(file)) {
      assertEquals(
          last(fresh.solve(critical, false, ChartView.USUAL)).replace("\"id\":1", "\"id\":2"),
          last(explorer.solve(critical, false, ChartView.USUAL)));
    }
  }

  @Test
  void aNewerRequestStopsASweepOnAllItsThreads() throws Exception {
    String endless =
        DECAY
            + "solver: {method: numeric}\nsweep: {over: {k: {from: 1, to: 2, points: 100000000}}}";
    LatestRun.Job sweep = explorer.solve(endless, true, ChartView.USUAL);
    while (sweep.progress().count().done() == 0) {
      assertTrue(sweep.messages().stream().noneMatch(LatestRun.Message::isLast));
      Thread.sleep(5);
    }
    assertEquals(100_000_000, sweep.progress().count().total());
    assertTrue(last(explorer.solve(DECAY, false, ChartView.USUAL)).contains("0.693147"));
    assertEquals("true", at("cancelled", last(sweep)));
  }

  @Test
  void aFitWaitsForItsButtonAndThenOffersItsEstimate() throws Exception {
    String text = Bundled.scenario("newton-cooling").text();
    assertEquals("false", at("result.studied", last(explorer.solve(text, false, ChartView.USUAL))));
    assertEquals(
        Odekit.run("run", "newton-cooling", "--json").number("fit.parameters.rate.estimate"),
        Double.parseDouble(
            at("result.chosen.0.value", last(explorer.solve(text, true, ChartView.USUAL)))),
        1e-12);
  }

  @Test
  void theReportIsTheOneThatRunWrites(@TempDir Path folder) throws Exception {
    Odekit.run("run", "mortgage", "--out", folder.toString());
    assertEquals(
        Files.readString(folder.resolve("report.html")),
        at("report", last(explorer.report(file.saved().text()))));
  }

  @Test
  void aFaultComesWithItsLine() throws Exception {
    String reply = last(explorer.solve(DECAY.replace("to: 4", "to: 4 +"), false, ChartView.USUAL));
    assertEquals("4", at("error.line", reply));
  }

  @Test
  void aPinnedCurveIsZoomedAndReadOffWithTheNewOne() throws Exception {
    String first = last(explorer.solve(DECAY, false, ChartView.USUAL));
    last(explorer.solve(DECAY.replace("k: 1", "k: 0.5"), false, ChartView.USUAL));
    String axis = at("result.drawing.charts.0.panels.0.x.key", first);
    ChartView view = new ChartView(500, List.of(1L), List.of(new ChartView.Zoom(axis, 1, 2)));

    String drawing = explorer.redraw(2, view).orElseThrow().line();
    assertEquals("k = 1", at("pins.0.parameters.0", drawing));
    assertEquals("half = 0.693147", at("pins.0.answers.0", drawing));
    assertEquals("2.0", at("charts.0.panels.0.x.high", drawing));
    assertTrue(
        Double.parseDouble(at("charts.0.panels.0.y.high", drawing)) < 6, "it fits what is in view");

    ChartReadout.Pointer pointer =
        new ChartReadout.Pointer(
            at("charts.0.name", drawing),
            0,
            new ChartReadout.Along(1.5, 1, 2),
            new ChartReadout.Along(4, 0, 8));
    String values = explorer.readOff(2, view, pointer).orElseThrow().line();
    double t = Double.parseDouble(at("rows.0.x", values));
    assertEquals(1.5, t, 0.01);
    assertEquals("A: k = 1", at("rows.1.name", values));
    assertEquals(8 * Math.exp(-t), Double.parseDouble(at("rows.1.y", values)), 1e-4);
    assertEquals(8 * Math.exp(-t / 2), Double.parseDouble(at("rows.0.y", values)), 1e-7);
  }
}
