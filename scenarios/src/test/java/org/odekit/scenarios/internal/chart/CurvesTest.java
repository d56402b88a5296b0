package org.odekit.scenarios.internal.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.run.Charts;
import org.odekit.scenarios.internal.study.TableRuns;

/** What the charts of a solution show: their series, axes and marks. */
class CurvesTest {
  private static List<Figure> charts(String scenario, String table) {
    return Charts.of(
        TableRuns.of(scenario + "\nsolver: {method: numeric}", table), Assertions::fail);
  }

  private static Figure first(String scenario) {
    return charts(scenario, "").get(0);
  }

  private static List<String> legend(Panel panel) {
    return panel.layers().stream().map(Layer::name).filter(name -> !name.isEmpty()).toList();
  }

  private static List<String> marks(Panel panel) {
    return panel.layers(Layer.Mark.class).stream().map(Layer.Mark::label).toList();
  }

  @Test
  void aPredefinedModelBringsItsNotationAndAnAnswerStandsAtItsPoint() {
    Figure figure =
        first(
            """
            model: mixing-tank
            parameters: {volume: 2 m^3, inflow: 1 m^3/h, inflow_concentration: 0, initial_amount: 8 kg}
            questions: {half: when(Q = 4 kg) in h}
            span: {to: 5 h}
            describe: {half: {symbol: t_1/2}}
            """);
    Panel panel = figure.panels().get(0);
    assertEquals("Time, t [h]", panel.x().label());
    assertEquals("Amount in the tank, Q [kg]", panel.y().label());
    Layer.Mark mark = panel.layers(Layer.Mark.class).get(0);
    assertEquals("t_{1/2} = 1.386 h", mark.label());
    assertEquals(2 * Math.log(2), mark.x(), 1e-6);
    assertEquals(4, mark.y(), 1e-6);
    assertEquals("Not drawn: c (proportional to Q).", figure.note());
  }

  @Test
  void theEndsOfADifferenceShowTheirOwnValues() {
    Figure figure =
        first(
            """
            equations: [x' = cos(t)]
            conditions: [x(0) = 1]
            span: {to: 6}
            questions: {swing: max(x) - min(x), cost: 7 + 2*x(1)}
            """);
    assertEquals(
        List.of("2 at 1.571", "0 at 4.712"),
        marks(figure.panels().get(0)).stream()
            .map(label -> label.replaceAll("^\\S+×\\S+", "0"))
            .toList());
  }

  @Test
  void monthsOfDailySwingsAreEnvelopesOverDatesWithTheInputBehind() {
    String table =
        IntStream.rangeClosed(0, 4 * 120)
            .mapToObj(
                i ->
                    LocalDate.of(2024, 3, 1).atStartOfDay().plusHours(6L * i)
                        + ","
                        + List.of(4, 10, 16, 10).get(i % 4))
            .collect(Collectors.joining("\n", "when,air [degC]\n", ""));
    String scenario =
        """
        equations: [T' = (air - T)/(1 h)]
        conditions: [T(0) = 4 degC]
        parameters: {air: {data: w.csv}}
        span: {to: 120 day}
        """;
    List<Figure> figures = charts(scenario, table);
    Panel panel = figures.get(0).panels().get(0);
    assertEquals(
        LocalDateTime.of(2024, 6, 29, 0, 0), panel.x().dates().orElseThrow().at(panel.x().high()));
    assertEquals("Bands show each day's range, and lines its mean.", figures.get(0).note());
    Layer.Band band = panel.layers(Layer.Band.class).get(0);
    assertEquals(120, band.x().length);
    // A lag of one hour rounds a triangle's peak off by ln 2 hours of its slope.
    assertEquals(16 - Math.log(2), band.high()[60], 0.02);
    List<Layer.Line> means = panel.layers(Layer.Line.class);
    assertEquals(10, means.get(0).y()[60], 1e-3);
    assertEquals(
        List.of(Layer.Touch.FULL, Layer.Touch.FAINT),
        means.stream().map(line -> line.ink().touch()).toList());
    assertEquals(7, figures.get(1).panels().get(0).x().high(), 1e-9);

    Panel week =
        charts(scenario + "charts: [{kind: curves, x_axis: {range: [30, 37]}}]", table)
            .get(0)
            .panels()
            .get(0);
    assertEquals(List.of(), week.layers(Layer.Band.class));
    assertEquals(
        16, DoubleStream.of(week.layers(Layer.Line.class).get(1).y()).max().orElseThrow(), 1e-6);
  }

