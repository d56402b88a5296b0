package org.odekit.scenarios.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.scenarios.internal.run.Charts;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Bundled;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.syntax.Lowering;

class BundledScenariosTest {
  private static final Map<String, Odekit> RUNS = new HashMap<>();

  static List<String> names() {
    return Bundled.names();
  }

  private static Odekit json(String name) {
    return RUNS.computeIfAbsent(name, key -> Odekit.run("run", key, "--json"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void runsWithoutAWarningAndHasChartsToDraw(String name) {
    assertEquals(0, json(name).status(), json(name).err());
    assertEquals("", json(name).err());
    assertFalse(
        Charts.of(Run.quietly(ScenarioSource.find(name).read(Overrides.NONE), 2), Assertions::fail)
            .isEmpty());
  }

  /** The figures are the SymIntegration book's, or the textbook formula's for the model. */
  @ParameterizedTest
  @CsvSource({
    "mixing-tank, answers.settle.value, 100*ln(50)/3",
    "mixing-tank, answers.needed_flow.value, 100*ln(50)/45",
    "mortgage, answers.affordable.value, 100000*(1 - exp(-1.2))",
    "mortgage, answers.interest.value, 120000 - 100000*(1 - exp(-1.2))",
    "monthly-mortgage, answers.after_one_year.value, 280000*(1.003^300 - 1.003^12)/(1.003^300 - 1)",
    "battery, answers.nominal.value, 3.72",
    "radiocarbon, answers.age.value, 5730*ln(5)/ln(2)",
    "great-lakes, sweep.summary.cleanup.min, 460*ln(10)/175",
    "falling-object, answers.terminal.value, 49",
    "decay-chain, answers.peak_day.value, ln(138.4/5.01)/(ln(2)/5.01 - ln(2)/138.4)",
    "loaded-beam, answers.sag.value, 1000*5*12000*6^4/(384*210e9*8356e-8)",
    "loaded-beam, answers.peak_moment.value, 54",
    "buckling-column, answers.second_mode.value, 4*pi^2*210e9*604e-8/16/1000",
    "rlc-circuit, answers.peak_voltage.value, 12*(1 + exp(-pi*200/1400))",
    "tanks-in-series, regressions.law.coefficients.1.estimate, -1",
    "thermostat, answers.warm.value, 1.5e6/120/60*ln(15/11)",
    "epidemic, answers.peak.value, 10000 - 10000/3*(1 + ln(3*0.9995))"
  })
  void givesTheKnownAnswer(String name, String path, String formula) throws IOException {
    double expected = RealValue.of(Lowering.read(formula));
    assertEquals(expected, json(name).number(path), 1e-8 * Math.abs(expected));
  }

  /** Near its steady state the rod is the textbook's fin with an insulated tip. */
  @Test
  void theRodsTipIsThatOfAFin() throws IOException {
    double m = Math.sqrt(4 * 15 / (390 * 0.012));
    assertEquals(
        20 + 130 / Math.cosh(m * 0.5), json("heated-rod").number("answers.tip.value"), 0.05);
  }

  @Test
  void thePumpStartsAtItsOperatingPoint() throws IOException {
    double flow = json("pump-and-pipe").number("answers.first_flow.value") / 1000;
    double f = json("pump-and-pipe").number("answers.friction.value");
    double speed = flow / (Math.PI * 0.125 * 0.125 / 4);
    double loss = (f * 1200 / 0.125 + 6.5) * speed * speed / (2 * 9.81);
    assertEquals(32 + loss, 52 * (1 - Math.pow(flow / 0.04, 2)), 1e-8);
    double viscous = 2.51 * 1.1e-6 / (speed * 0.125 * Math.sqrt(f));
    assertEquals(1 / Math.sqrt(f), -2 * Math.log10(0.15 / (3.7 * 125) + viscous), 1e-8);
  }

  @Test
  void theRegressionIsTheBooks() throws IOException {
    assertEquals(
        8.3697,
        json("tank-fill-regression").number("regressions.fill.coefficients.0.estimate"),
        5e-5);
    assertEquals(
        18.9128, json("tank-fill-regression").number("regressions.fill.predictions.0.value"), 5e-5);
  }

  @Test
  void anAnswerComesWithItsFormula() throws IOException {
    assertEquals("volume*ln(10)/flow", json("great-lakes").json("answers.cleanup.formula"));
  }

  @Test
  void everyModelHasAFileToStartFrom() {
    for (Template model : Catalog.all()) {
      assertTrue(
          Odekit.run("new", model.name()).out().contains("\nmodel: " + model.name() + "\n"),
          model.name());
      assertTrue(Odekit.run("list").out().contains(model.name()));
    }
  }
}
