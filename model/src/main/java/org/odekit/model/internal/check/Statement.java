package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.syntax.Plural;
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
    List<Draft.Change> events,
    Map<String, Syntax> questions) {

  /** A parameter's value or a name's history as written, or what a parameter's table holds. */
  public record Given(String name, String value, Origin origin) {
    /** Where a value comes from. */
    public enum Origin {
      FILE,
      DEFAULT,
      TABLE,
      HISTORY
    }
  }

  static Statement of(Expansion model, Scope scope, Formulas formulas) {
    Draft draft = model.indices().written();
    DraftParser parser = model.indices().parser();
    List<Syntax> definitions = new ArrayList<>();
    for (Draft.Entry entry : draft.definitions) {
      String name = entry.name().text();
      Parsed formula = scope.declared.formulas.get(name);
      List<Syntax> sides =
          formula != null
              ? List.of(new Name(name, 0), formula.written())
              : List.of(parser.parse(entry.name()), parser.parse(entry.value()));
      definitions.add(new Logic(Fn.EQ, sides, 0));
    }
    List<Given> parameters = new ArrayList<>();
    for (Draft.Entry entry : draft.histories) {
      parameters.add(new Given(entry.name().text(), entry.value().text(), Given.Origin.HISTORY));
    }
    draft.parameters.forEach(
        (name, entry) ->
            parameters.add(
                new Given(
                    name,
                    entry.value().text(),
                    entry.value() instanceof Source.Implied implied
                            && implied.origin() == draft.predefined
                        ? Given.Origin.DEFAULT
                        : Given.Origin.FILE)));
    draft.measured.forEach(
        (name, table) -> parameters.add(new Given(name, describe(table), Given.Origin.TABLE)));
    Map<String, Syntax> questions = new LinkedHashMap<>();
    formulas
        .questions()
        .forEach(question -> questions.put(question.name(), question.formula().written()));
    return new Statement(
        model.template().map(Template::summary).orElse(""),
        asWritten(scope.declared.equations),
        asWritten(formulas.conditions()),
        List.copyOf(definitions),
        List.copyOf(parameters),
        List.copyOf(draft.events),
        Collections.unmodifiableMap(questions));
  }

  /** The elements that one line gives follow one another, and show as that line. */
  private static List<Syntax> asWritten(List<Parsed> formulas) {
    return IntStream.range(0, formulas.size())
        .filter(i -> i == 0 || formulas.get(i).written() != formulas.get(i - 1).written())
        .mapToObj(i -> formulas.get(i).written())
        .toList();
  }

  private static String describe(Draft.Measured table) {
    String reading =
        switch (table.interpolation()) {
          case LINEAR -> ", joined by straight lines";
          case STEP -> ", each held until the next";
          case SMOOTH -> ", joined by a monotone cubic";
        };
    return "measured: "
        + Plural.count(table.values().numbers().size(), "value")
        + table.along().map(x -> " along " + x.text()).orElse("")
        + reading
        + (table.repeats() ? " and repeated" : "");
  }
}
