package org.odekit.scenarios.internal.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.edit.KeyEdits;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.run.ChartRules;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.scenario.ScenarioReader;
import org.odekit.scenarios.internal.scenario.ScenarioTree;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.yaml.Mapping;

/** A scenario file, or none, with what a program has changed in it. */
public record EditedScenario(ScenarioTree base, KeyEdits edits) {
  /** The sections that neither state the model nor choose its values. */
  private static final List<String> LATER_SECTIONS =
      List.of("steady_states", "sweep", "regress", "charts");

  /** The name is its title if it gets none. */
  public static EditedScenario blank(String name) {
    ScenarioTree nothing =
        new ScenarioTree(
            TreeEditor.empty("study"),
            name,
            "",
            List.of(),
            Folder.beside(Path.of("study")),
            Map.of());
    return new EditedScenario(nothing, KeyEdits.NONE.set("format", Scenario.FORMAT));
  }

  public static EditedScenario load(Path file) {
    ScenarioSource source = ScenarioSource.of(file);
    return new EditedScenario(
        ScenarioReader.parse(source.file(), source.name(), source.folder()), KeyEdits.NONE);
  }

  public EditedScenario with(KeyEdits more) {
    return new EditedScenario(base, edits.then(more));
  }

  /** A changed file loses its text, which a report would offer as the way to run it again. */
  public ScenarioTree tree() {
    TreeEditor editor = new TreeEditor();
    Mapping root = editor.edited(base.root(), edits, "");
    String text = edits.all().isEmpty() ? base.text() : "";
    return new ScenarioTree(root, base.name(), text, base.doubts(), base.folder(), editor.tables);
  }

  public Scenario read() {
    Scenario scenario = ScenarioReader.read(tree(), Overrides.NONE, List.of());
    ChartRules.check(scenario);
    return scenario;
  }

  /** The model after any fit and optimum, with these parameters ready to be varied. */
  public StudyContext model(List<Source> varied) {
    KeyEdits cuts = KeyEdits.NONE;
    for (String section : LATER_SECTIONS) {
      cuts = cuts.remove(section);
    }
    // The format keeps the tree from being empty, so that the reader says what is missing.
    ScenarioTree tree = with(cuts.set("format", Scenario.FORMAT)).tree();
    return Run.withChosenValues(ScenarioReader.read(tree, Overrides.NONE, varied));
  }
}
