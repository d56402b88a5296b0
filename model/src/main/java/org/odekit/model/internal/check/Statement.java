package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;

/**
 * A model as it was written, for reports.
 *
 * @param summary what a predefined model describes, or empty
 */
public record Statement(
    String summary,
    List<Syntax> equations,
    List<Syntax> conditions,
    List<Syntax> definitions,
    List<Given> parameters,
    List<String> events,
    Map<String, String> questions) {

  /** A parameter's value as written, and whether it is the model's default. */
  public record Given(String name, String value, boolean isDefault) {}

  static Statement of(Expansion model, Scope scope, Formulas formulas) {
    Draft draft = model.draft();
    List<Syntax> definitions = new ArrayList<>();
    List<Given> parameters = new ArrayList<>();
    scope.declared.formulas.forEach(
        (name, formula) -> {
          if (scope.declared.is(name, Kind.DEFINITION)) {
            definitions.add(new Logic(Fn.EQ, List.of(new Name(name, 0), formula.syntax()), 0));
          } else {
            parameters.add(
                new Given(
                    name,
                    formula.source().text(),
                    formula.source() instanceof Source.Implied implied
                        && implied.origin() == draft.predefined));
          }
        });
    draft.measured.forEach(
        (name, table) ->
            parameters.add(
                new Given(
                    name,
                    "measured: "
                        + Declarations.count(table.times().size(), "value")
                        + (table.stepwise()
                            ? ", each held until the next"
                            : ", joined by straight lines"),
                    false)));
    Map<String, String> questions = new LinkedHashMap<>();
    formulas
        .questions()
        .forEach(
            question -> questions.put(question.name(), Print.plain(question.formula().syntax())));
    return new Statement(
        model.template().map(Template::summary).orElse(""),
        scope.declared.equations.stream().map(Parsed::syntax).toList(),
        formulas.conditions().stream().map(Parsed::syntax).toList(),
        List.copyOf(definitions),
        List.copyOf(parameters),
        draft.events.stream().map(Statement::describe).toList(),
        Collections.unmodifiableMap(questions));
  }

  private static String describe(Draft.Change event) {
    Stream<String> effects =
        event.assignments().stream()
            .map(entry -> entry.name().text() + " becomes " + entry.value().text());
    return event.trigger().name().toLowerCase(Locale.ROOT)
        + " "
        + event.formula().text()
        + ": "
        + Stream.concat(effects, event.stops() ? Stream.of("stop") : Stream.of())
            .collect(Collectors.joining("; "));
  }
}
