package org.odekit.scenarios.internal.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Html;
import org.odekit.scenarios.internal.document.Markdown;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.draw.Images;
import org.odekit.scenarios.internal.output.Report;
import org.odekit.scenarios.internal.run.Charts;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;

/** Runs some ordinary commands, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private static final List<String> SCENARIOS =
      List.of(
          "mixing-tank",
          "great-lakes",
          "epidemic",
          "thermostat",
          "stiff-reactor",
          "newton-cooling",
          "tanks-in-series",
          "rlc-circuit");

  private Rehearsal() {}

  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    SCENARIOS.forEach(name -> Main.run(nowhere, nowhere, "run", name, "--json"));
    Main.run(nowhere, nowhere, "run", "mortgage", "--json", "--method", "numeric");
    Main.run(nowhere, nowhere, "dsolve", "2y' + t*y = 2", "y(0) = 1");
    Main.run(nowhere, nowhere, "integrate", "x*sin(x) + 1/(x^3 + 1)", "--json");
    Run run = Run.quietly(ScenarioSource.find("mixing-tank").read(Overrides.NONE), 1);
    List<Block> report = Report.full(run, List.of());
    nowhere.print(
        Html.of("", report, run.scenario().nomenclature())
            + Markdown.of(report, run.scenario().nomenclature())
            + PlainText.of(report));
    if (Images.obstacle().isEmpty()) {
      Charts.of(run, nowhere::print)
          .forEach(figure -> figure.formats().forEach(format -> Images.of(figure, format)));
    }
  }
}
