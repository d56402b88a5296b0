package org.odekit.scenarios.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Html;
import org.odekit.scenarios.internal.document.Markdown;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.study.TableRuns;

/** The order and the notation of a report. */
class ReportTest {
  private static final String POND =
      """
      title: A pond
      notes: |
        The pond is well
        mixed. <b>No sludge.</b>

        A second paragraph.
      equations: [dirt' = -flow*dirt/size]
      conditions: [dirt(0) = 4 kg]
      parameters: {flow: 2 m^3/h, size: 6 m^3}
      span: {to: 9 h}
      questions: {half: when(dirt = 2 kg) in h}
      describe:
        dirt: {symbol: m_d, label: Dirt <i>in</i> the pond}
        flow: {symbol: phi}
        half: Time to halve
      """;

  private static List<Block> blocks(Run run) {
    Block picture = new Block.Picture("chart", "chart.png", "", "");
    return Report.full(run, List.of(new Report.Illustration(picture, Optional.empty())));
  }

  private static String markdown(String scenario) {
    Run run = TableRuns.of(scenario, "");
    return Markdown.of(blocks(run), run.scenario().nomenclature());
  }

  private static void assertInOrder(String text, String... parts) {
    int at = 0;
    for (String part : parts) {
      at = text.indexOf(part, at);
      assertTrue(at >= 0, part + " is missing, or too early, in\n" + text);
    }
  }

  @Test
  void notesAnswersAndTheChartComeBeforeTheModelInItsOwnSymbols() {
    assertInOrder(
        markdown(POND),
        "# A pond\n\nThe pond is well mixed. \\<b\\>No sludge.\\</b\\>\n\nA second paragraph.\n\n## Answers",
        "| Time to halve | **2.07944** | h |",
        "![chart]",
        "## Model",
        "m_{\\mathrm{d}}' = ",
        "| $\\phi$ |  | 2 | m³/h | `flow` |",
        "## Closed form",
        "### Derivation");
  }

  @Test
  void usersTextStaysTextAndTheDataKeepTheirNames() {
    Run run = TableRuns.of(POND, "");
    String html = Html.of("", blocks(run), run.scenario().nomenclature());
    assertTrue(html.contains("Dirt &lt;i&gt;in&lt;/i&gt; the pond") && html.contains("<mi>φ</mi>"));
    assertFalse(html.contains("<b>") || html.contains("<i>"));
    assertFalse(ResultsJson.of(run).contains("phi"));
    assertTrue(PlainText.of(Report.brief(run)).contains("dirt = "));
  }

  @Test
  void namedCasesLeadWithTheirAnswers() {
    assertInOrder(
        markdown(POND + "sweep: {cases: [{case: dry, flow: 1 m^3/h}, {case: wet, flow: 4 m^3/h}]}"),
        "## Answers in 2 cases",
        "| dry | **4.15888** | 1 |",
        "| wet | **1.03972** | 4 |",
        "## At the scenario's own values");
  }

  @Test
  void aLongClosedFormIsLeftToTheReport() {
    Run run =
        TableRuns.of(
            """
            model: rlc-circuit
            parameters: {resistance: 5 ohm, inductance: 1 mH, capacitance: 1 uF, voltage: 5 V}
            """,
            "");
    String brief = PlainText.of(Report.brief(run));
    assertTrue(brief.contains("see the report") && !brief.contains("cos("), brief);
    assertTrue(Markdown.of(blocks(run), run.scenario().nomenclature()).contains("\\cos"));
  }

  @Test
  void noSymbolStandsForTwoNames() {
    Run twice = TableRuns.of(POND + "  size: {symbol: φ}\n", "");
    assertTrue(
        twice
            .warnings()
            .get(0)
            .endsWith("the symbol φ already stands for 'flow', so 'size' does not get it."));
    assertEquals("size", twice.scenario().nomenclature().marked("size"));

    Nomenclature names =
        TableRuns.of(
                "model: logistic-growth\nparameters: {initial_population: 1, rate: 1, capacity: 3*K, K: 2}\nspan: {to: 1}",
                "")
            .scenario()
            .nomenclature();
    assertEquals("capacity", names.marked("capacity"));
    assertEquals("r", names.marked("rate"));
    // A derivation's own r.
    assertEquals("r^{*}", names.marked("r"));
  }

  @Test
  void aFaultInADescriptionSaysHowToMendIt() {
    assertTrue(
        assertThrows(InputException.class, () -> markdown(POND + "  sise: Size\n"))
            .hint()
            .contains("'size'"));
    assertTrue(
        assertThrows(
                InputException.class, () -> markdown(POND + "  size: {label: Size, when full}\n"))
            .hint()
            .contains("quotes"));
  }

  @Test
  void everyPredefinedModelDescribesEveryParameter() {
    for (Template model : Catalog.all()) {
      for (Template.Slot slot : model.slots()) {
        assertFalse(
            model
                .descriptions()
                .getOrDefault(slot.name(), Nomenclature.Description.NONE)
                .label()
                .isEmpty(),
            slot.name());
      }
    }
  }
}
