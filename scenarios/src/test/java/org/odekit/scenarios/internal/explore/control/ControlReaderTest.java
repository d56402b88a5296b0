package org.odekit.scenarios.internal.explore.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.model.internal.check.Checked;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.scenario.Bundled;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.ScenarioReader;
import org.odekit.scenarios.internal.yaml.YamlReader;

class ControlReaderTest {
  private static final String OWN = "equations: [y' = -y]\nconditions: [y(0) = 1]\nspan: {to: 1}\n";

  private static Checked model(String text) {
    FileBytes file = new FileBytes("a.yaml", text.getBytes(StandardCharsets.UTF_8));
    return ScenarioReader.read(file, "a", Bundled.FOLDER, Overrides.NONE).model().orElseThrow();
  }

  private static Optional<ParameterControl.Slider> slider(String text, String name) {
    return ControlReader.read(text, YamlReader.read("a.yaml", text).asMapping(""), model(text))
        .stream()
        .filter(control -> control.name().equals(name))
        .findFirst()
        .orElseThrow()
        .slider();
  }

  /** The text once the slider is at 7, which must still be a scenario. */
  private static String moved(String text, String name) {
    ParameterControl.Splice splice = slider(text, name).orElseThrow().splice();
    String edited =
        text.substring(0, splice.from())
            + splice.lead()
            + "7"
            + splice.trail()
            + text.substring(splice.to());
    assertEquals(7, slider(edited, name).orElseThrow().number().value());
    return edited;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3 gal/min   # 3 at most | 3       | 7 gal/min   # 3 at most
          "-2.5e-3 m"             | -0.0025 | "7 m"
          €280,000                | 280000  | €7
          $1.2M                   | 1.2     | $7M
          95%                     | 95      | 7%
          10kg                    | 10      | 7kg
          1.5×10^-3 kg            | 0.0015  | 7 kg
          0.3 1/day               | 0.3     | 7 1/day
          &same 4                 | 4       | &same 7
          1/4                     | 0.25    | 7
          10^3                    | 1000    | 7
          2*(3 m)                 | 6       | 7 m
          12*sin(t)               | 12      | 7*sin(t)
          """)
  void aMoveChangesTheNumberAndNothingElse(String written, double value, String after) {
    String start = "# é\n" + OWN + "parameters:\n  p: ";
    assertEquals(value, slider(start + written + "\n", "p").orElseThrow().number().value());
    assertEquals(start + after + "\n", moved(start + written + "\n", "p"));
  }

  @Test
  void eachElementOfAShortListMoves() {
    String text = OWN + "parameters: {a: 1, m: [2 kg, 3 kg]}";
    assertEquals(text.replace("3 kg", "7 kg"), moved(text, "m[2]"));
  }

  @Test
  void aDefaultGetsAnEntryOfItsOwn() {
    String block =
        "model: lake\nparameters:\n    volume: 9 km^3\n    flow: 2 km^3/year # out\n    initial_concentration: 1 mg/L # now\nspan: {to: 9 year}\n";
    assertEquals(
        block.replace("# now", "# now\n    decay_rate: 7 1/year"), moved(block, "decay_rate"));
    String flow = "model: falling-object\nparameters: {mass: 1 kg, drag: 2 kg/s}\n";
    assertEquals(flow.replace("{", "{g: 7 m/s^2, "), moved(flow, "g"));
  }

  @Test
  void aCountMovesInWholeStepsAndATableNotAtAll() {
    String rod = Bundled.scenario("heated-rod").text();
    assertTrue(slider(rod, "n").orElseThrow().whole());
    assertFalse(slider(rod, "length").orElseThrow().whole());
    assertEquals(Optional.empty(), slider(Bundled.scenario("lake-flood").text(), "flow"));
  }

  @Test
  void aFoundValueIsGivenInTheUnitThatIsWritten() {
    String text = OWN + "parameters: {p: 68 degF}";
    assertEquals(
        212, slider(text, "p").orElseThrow().number().valueFor(373.15, "p", model(text)), 1e-9);
  }
}
