package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.XYChart;
import org.odekit.model.DataTable;
import org.odekit.model.Model;
import org.odekit.model.ModelEvent;
import org.odekit.model.Quantity;

/** A study inside someone else's program. */
class EmbeddingTest {
  private static final Model SPRING =
      Model.of("m*x'' + c*x' + k*x = F")
          .conditions("x(0) = 10 cm", "x'(0) = 0 m/s")
          .parameter("m", "2 kg")
          .parameter("c", "4 N*s/m")
          .parameter("k", "20 N/m")
          .parameter("F", "0 N")
          .span(Quantity.of(2, "s"));

  private static final Study COOLING =
      Study.of(
              Model.of("T' = -k*(T - 20 degC)")
                  .conditions("T(0) = T0")
                  .parameter("k", "1 /h")
                  .parameter("T0", "90 degC")
                  .span(Quantity.of(1, "h")))
          .ask("end", "T(1 h)")
          .ask("cool", "when(T = 30 degC)");

  private static String fault(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @Test
  void aCompiledModelConvertsUnitsOnEveryThread() {
    CompiledModel model =
        COOLING.compile(List.of("T0 in degF", "k in 1/min"), List.of("cool in min", "end in degC"));
    double[][] cases = new double[3000][];
    Arrays.setAll(cases, i -> new double[] {212, 0.05 + 1e-5 * i});
    double[][] batch = model.applyAll(cases);
    IntStream.range(0, cases.length)
        .parallel()
        .forEach(
            i -> {
              double k = cases[i][1];
              assertArrayEquals(
                  new double[] {Math.log(8) / k, 20 + 80 * Math.exp(-60 * k)}, batch[i], 1e-9);
              assertArrayEquals(batch[i], model.apply(cases[i]));
            });
    assertEquals(Double.NaN, model.apply(70, 1)[0]);
    assertTrue(fault(() -> model.apply(70, Double.NaN)).contains("[T0, k]"));
    assertTrue(fault(() -> COOLING.compile(List.of("k"), List.of())).contains("'k in 1/h'"));
    assertTrue(fault(() -> COOLING.compile(List.of(), List.of("ned in K"))).contains("'end'"));
  }

  @Test
  void aSweepStreamsEveryRowInOrderAndCanBeCancelled() {
    SweepSpec sampled =
        SweepSpec.empty()
            .uniform("k", Quantity.of(1, "1/h"), Quantity.of(2, "1/h"))
            .samples(12_000);
    List<SweepRow> rows = new ArrayList<>();
    COOLING.sweep(sampled).threads(3).run(rows::add);
    assertEquals(
        LongStream.rangeClosed(1, 12_000).boxed().toList(),
        rows.stream().map(SweepRow::number).toList());
    SweepRow last = rows.get(11_999);
    assertEquals(
        20 + 70 * Math.exp(-last.value("k")),
        Quantity.of(last.value("end"), last.unit("end")).in("degC"),
        1e-9);

    CompletableFuture<SweepRow> first = new CompletableFuture<>();
    RunningStudy endless = COOLING.sweep(sampled.samples(2_000_000_000)).start(first::complete);
    first.join();
    assertEquals(2_000_000_000, endless.status().total());
    endless.cancel();
    assertThrows(CancellationException.class, endless::await);
  }

  @Test
  void noRowOfATableInMemoryIsTakenForUnitsOrATotal() {
    DataTable cases =
        DataTable.empty()
            .labels("case", List.of("A", "mean"))
            .column("k", "1/h", Double.NaN, 1.125);
    List<String> rows = new ArrayList<>();
    COOLING
        .sweep(SweepSpec.empty().cases(cases))
        .run(row -> rows.add(row.label() + " " + row.value("k")));
    assertEquals(List.of("A 1.0", "mean 1.125"), rows);
  }

  @Test
  void aFileIsLoadedChangedAndRun(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("flow.csv"), "t,q\n0,1\n2,3\n");
    Path file =
        Files.writeString(
            folder.resolve("tank.yaml"),
            """
            equations: v' = a*q
            conditions: v(0) = 0
            parameters: {a: 1, q: {data: flow.csv}}
            span: {to: 2}
            questions: {full: v(2), wrong: w(2)}
            """);
    Study loaded = Study.load(file);
    assertTrue(fault(loaded::run).contains("tank.yaml:5:32"));
    Study changed =
        loaded
            .ask("wrong", "v(1)")
            .change(
                model ->
                    model.parameter("a", "2").event(ModelEvent.at("0.5", "1.5").set("v", "v + 1")));
    assertEquals(10, changed.run().answer("full").orElseThrow().value(), 1e-9);
    assertEquals(8, changed.without("events").run().answer("full").orElseThrow().value(), 1e-9);
  }