  @Test
  void aDecayChainHasEveryMemberOnLogAxes() {
    List<Figure> figures =
        charts(
            """
            equations:
              - N[1]' = -k[1]*N[1]
              - N[i]' = k[i-1]*N[i-1] - k[i]*N[i] for i = 2..9
            conditions: ["N[1](0) = 1", "N[i](0) = 0"]
            parameters: {k: [1e-6, 10, 1e3, 1e-3, 1, 1e4, 0.1, 100, 0.01]}
            span: {to: 1e5}
            """,
            "");
    assertEquals(1, figures.size());
    Panel panel = figures.get(0).panels().get(0);
    assertEquals(
        IntStream.rangeClosed(1, 9).mapToObj(i -> "N_{" + i + "}").toList(), legend(panel));
    assertTrue(panel.x().log() && panel.y().log());
    assertTrue(panel.y().low() < 1e-10 && panel.y().low() > 1e-14);
  }

  @Test
  void aRodKeepsLinearAxesAndSaysWhatItLeavesOut() {
    List<Figure> figures =
        charts(
            """
            equations: ["u[i]' = 900*(u[i-1] - 2*u[i] + u[i+1]) for i = 1..30"]
            conditions: ["u[i](0) = 0"]
            define: {"u[0]": 1, "u[31]": 0}
            span: {to: 20}
            """,
            "");
    Panel panel = figures.get(0).panels().get(0);
    assertFalse(panel.x().log() || panel.y().log());
    assertEquals("These are 6 of 32 curves; series.csv has them all.", figures.get(0).note());
    Layer.Cells map = figures.get(2).panels().get(0).layers(Layer.Cells.class).get(0);
    assertEquals(200, map.x().length);
    assertEquals(30.0 / 31, map.values()[199][0], 1e-6);
  }

  @Test
  void anOrbitIsDrawnToScaleInOneUnitAndStaysRoundOverManyTurns() {
    Panel path =
        charts(
                """
                equations: [x' = -y/(1 s), y' = x/(1 s)]
                conditions: [x(0) = 2 km, y(0) = 0 m]
                span: {to: 700 s}
                """,
                "")
            .stream()
            .filter(figure -> figure.name().equals("path"))
            .findFirst()
            .orElseThrow()
            .panels()
            .get(0);
    assertTrue(path.toScale());
    assertEquals("y [km]", path.y().label());
    Layer.Line line = path.layers(Layer.Line.class).get(0);
    for (int i = 1; i < line.x().length; i++) {
      assertEquals(
          2, Math.hypot(line.x()[i] + line.x()[i - 1], line.y()[i] + line.y()[i - 1]) / 2, 0.01);
    }
  }

  @Test
  void eventsAreListedOnlyWhereTheyAreDrawn() {
    String doses =
        "equations: [x' = -x]\nconditions: [x(0) = 0]\nevents: [{every: 1, set: {x: x + 1}}]\nspan: {to: %s}";
    Panel few = first(doses.formatted(3)).panels().get(0);
    assertEquals(List.of("events"), legend(few));
    assertArrayEquals(new double[] {1, 2}, few.layers(Layer.Instants.class).get(0).x());
    assertEquals(List.of(), legend(first(doses.formatted(0.5)).panels().get(0)));
    Figure many = first(doses.formatted(50));
    assertEquals(List.of(), legend(many.panels().get(0)));
    assertEquals("The events are too many to mark.", many.note());
  }
}
