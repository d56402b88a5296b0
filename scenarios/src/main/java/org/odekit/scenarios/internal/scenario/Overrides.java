package org.odekit.scenarios.internal.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.syntax.Spelling;

/** What the command line changes in a scenario: {@code --set name=value} and {@code --method}. */
public record Overrides(List<String> settings, Optional<Problem.Method> method) {
  public static final Overrides NONE = new Overrides(List.of(), Optional.empty());

  /** As they would be typed again. */
  List<String> asOptions() {
    return Stream.concat(
            settings.stream().map(setting -> "--set '" + setting + "'"),
            method.stream().map(chosen -> "--method " + chosen.name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  void apply(Draft draft) {
    method.ifPresent(
        chosen ->
            draft.settings =
                new Problem.Settings(chosen, draft.settings.rtol(), draft.settings.atol()));
    Optional<Template> template =
        Optional.ofNullable(draft.predefined).flatMap(name -> Catalog.named(name.text()));
    Set<String> known = new LinkedHashSet<>(draft.parameters.keySet());
    known.addAll(draft.measured.keySet());
    template.ifPresent(model -> model.slots().forEach(slot -> known.add(slot.name())));
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw Scalar.ofOption("--set", setting, 0, setting.length())
            .error("a name, '=' and a value belong here", "Write it as --set 'inflow=4 gal/min'.");
      }
      Scalar name = Scalar.ofOption("--set", setting, 0, equals);
      boolean isElement =
          name.text().contains("[")
              && known.stream()
                  .map(DraftParser::familyOf)
                  .anyMatch(DraftParser.familyOf(name.text())::equals);
      if (!known.contains(name.text()) && !isElement) {
        throw name.error(
            "'" + name.text() + "' is not a parameter", Spelling.hint(name.text(), known));
      }
      template.flatMap(model -> model.partner(name.text())).ifPresent(draft.parameters::remove);
      draft.set(
          name,
          Scalar.ofOption("--set", setting, equals + 1, setting.length())
              .asScalar("'" + name.text() + "'"));
    }
  }
}