  @Test
  void aFaultNamesItsKeyItsTextAndTheFix() {
    assertEquals(
        "questions.q:1:3: unknown name 'edn'\n  2*edn\n    ^\nDid you mean 'end'?",
        fault(COOLING.ask("q", "2*edn")::run));
    assertTrue(
        fault(COOLING.sweep("k", Quantity.of(1, "1/h"), Quantity.of(2, "kg"), 3)::run)
            .startsWith("sweep.over.k.to:"));
  }

  @Test
  void hipparchusIntegratesTheEquations() {
    FirstOrderOde ode = Study.of(SPRING).ode();
    assertEquals(List.of("x", "x'"), ode.stateNames());
    double[] end =
        new DormandPrince853Integrator(0, 1, 1e-13, 1e-12)
            .integrate(ode, ode.start(), ode.end())
            .getPrimaryState();
    assertEquals(0.1 * Math.exp(-2) * (Math.cos(6) + Math.sin(6) / 3), end[0], 1e-10);
    Model pushed = SPRING.measured("F", new double[] {0, 2}, "s", new double[] {0, 1.125}, "kN");
    assertArrayEquals(
        new double[] {0, 281.25},
        Study.of(pushed).ode().computeDerivatives(1, new double[2]),
        1e-9);
    assertTrue(fault(Study.of(SPRING.stopWhen("x < 0 m"))::ode).contains("events"));
  }

  @Test
  void aLinearisationIsFourMatrices() {
    StateSpace linear = Study.of(SPRING).stateSpace("x", "F");
    assertEquals(List.of("x", "x'"), linear.stateNames());
    assertArrayEquals(new double[] {0, 1, -10, -2}, linear.a().data, 1e-12);
    assertArrayEquals(new double[] {0, 0.5}, linear.b().data, 1e-12);
    assertArrayEquals(new double[] {1, 0}, linear.c().data, 1e-12);
    assertArrayEquals(new double[] {0}, linear.d().data, 1e-12);
  }

  @Test
  void aChartHoldsItsDataInTheUnitsOfItsAxes() {
    ChartSpec spec =
        ChartSpec.of(ChartSpec.Kind.CURVES)
            .name("cup")
            .title("A cup")
            .unit(ChartSpec.Direction.Y, "degF");
    XYChart chart = COOLING.charts(spec).run().chart("cup", XYChart.class).get(0);
    assertEquals("A cup", chart.getTitle());
    assertTrue(chart.getYAxisTitle().contains("°F"), chart.getYAxisTitle());
    assertEquals(194, chart.getSeriesCollection().iterator().next().getYData()[0], 1e-9);
  }

  @Test
  void aFitToArraysMustLieWithinTheSpan() {
    Study fit =
        COOLING.fit(List.of("k"), "T", new double[] {1, 3}, "h", new double[] {55, 28.75}, "degC");
    assertTrue(fault(fit::run).contains("outside the span"));
    Results results = fit.change(model -> model.span(Quantity.of(3, "h"))).run();
    assertEquals(Math.log(2), results.estimate("k").in("1/h"), 1e-8);
  }
}
